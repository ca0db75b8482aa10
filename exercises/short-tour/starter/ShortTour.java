public class ShortTour {
  /** The index of each city once, in the order of the visits. */
  public static int[] of(Point[] cities) {
    throw new UnsupportedOperationException("ShortTour.of is not written yet");
  }
}
