package tally.engine.run;

import org.jspecify.annotations.Nullable;
import tally.engine.meter.Stop;
import tally.engine.model.source.Location;

/**
 * What went wrong in one run of submitted code.
 *
 * @param text reads on from the call, as in "returned 7; expected 707."; for a stop it is a whole
 *     sentence
 */
record Fault(Kind kind, String text, @Nullable Location location) {
  /** Shrinking keeps to the kind that it began with, so that one bug is not traded for another. */
  enum Kind {
    ANSWER,
    BOUND,
    EXCEPTION,
    DEPTH,
    BUDGET,
    REFUSED
  }

  static Fault of(Stop stop) {
    Kind kind =
        switch (stop.kind()) {
          case DEPTH -> Kind.DEPTH;
          case REFUSED -> Kind.REFUSED;
          default -> Kind.BUDGET;
        };
    return new Fault(kind, stop.message(), stop.location());
  }

  boolean isExhaustion() {
    return kind == Kind.DEPTH || kind == Kind.BUDGET;
  }

  boolean isStop() {
    return isExhaustion() || kind == Kind.REFUSED;
  }
}
