package tally.engine.pool;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tally.engine.pool.process.Tuning;
import tally.protocol.wire.Reply;
import tally.protocol.wire.Request;

/** One of the pool's {@code --jobs} slots, held while a job runs. */
final class WorkerLease implements AutoCloseable {
  private final WorkerPool pool;
  private final Tuning tuning;
  private @Nullable WorkerProcess worker;
  private boolean needsFresh;

  WorkerLease(WorkerPool pool, Tuning tuning) {
    this.tuning = tuning;
    this.pool = pool;
    pool.enter();
  }

  /** A worker. Once one has been taken and not released, the next is newly started. */
  WorkerProcess take() throws GraderFault {
    discard();
    WorkerProcess taken = pool.borrow(needsFresh, tuning);
    worker = taken;
    needsFresh = true;
    return taken;
  }

  /** Hands back a worker that ended its request in good health. Any other is killed. */
  void release() {
    if (worker != null) {
      pool.giveBack(worker);
      worker = null;
    }
  }

  /** Sends the taken worker the file that it waits for. */
  void supply(String exerciseId, Reply.NeedsFile file) throws GraderFault {
    Objects.requireNonNull(worker)
        .send(new Request.CaseFile(pool.caseFiles().read(exerciseId, file.path())));
  }

  boolean isExpired() {
    return pool.isExpired();
  }

  void report(String exerciseId, GraderFault fault) {
    pool.report(exerciseId, fault);
  }

  @Override
  public void close() {
    discard();
    pool.leave();
  }

  private void discard() {
    if (worker != null) {
      worker.kill();
      worker = null;
    }
  }
}
