package tally.worker.growth;

import org.jspecify.annotations.Nullable;
import tally.protocol.source.Location;

/**
 * What counts say about a bound.
 *
 * @param firm whether larger sizes or more runs could not be expected to change the verdict
 * @param order null when none can be named, and always when the verdict is undecided
 * @param line the line whose own count gave the order away, when the total did not
 */
public record Finding(
    Verdict verdict, boolean firm, @Nullable Rate order, @Nullable Location line) {
  public static final Finding UNDECIDED = new Finding(Verdict.UNDECIDED, false, null, null);

  /** An undecided bound counts as met, and a person is told. */
  public enum Verdict {
    WITHIN,
    EXCEEDS,
    UNDECIDED
  }

  public boolean exceeds() {
    return verdict == Verdict.EXCEEDS;
  }
}
