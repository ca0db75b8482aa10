package tally.protocol.outcome;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tally.protocol.source.Location;

/**
 * How a solution recurses on one input family.
 *
 * @param n the size of the input that {@code levels} describes
 * @param recurrence null when nothing fits
 * @param solution the bound that the recurrence gives, with the master theorem's case
 * @param callSites the lines of the recursive calls
 */
public record Recursion(
    String family,
    int n,
    @Nullable Recurrence recurrence,
    @Nullable String solution,
    List<Location> callSites,
    List<TreeLevel> levels) {

  public @Nullable String shownSolution() {
    return solution == null ? null : Recurrence.shown(solution);
  }
}
