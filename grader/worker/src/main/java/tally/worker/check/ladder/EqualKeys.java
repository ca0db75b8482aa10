package tally.worker.check.ladder;

import java.util.List;
import tally.protocol.outcome.Recursion;
import tally.protocol.util.Amounts;
import tally.worker.check.inputs.MadeInput;
import tally.worker.check.inputs.Repeats;

/** Tells when repeated keys are what makes a solution slow. */
final class EqualKeys {
  private static final int FEWEST_ITEMS = 64;
  private static final int FEW = 16;

  private EqualKeys() {}

  /**
   * A further line for the message about a family that is too slow, or nothing.
   *
   * @param passed the families on which the same assertion held
   */
  static <I> String hint(FamilyClimb<MadeInput<I>> failed, List<FamilyClimb<MadeInput<I>>> passed) {
    Repeats keys = Repeats.in(failed.top().detail().make(List.of()));
    if (keys.items() < FEWEST_ITEMS || keys.different() * FEW > keys.items()) {
      return "";
    }
    String start =
        "\nEqual keys are the likely cause: this input has "
            + (keys.different() == 1
                ? "one value"
                : Amounts.exact(keys.different()) + " different values")
            + " among "
            + Amounts.exact(keys.items())
            + " items";
    for (FamilyClimb<MadeInput<I>> other : passed) {
      Repeats theirs = Repeats.in(other.top().detail().make(List.of()));
      if (theirs.items() > 0 && theirs.different() * 2 > theirs.items()) {
        return "%s, and yours is fast enough on \"%s\" inputs, where they differ."
            .formatted(start, other.name());
      }
    }
    return explainDepth(keys, failed)
        ? start + ", and the calls nest about as deep as one value repeats."
        : "";
  }

  /** A split that puts all equal keys on one side takes a level for each of them. */
  private static boolean explainDepth(Repeats keys, FamilyClimb<?> failed) {
    Recursion recursion = failed.recursion().found();
    double depth = (double) failed.top().counts().depth();
    double repeats = (double) keys.items() / keys.different();
    return recursion != null
        && recursion.levels().stream().anyMatch(level -> level.calls() > 1)
        && depth >= Math.max(FEWEST_ITEMS, repeats / 2)
        && depth <= 2 * repeats;
  }
}
