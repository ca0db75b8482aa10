package tally.protocol.job;

/**
 * What one run of submitted code used.
 *
 * @param depth the deepest nesting of calls
 * @param bytes the most memory held at one time; 0 where the check did not ask for it
 */
public record Counts(
    long steps,
    long multiplications,
    long divisions,
    long bigMultiplications,
    long bigDivisions,
    long bigOperations,
    long allocation,
    long largestAllocation,
    long depth,
    long probes,
    long bytes) {
  public static final Counts NONE = ofSteps(0);

  public static Counts ofSteps(long steps) {
    return new Counts(steps, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
  }
}
