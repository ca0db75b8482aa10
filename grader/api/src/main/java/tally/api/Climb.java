package tally.api;

/** Assertions on one climb of a {@link Ladder}. They share its rungs, so none is run twice. */
public interface Climb {
  /** On every family, the metric grows no faster than this. Constant factors are no fault. */
  Climb assertGrowth(Metric metric, Growth growth);

  /**
   * The solution recurses as T(n) = calls T(n / shrink) + O(n^workExponent), and its work outside
   * the recursion grows no faster.
   */
  Climb assertRecurrence(int calls, int shrink, int workExponent);

  /**
   * The work that a recursive call does itself grows no faster than this, down to a factor of log
   * n. A solution that does not recurse passes.
   */
  Climb assertOwnWork(Growth growth);

  /**
   * Where the solution recurses as T(n) = a T(n / b) + …, its n^(log_b a) leaves grow no faster
   * than this. Any other solution passes. This rules out a whole family of recurrences at once, at
   * sizes where their totals are as low as those of the better algorithm.
   */
  Climb assertLeaves(Growth growth);

  /** Climbs to the top, holding each rung to the call's {@link Call#atMost} bounds. */
  Climb assertBounds();
}
