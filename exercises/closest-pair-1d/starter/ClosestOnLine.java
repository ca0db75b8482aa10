public class ClosestOnLine {
  /** The least distance between two of the points, or positive infinity for fewer than two. */
  public static double distance(double[] xs) {
    throw new UnsupportedOperationException("ClosestOnLine.distance is not written yet");
  }
}
