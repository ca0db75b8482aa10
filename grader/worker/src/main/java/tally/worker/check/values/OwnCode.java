package tally.worker.check.values;

import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import tally.worker.runtime.meter.Budget;
import tally.worker.runtime.meter.Meter;
import tally.worker.runtime.meter.Stop;
import tally.worker.runtime.meter.Stopped;

/** Runs a value's own {@code toString}, {@code equals} or getters, which may throw or never end. */
final class OwnCode {
  /** The same for the reference and the student, so that both give up on the same values. */
  private static final Budget BUDGET = new Budget(200_000_000, 5_000, 200_000_000);

  private OwnCode() {}

  /** Restarts the meter. */
  static void allow() {
    Meter.start(BUDGET);
  }

  /** What the code returned, or {@code otherwise} if it threw or spent its budget. */
  static <T> @Nullable T call(Callable<@Nullable T> code, @Nullable T otherwise) {
    try {
      return code.call();
    } catch (Exception | Stopped | AssertionError thrown) {
      Throwable cause = thrown instanceof InvocationTargetException ? thrown.getCause() : thrown;
      Stop stop = Meter.stop();
      if (stop != null && isSpentBudget(stop)) {
        allow();
      } else if (cause instanceof Error error && !(cause instanceof AssertionError)) {
        throw error;
      }
      return otherwise;
    }
  }

  private static boolean isSpentBudget(Stop stop) {
    return stop.kind() == Stop.Kind.STEPS
        || stop.kind() == Stop.Kind.DEPTH
        || stop.kind() == Stop.Kind.ALLOCATION;
  }
}
