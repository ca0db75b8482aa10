package tally.worker.check;

import org.jspecify.annotations.Nullable;
import tally.protocol.outcome.Cause;
import tally.protocol.outcome.Cause.Kind;
import tally.protocol.source.Location;
import tally.worker.runtime.meter.Stop;

/**
 * What went wrong in submitted code.
 *
 * @param text for one run, it reads on from the call, as in "returned 7; expected 707."; for a
 *     stop, and once the input has been named, it is whole sentences
 */
public record RunFault(Cause cause, String text, @Nullable Location location) {
  private static final String EXPONENTIAL = "exponential";

  public static RunFault of(Kind kind, String text) {
    return new RunFault(Cause.of(kind), text, null);
  }

  static RunFault of(Stop stop) {
    Kind kind =
        switch (stop.kind()) {
          case DEPTH -> Kind.DEPTH;
          case REFUSED -> Kind.REFUSED;
          default -> Kind.BUDGET;
        };
    Cause cause = Cause.of(kind).withOrder(stop.exponential() ? EXPONENTIAL : null);
    return new RunFault(cause, stop.message(), stop.location());
  }

  public Kind kind() {
    return cause.kind();
  }

  public RunFault at(@Nullable Location line) {
    return new RunFault(cause, text, line);
  }

  public RunFault saying(String other) {
    return new RunFault(cause, other, location);
  }

  /** With more text at its end. */
  public RunFault and(String more) {
    return saying(text + more);
  }

  public RunFault onFamily(@Nullable String family) {
    return new RunFault(cause.withFamily(family), text, location);
  }

  public RunFault ofOrder(@Nullable String order) {
    return new RunFault(cause.withOrder(order), text, location);
  }

  /** Whether it was stopped in a recursion whose calls multiply on each level. */
  public boolean isExponential() {
    return EXPONENTIAL.equals(cause.order());
  }

  public boolean isExhaustion() {
    return kind() == Kind.DEPTH || kind() == Kind.BUDGET;
  }

  public boolean isStop() {
    return isExhaustion() || kind() == Kind.REFUSED;
  }
}
