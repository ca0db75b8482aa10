package tally.worker.growth;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The chance of each order of growth, given counts at several sizes. */
public final class OrderEstimate {
  /** Fewer sizes than this say nothing of growth. */
  public static final int FEWEST_SIZES = 3;

  static final double EVEN_CHANCE = 0.5;

  private static final double NAMED_FROM = 0.8;

  /** A term that explains less of the rise of counts than this could be a passing effect. */
  private static final double LEAST_LEAD = 0.3;

  /** A formula has no passing effects. */
  private static final double LEAST_LEAD_OF_A_FORMULA = 0.01;

  /** No polynomial of a course is this steep, and then steeper by half at the next size. */
  private static final double EXPONENTIAL_SLOPE = 4.5;

  /** An exponent within this of a slope is no surprise. */
  private static final double NEAR = 0.2;

  private final Map<Rate, Double> chances = new TreeMap<>();

  private OrderEstimate() {}

  /**
   * Estimates the order of a series, whose sizes ascend.
   *
   * @param expected an order to consider beside the usual ones, such as the bound
   */
  public static OrderEstimate of(List<CountsAtSize> series, Rate expected) {
    return of(series, Hypothesis.around(expected), expected, LEAST_LEAD);
  }

  /** The same for counts that have no bound. */
  public static OrderEstimate of(List<CountsAtSize> series) {
    return of(series, Hypothesis.USUAL, Rate.LINEAR, LEAST_LEAD);
  }

  /** The highest order that the values of a formula may well have; null on too few sizes. */
  static @Nullable Rate ofFormula(List<CountsAtSize> values) {
    return of(values, Hypothesis.USUAL, Rate.LINEAR, LEAST_LEAD_OF_A_FORMULA)
        .chances
        .entrySet()
        .stream()
        .filter(entry -> entry.getValue() > 0.1)
        .map(Map.Entry::getKey)
        .max(Rate::compareTo)
        .orElse(null);
  }

  private static OrderEstimate of(
      List<CountsAtSize> series, List<Hypothesis> all, Rate expected, double leastLead) {
    OrderEstimate estimate = new OrderEstimate();
    if (series.size() >= FEWEST_SIZES) {
      if (isExponential(series)) {
        estimate.chances.put(Rate.EXPONENTIAL, 1.0);
      } else if (series.stream().map(CountsAtSize::mean).distinct().count() == 1) {
        estimate.chances.put(Rate.CONSTANT, 1.0);
      } else {
        estimate.weigh(CountsAtSize.sinceItBegan(series), all, expected, leastLead);
      }
    }
    return estimate;
  }

  /** Whether the slope on log-log axes is steep and itself grows with the size. */
  public static boolean isExponential(List<CountsAtSize> series) {
    int top = series.size() - 1;
    if (top < 2) {
      return false;
    }
    double last = Slope.between(series, top - 1, top, Rate.CONSTANT).value();
    double before = Slope.between(series, top - 2, top - 1, Rate.CONSTANT).value();
    return last >= EXPONENTIAL_SLOPE && before >= 2 && last >= 1.5 * before;
  }

  /** The order, or null when no one order is much likelier than all the others together. */
  public @Nullable Rate order() {
    Rate likeliest = likeliest();
    return likeliest != null && chanceOf(likeliest::isLike) >= NAMED_FROM ? likeliest : null;
  }

  public @Nullable Rate likeliest() {
    return chances.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(null);
  }

  /** The chance that the order exceeds the bound, if only by a log. It is even on too few sizes. */
  public double chanceAbove(Rate bound) {
    return chances.isEmpty() ? EVEN_CHANCE : chanceOf(rate -> rate.exceeds(bound));
  }

  public double chanceOf(Predicate<Rate> wanted) {
    double sum = 0;
    for (Map.Entry<Rate, Double> entry : chances.entrySet()) {
      sum += wanted.test(entry.getKey()) ? entry.getValue() : 0;
    }
    return sum;
  }

  private void weigh(
      List<CountsAtSize> series, List<Hypothesis> all, Rate expected, double leastLead) {
    int top = series.size() - 1;
    double last = Slope.between(series, top - 1, top, Rate.CONSTANT).value();
    double whole = Slope.between(series, 0, top, Rate.CONSTANT).value();
    double steepest = Math.max(Math.max(last, whole), Slope.ofIncreases(series));
    // Orders far from every slope have no chance, and fitting them would take most of the time.
    List<Hypothesis> near =
        all.stream()
            .filter(
                it ->
                    it.rate().isLike(expected)
                        || (it.rate().exponent() >= Math.min(last, whole) - reach(it)
                            && it.rate().exponent() <= steepest + reach(it)))
            .toList();
    CurveFit fit = new CurveFit(series, leastLead);
    double[] logs =
        near.stream()
            .mapToDouble(
                it ->
                    StrictMath.log(it.weight())
                        - surprise(it, Math.max(last, whole))
                        + fit.logEvidence(it))
            .toArray();
    double sum = CurveFit.logOfSum(logs);
    for (int i = 0; i < logs.length; i++) {
      chances.merge(near.get(i).rate(), StrictMath.exp(logs[i] - sum), Double::sum);
    }
  }

  /** It would be a coincidence if a much higher power were just about to take over. */
  private static double surprise(Hypothesis hypothesis, double slope) {
    return 5 * Math.max(0, hypothesis.rate().exponent() - slope - NEAR);
  }

  private static double reach(Hypothesis hypothesis) {
    return hypothesis.isUsual() ? 1 : NEAR;
  }
}
