public class Intervals {
  /** The most total weight of any jobs that do not overlap. */
  public static long best(Job[] jobs) {
    throw new UnsupportedOperationException("Intervals.best is not written yet");
  }
}
