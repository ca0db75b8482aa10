package tally.worker.check;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import tally.protocol.job.Counts;
import tally.worker.runtime.meter.Budget;
import tally.worker.runtime.meter.Meter;
import tally.worker.runtime.meter.Stop;

/**
 * How a body of code went under a budget. Runs nest: the code around one gets its own budget back,
 * with its counts at zero.
 *
 * @param value what the body returned, if it did
 * @param stop has the last word, since the body may have caught what stopped it
 */
public record Metered<T>(
    @Nullable T value, @Nullable Throwable thrown, @Nullable Stop stop, Counts counts) {
  public static <T> Metered<T> run(Budget budget, Callable<@Nullable T> body) {
    Budget around = Meter.budget();
    Meter.start(budget);
    T value = null;
    Throwable thrown = null;
    try {
      value = body.call();
    } catch (Throwable e) {
      thrown = e;
    }
    Stop stop = Meter.stop();
    if (thrown instanceof OutOfMemoryError || (stop != null && stop.kind() == Stop.Kind.MEMORY)) {
      MemoryReserve.release();
    }
    Metered<T> result = new Metered<>(value, thrown, stop, Meter.counts());
    Meter.start(around);
    return result;
  }

  /** Throws again what the body threw, for a body that declares no checked exception. */
  public void rethrow() {
    if (thrown instanceof Error error) {
      throw error;
    } else if (thrown != null) {
      throw thrown instanceof RuntimeException e ? e : new IllegalStateException(thrown);
    }
  }
}
