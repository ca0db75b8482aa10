package tally.worker.growth;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tally.protocol.source.Location;

/**
 * A bound that is known only by its values along one family, as E log V is.
 *
 * <p>Along a family it is usually a plain order in n: n log n on sparse graphs and n² log n on
 * dense ones. Counts are then held to that order. Otherwise, as for 2^n, its values take the place
 * of n, and counts must be linear in them.
 */
public final class FormulaBound {
  private final List<CountsAtSize> values;
  private final @Nullable Rate inN;

  /** Takes the bound's values at the ladder's sizes. */
  public FormulaBound(List<CountsAtSize> values) {
    this.values = values;
    Rate found = OrderEstimate.ofFormula(values);
    inN = found != null && !found.isExponential() && found.exponent() * 2 % 1 == 0 ? found : null;
  }

  /** The bound, in the terms of the findings that {@link #judge} gives. */
  public Rate rate() {
    return inN == null ? Rate.LINEAR : inN;
  }

  /** The order of another formula's values, in the same terms. */
  public @Nullable Rate rateOf(List<CountsAtSize> other) {
    return inN == null && !ascends() ? null : OrderEstimate.ofFormula(onAxis(other));
  }

  public Finding judge(Evidence evidence) {
    if (inN == null && !ascends()) {
      return Finding.UNDECIDED;
    }
    Map<Location, List<CountsAtSize>> lines = new LinkedHashMap<>();
    evidence.lines().forEach((line, series) -> lines.put(line, onAxis(series)));
    return GrowthJudge.exactly(new Evidence(onAxis(evidence.total()), lines), rate());
  }

  private boolean ascends() {
    for (int i = 0; i < values.size(); i++) {
      if (values.get(i).mean() < (i == 0 ? 1 : 1.1 * values.get(i - 1).mean())) {
        return false;
      }
    }
    return true;
  }

  private List<CountsAtSize> onAxis(List<CountsAtSize> series) {
    if (inN != null) {
      return series;
    }
    List<CountsAtSize> moved = new ArrayList<>();
    for (int i = 0; i < series.size(); i++) {
      CountsAtSize at = series.get(i);
      moved.add(new CountsAtSize(values.get(i).mean(), at.runs(), at.sum(), at.sumOfSquares()));
    }
    return moved;
  }
}
