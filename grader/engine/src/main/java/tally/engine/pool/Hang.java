package tally.engine.pool;

import org.jspecify.annotations.Nullable;
import tally.protocol.job.Outcome;
import tally.protocol.outcome.Cause;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.source.Location;
import tally.protocol.wire.Reply;

/** The backstop has tripped. */
final class Hang extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Reply.@Nullable Stalled stall;

  /** The stall is null when the work was moving, and never came to an end. */
  Hang(Reply.@Nullable Stalled stall) {
    this.stall = stall;
  }

  /** The failure of a check that the student's code hung. */
  Outcome blame(String checkId) {
    Location location = stall == null ? null : stall.location();
    String message = "Stopped: " + explain(location == null ? "" : " at " + location);
    return Outcome.unearned(
        checkId, CheckStatus.FAILED, message, location, Cause.of(Cause.Kind.BUDGET));
  }

  private String explain(String where) {
    if (stall == null) {
      return "this check ran far longer than the reference's and did not finish."
          + " Is a slow JDK call, such as a regular expression, inside a loop?";
    }
    String call = "a call into the JDK" + where;
    return stall.waiting()
        ? call + " waits for something that never happens. A solution has no need to wait."
        : call + " ran for seconds and did not return. Look at what you pass to it.";
  }
}
