package tally.protocol.job;

/** What one run of submitted code used. Depth is the deepest nesting of calls. */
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
    long probes) {}
