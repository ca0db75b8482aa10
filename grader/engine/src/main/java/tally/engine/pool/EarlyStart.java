package tally.engine.pool;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tally.engine.pool.process.ClassArchive;
import tally.engine.pool.process.JavaCommand;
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

  private final Optional<ClassArchive> archive;

  private EarlyStart(Optional<ClassArchive> archive) {
    this.archive = archive;
  }

  /**
   * Starts the worker.
   *
   * @param archived whether it uses a class-data archive in the cache, or prepares one
   */
  public static EarlyStart begin(boolean archived, Consumer<String> log) {
    JavaCommand plain = JavaCommand.current(USUAL.heapMegabytes());
    Optional<ClassArchive> archive = archived ? ClassArchive.of(plain) : Optional.empty();
    JavaCommand java = archive.isPresent() ? archive.get().command() : plain;
    WorkerPool pool = new WorkerPool(USUAL, java, CpuTimeLimits.STANDARD, log);
    pool.warmUp(1);
    WAITING.set(pool);
    return new EarlyStart(archive);
  }

  /** A pool with these options, which has the early worker if that fits them. */
  public static WorkerPool poolFor(WorkerOptions options, Consumer<String> log) {
    boolean fits =
        USUAL.equals(new WorkerOptions(1, options.sandbox(), options.user(), options.megabytes()));
    WorkerPool early = fits ? WAITING.getAndSet(null) : null;
    if (early == null) {
      return new WorkerPool(options, log);
    }
    early.addJobs(options.jobs() - USUAL.jobs());
    return early;
  }

  /** Call this once the command is done. The first time, it makes the archive. */
  public void finish(Runnable announce) throws InterruptedException {
    if (archive.isPresent()) {
      archive.get().complete(announce);
    }
  }
}
