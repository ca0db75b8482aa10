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
 * @param guess a last line that says what the fault looks like, until more is known; or empty
 */
public record RunFault(Cause cause, String text, @Nullable Location location, String guess) {
  private static final String EXPONENTIAL = "exponential";

  public static RunFault of(Kind kind, String text) {
    return of(Cause.of(kind), text);
  }

  public static RunFault of(Cause cause, String text) {
    return new RunFault(cause, text, null, "");
  }

  static RunFault of(Stop stop) {
    Kind kind =
        switch (stop.kind()) {
          case DEPTH -> Kind.DEPTH;
          case REFUSED -> Kind.REFUSED;
          default -> Kind.BUDGET;
        };
    Cause cause =
        Cause.of(kind).withOrder(stop.runaway() == Stop.Runaway.EXPONENTIAL ? EXPONENTIAL : null);
    return new RunFault(
        cause,
        stop.message(),
        stop.location(),
        stop.runaway() == Stop.Runaway.LOOP
            ? "\nThat looks like an endless loop. Does each round bring it nearer to its end?"
            : "");
  }

  public Kind kind() {
    return cause.kind();
  }

  /** All that the student reads. */
  public String message() {
    return (text + guess).strip();
  }

  public RunFault at(@Nullable Location line) {
    return new RunFault(cause, text, line, guess);
  }

  public RunFault saying(String other) {
    return new RunFault(cause, other, location, guess);
  }

  /** With more text at its end. */
  public RunFault and(String more) {
    return saying(text + more);
  }

  public RunFault onFamily(@Nullable String family) {
    return new RunFault(cause.withFamily(family), text, location, guess);
  }

  /** With lines on the solution's recursion at its end, if there are any. */
  public RunFault andRecursion(String lines) {
    return lines.isEmpty()
        ? this
        : new RunFault(cause.withRecursion(), text + lines, location, guess);
  }

  public RunFault ofOrder(@Nullable String order) {
    return new RunFault(cause.withOrder(order), text, location, guess);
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
