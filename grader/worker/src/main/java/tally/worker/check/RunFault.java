package tally.worker.check;

import org.jspecify.annotations.Nullable;
import tally.protocol.source.Location;
import tally.worker.runtime.meter.Stop;

/**
 * What went wrong in one run of submitted code.
 *
 * @param text reads on from the call, as in "returned 7; expected 707."; for a stop it is a whole
 *     sentence
 * @param exponential whether it was stopped in a recursion whose calls multiply exponentially
 */
public record RunFault(Kind kind, String text, @Nullable Location location, boolean exponential) {
  public RunFault(Kind kind, String text, @Nullable Location location) {
    this(kind, text, location, false);
  }

  /** Shrinking keeps to the kind that it began with, so that one bug is not traded for another. */
  public enum Kind {
    ANSWER,
    BOUND,
    EXCEPTION,
    DEPTH,
    BUDGET,
    REFUSED
  }

  static RunFault of(Stop stop) {
    Kind kind =
        switch (stop.kind()) {
          case DEPTH -> Kind.DEPTH;
          case REFUSED -> Kind.REFUSED;
          default -> Kind.BUDGET;
        };
    return new RunFault(kind, stop.message(), stop.location(), stop.exponential());
  }

  public boolean isExhaustion() {
    return kind == Kind.DEPTH || kind == Kind.BUDGET;
  }

  public boolean isStop() {
    return isExhaustion() || kind == Kind.REFUSED;
  }
}
