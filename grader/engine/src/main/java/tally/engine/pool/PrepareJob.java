package tally.engine.pool;

import tally.protocol.exercise.Exercise;
import tally.protocol.job.PreparedExercise;
import tally.protocol.wire.Reply;
import tally.protocol.wire.Request;

/** Has a worker record an exercise's reference, with one retry after a fault. */
record PrepareJob(Exercise exercise, long seed, Backstop backstop) {
  PreparedExercise run(Seat seat) throws GraderFault {
    try {
      return attempt(seat, backstop);
    } catch (GraderFault first) {
      try {
        return attempt(seat, backstop.doubled());
      } catch (GraderFault second) {
        if (seat.isExpired()) {
          throw new GraderFault("The time allowed for grading ran out.", "");
        }
        seat.report(exercise.id(), second);
        throw second;
      }
    }
  }

  private PreparedExercise attempt(Seat seat, Backstop limits) throws GraderFault {
    WorkerProcess worker = seat.take();
    worker.begin(new Request.Prepare(exercise, seed));
    try {
      Reply reply = Watch.await(worker, limits.prepare(), limits.check());
      if (!(reply instanceof Reply.Prepared prepared)) {
        throw new GraderFault("A worker answered out of turn.", reply.getClass().getName());
      }
      if (!prepared.retire()) {
        seat.release();
      }
      return prepared.exercise();
    } catch (Hang e) {
      throw new GraderFault("The reference solution did not finish its checks.", "");
    }
  }
}
