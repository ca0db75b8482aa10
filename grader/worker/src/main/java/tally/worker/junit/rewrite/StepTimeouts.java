package tally.worker.junit.rewrite;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.function.ThrowingSupplier;
import tally.worker.check.Budgets;
import tally.worker.runtime.meter.Meter;

/**
 * JUnit's timeouts as limits on steps, each over just the code that JUnit would time. Checks call
 * this in place of {@code assertTimeout} and {@code assertTimeoutPreemptively}.
 */
public final class StepTimeouts {
  /** The timeouts that are running, the innermost first. */
  private static final Deque<Running> RUNNING = new ArrayDeque<>();

  /**
   * One timeout.
   *
   * @param start the meter's steps when it began
   * @param outer the limit that held until then
   */
  private record Running(long allowed, long start, long outer) {}

  private StepTimeouts() {}

  /**
   * Is told that the meter has started afresh. A test's timeout does not bind its set-up, but one
   * around a whole class binds each of its tests.
   */
  public static void restart(long usualLimit) {
    Running around = RUNNING.peek();
    if (around == null) {
      Meter.swapStepLimit(Math.max(usualLimit, Meter.swapStepLimit(usualLimit)));
    } else {
      Meter.swapStepLimit(around.allowed());
    }
  }

  /** Begins a method with JUnit 4's {@code timeout}, which has none when another test calls it. */
  public static void beginTest(long millis) {
    boolean byJUnit =
        StackWalker.getInstance()
            .walk(
                frames ->
                    frames
                        .skip(2)
                        .limit(1)
                        .allMatch(frame -> frame.getClassName().startsWith("org.junit.")));
    begin(byJUnit ? Budgets.stepsIn(Duration.ofMillis(millis)) : stepsLeft());
  }

  /** Ends the innermost timeout. */
  public static void end() {
    Running ended = RUNNING.pop();
    // What the author allowed here is not taken from the rest of the test, unless that is timed.
    long spared = RUNNING.isEmpty() ? Math.max(0, Meter.steps() - ended.start()) : 0;
    Meter.swapStepLimit(ended.outer() + spared);
  }

  private static void begin(long allowed) {
    long start = Meter.steps();
    long limit = start + (RUNNING.isEmpty() ? allowed : Math.min(allowed, stepsLeft()));
    RUNNING.push(new Running(allowed, start, Meter.swapStepLimit(limit)));
  }

  private static long stepsLeft() {
    long limit = Meter.swapStepLimit(0);
    Meter.swapStepLimit(limit);
    return limit - Meter.steps();
  }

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
    begin(Budgets.stepsIn(time));
    try {
      return code.get();
    } finally {
      end();
    }
  }
}
