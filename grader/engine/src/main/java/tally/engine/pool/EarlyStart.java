package tally.engine.pool;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tally.engine.pool.process.Sandbox;
import tally.engine.pool.process.WorkerOptions;

/**
 * A worker that starts before the command line is read, so that it warms up while the parent does.
 * The first pool that is asked for with the default confinement takes it over.
 */
public final class EarlyStart {
  private static final WorkerOptions USUAL =
      new WorkerOptions(1, Sandbox.AUTO, null, WorkerOptions.DEFAULT_MEGABYTES);
  private static final AtomicReference<@Nullable WorkerPool> WAITING = new AtomicReference<>();

  private EarlyStart() {}

  public static void begin(Consumer<String> log) {
    WorkerPool pool = new WorkerPool(USUAL, log);
    pool.warmUp(1);
    WAITING.set(pool);
  }

  /** A pool with these options, which has the early worker if that fits them. */
  public static WorkerPool poolFor(WorkerOptions options, Consumer<String> log) {
    // A record's equals is slow to start.
    boolean fits =
        options.sandbox() == USUAL.sandbox()
            && options.user() == null
            && options.megabytes() == USUAL.megabytes();
    WorkerPool early = fits ? WAITING.getAndSet(null) : null;
    if (early == null) {
      return new WorkerPool(options, log);
    }
    early.addJobs(options.jobs() - USUAL.jobs());
    return early;
  }
}
