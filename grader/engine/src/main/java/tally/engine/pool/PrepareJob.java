package tally.engine.pool;

import tally.protocol.exercise.Exercise;
import tally.protocol.job.PreparedExercise;
import tally.protocol.wire.Reply;
import tally.protocol.wire.Request;

/** Has a worker record an exercise's reference, with one retry after a fault. */
record PrepareJob(Exercise exercise, long seed, CpuTimeLimits backstop) {
  PreparedExercise run(WorkerLease lease) throws GraderFault {
    try {
      return attempt(lease, backstop);
    } catch (GraderFault first) {
      try {
        return attempt(lease, backstop.doubled());
      } catch (GraderFault second) {
        if (lease.isExpired()) {
          throw new GraderFault("The time allowed for grading ran out.", "");
        }
        lease.report(exercise.id(), second);
        throw second;
      }
    }
  }

  private PreparedExercise attempt(WorkerLease lease, CpuTimeLimits limits) throws GraderFault {
    WorkerProcess worker = lease.take();
    worker.begin(new Request.Prepare(exercise, seed));
    try {
      Reply reply = HangDetector.await(worker, limits.prepare(), limits.check());
      while (reply instanceof Reply.NeedsFile file) {
        lease.supply(exercise.id(), file);
        reply = HangDetector.await(worker, limits.prepare(), limits.check());
      }
      if (!(reply instanceof Reply.Prepared prepared)) {
        throw new GraderFault("A worker answered out of turn.", reply.getClass().getName());
      }
      if (!prepared.retire()) {
        lease.release();
      }
      return prepared.exercise();
    } catch (Hang e) {
      throw new GraderFault("The reference solution did not finish its checks.", "");
    }
  }
}
