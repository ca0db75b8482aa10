public class ClosestPair {
  /** The least distance between two of the points, or positive infinity for fewer than two. */
  public static double distance(Point[] points) {
    throw new UnsupportedOperationException("ClosestPair.distance is not written yet");
  }
}
