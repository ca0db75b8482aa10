import java.util.Arrays;

public class ClosestOnLine {
  public static double distance(double[] xs) {
    if (xs.length < 2) return Double.POSITIVE_INFINITY;
    Arrays.sort(xs);
    int middle = xs.length / 2;
    double left = distance(Arrays.copyOfRange(xs, 0, middle));
    double right = distance(Arrays.copyOfRange(xs, middle, xs.length));
    return Math.min(xs[middle] - xs[middle - 1], Math.min(left, right));
  }
}
