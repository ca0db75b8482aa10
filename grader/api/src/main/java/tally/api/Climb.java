package tally.api;

/** Assertions on one climb of a {@link Ladder}. They share its rungs, so none is run twice. */
public interface Climb<I> {
  /**
   * On every family, the metric's order of growth is at most this, to the factor of log n. Log log
   * n counts as constant. Where inputs or the solution are random, the expected cost is judged.
   * When the counts cannot decide, the assertion passes and the TA is told.
   */
  default Climb<I> assertComplexity(Metric metric, Growth growth) {
    throw new UnsupportedOperationException("This climb cannot judge an order of growth");
  }

  /** The same for a bound in the input's own sizes, such as E log V. */
  default Climb<I> assertComplexity(Metric metric, Growth.Order<I> order) {
    throw new UnsupportedOperationException("This climb cannot judge an order of growth");
  }

  /** On every family, the metric's exponent exceeds this growth's by its tolerance at most. */
  Climb<I> assertGrowth(Metric metric, Growth growth);

  /**
   * The solution recurses as T(n) = calls T(n / shrink) + O(n^workExponent), and its work outside
   * the recursion grows no faster.
   */
  Climb<I> assertRecurrence(int calls, int shrink, int workExponent);

  /**
   * The work that a recursive call does itself grows no faster than this, down to a factor of log
   * n. A solution that does not recurse passes.
   */
  Climb<I> assertOwnWork(Growth growth);

  /**
   * Where the solution recurses as T(n) = a T(n / b) + …, its n^(log_b a) leaves grow no faster
   * than this. Any other solution passes. This rules out a whole family of recurrences at once, at
   * sizes where their totals are as low as those of the better algorithm.
   */
  Climb<I> assertLeaves(Growth growth);

  /**
   * At the top size, on every family, the count is at most this many times the reference's. For
   * tiers of credit, follow it with smaller multiples inside {@link Credit#partial}.
   */
  default Climb<I> assertTimesReference(Metric metric, double times) {
    throw new UnsupportedOperationException("This climb cannot compare with the reference");
  }

  /** Climbs to the top, holding each rung to the call's {@link Call#atMost} bounds. */
  Climb<I> assertBounds();
}
