package tally.protocol.outcome;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One family's counts beside the bound that they were held to. Their ratio is level for a solution
 * of the bound's order, and climbs for one with a further log.
 *
 * @param isLimit whether the bound is a stated number for each input, and not an order of growth
 * @param sizeNames the statement's own sizes, such as V and E; none where it speaks of n
 */
public record CountsOverBound(
    String metric,
    String family,
    String bound,
    List<Point> points,
    boolean isLimit,
    @Nullable List<String> sizeNames) {
  /**
   * The mean count of the runs at one size, and the bound's value there.
   *
   * @param sizes the first input's, one for each of the names
   */
  public record Point(int n, int runs, double count, double bound, @Nullable List<Long> sizes) {
    @Override
    public List<Long> sizes() {
      return Objects.requireNonNullElse(sizes, List.of());
    }
  }

  // Saved results may lack the sizes.
  @Override
  public List<String> sizeNames() {
    return Objects.requireNonNullElse(sizeNames, List.of());
  }
}
