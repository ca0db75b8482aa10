package tally.worker.check;

import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tally.protocol.exercise.Limits;
import tally.protocol.exercise.Program;
import tally.protocol.job.Answer;
import tally.protocol.job.Recording;
import tally.worker.program.LoadedProgram;
import tally.worker.runtime.meter.Budget;

/**
 * Works out the steps, depth and allocation that a solution may use. Limits are counts, so no
 * machine can change a verdict.
 *
 * @param reference null in the reference's own run
 */
public record Budgets(Limits limits, @Nullable Recording reference) {
  /** The rate at which {@code @Timeout} and {@code assertTimeout} become steps. */
  static final long STEPS_PER_NANOSECOND = 1;

  private static final long CALL_STEPS = 50_000_000;
  private static final long LEAST_CHECK_STEPS = 500_000_000;
  private static final long AMPLE_CHECK_STEPS = 3_000_000_000L;
  private static final long REFERENCE_STEPS = 20_000_000_000L;
  private static final int TIMES_THE_REFERENCE = 20;
  private static final int DEPTH = 10_000;
  private static final int AMPLE_DEPTH = 100_000;

  /** For a test as a whole. A right but naive solution may need a thousand times the reference. */
  public Budget check() {
    if (reference == null) {
      return budget(REFERENCE_STEPS, AMPLE_DEPTH);
    }
    long ample = Math.max(LEAST_CHECK_STEPS, Math.min(AMPLE_CHECK_STEPS, 1000 * reference.steps()));
    return budget(
        Math.max(ample, TIMES_THE_REFERENCE * reference.steps()), depth(reference.depth(), DEPTH));
  }

  /** For one generated input. */
  public Budget call(@Nullable Answer recorded) {
    return recorded == null && reference == null
        ? check()
        : budget(
            steps(recorded, leastForOneInput()),
            depth(recorded == null ? 0 : recorded.counts().depth(), DEPTH));
  }

  /** For one case of a program's {@code data/}, whose limit comes from the reference's slowest. */
  public Budget storedCase(long steps) {
    return reference == null ? check() : budget(steps, DEPTH);
  }

  /** For one input of a series in which a slow solution is let off after so many steps. */
  public Budget excusing(long steps, Budget usual) {
    return excuses(steps) ? new Budget(steps, usual.depth(), usual.allocation()) : usual;
  }

  /** The reference is never let off, and nor is anyone after 0 steps. */
  public boolean excuses(long steps) {
    return steps > 0 && reference != null;
  }

  /** For one rung, which may cost {@code expected} if the growth so far goes on. */
  public Budget rung(@Nullable Answer recorded, long expected) {
    return reference == null
        ? check()
        : budget(steps(recorded, Math.max(leastForOneInput(), expected)), AMPLE_DEPTH);
  }

  /**
   * Whether a series that has spent the check's budget skips to its last inputs, and does not fail.
   * A program pays for its tables and fixed arrays on each input, however small.
   */
  public boolean skipsAhead() {
    return reference != null && LoadedProgram.isDeclared();
  }

  private static long leastForOneInput() {
    return LoadedProgram.isDeclared() ? Program.LEAST_CASE_STEPS : CALL_STEPS;
  }

  public static long stepsIn(Duration time) {
    return time.toDays() > 0 ? Long.MAX_VALUE / 4 : time.toNanos() * STEPS_PER_NANOSECOND;
  }

  private static long steps(@Nullable Answer recorded, long least) {
    return recorded == null
        ? least
        : Math.max(least, TIMES_THE_REFERENCE * recorded.counts().steps());
  }

  private static int depth(long referenceDepth, int least) {
    return (int) Math.min(AMPLE_DEPTH, Math.max(least, 4 * referenceDepth));
  }

  private Budget budget(long steps, int depth) {
    long allowed = Objects.requireNonNullElse(limits.steps(), steps);
    // Each slot costs a step, so by default the step budget bounds allocation.
    return new Budget(
        allowed,
        Objects.requireNonNullElse(limits.depth(), depth),
        Objects.requireNonNullElse(limits.allocation(), Long.MAX_VALUE / 4));
  }
}
