package tally.reference;

import java.util.Arrays;

/**
 * Finds the least distance between points on a line.
 *
 * <p>Once the points are sorted the closest two are neighbours, so n - 1 gaps remain to be
 * measured. The sort makes it Θ(n log n).
 */
public final class ClosestOnLine {
  private ClosestOnLine() {}

  /** The least distance, or positive infinity for fewer than two points. Reorders the points. */
  public static double distance(double[] xs) {
    Arrays.sort(xs);
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < xs.length; i++) {
      least = Math.min(least, xs[i] - xs[i - 1]);
    }
    return least;
  }
}
