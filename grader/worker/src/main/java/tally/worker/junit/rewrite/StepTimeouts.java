package tally.worker.junit.rewrite;

import java.time.Duration;
import java.util.function.Supplier;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.function.ThrowingSupplier;
import tally.worker.check.Budgets;
import tally.worker.runtime.meter.Meter;

/** Replaces JUnit's {@code assertTimeout} and {@code assertTimeoutPreemptively} in checks. */
public final class StepTimeouts {
  private StepTimeouts() {}

  public static void assertTimeout(Duration time, Executable code) throws Throwable {
    assertTimeout(
        time,
        () -> {
          code.execute();
          return true;
        });
  }

  public static void assertTimeout(Duration time, Executable code, String message)
      throws Throwable {
    assertTimeout(time, code);
  }

  public static void assertTimeout(Duration time, Executable code, Supplier<String> message)
      throws Throwable {
    assertTimeout(time, code);
  }

  public static <T> T assertTimeout(Duration time, ThrowingSupplier<T> code, String message)
      throws Throwable {
    return assertTimeout(time, code);
  }

  public static <T> T assertTimeout(
      Duration time, ThrowingSupplier<T> code, Supplier<String> message) throws Throwable {
    return assertTimeout(time, code);
  }

  public static <T> T assertTimeout(Duration time, ThrowingSupplier<T> code) throws Throwable {
    long before = Meter.steps();
    long outer = Meter.swapStepLimit(before + Budgets.stepsIn(time));
    try {
      return code.get();
    } finally {
      // What the author allowed here is not taken from the rest of the test.
      Meter.swapStepLimit(outer + Meter.steps() - before);
    }
  }
}
