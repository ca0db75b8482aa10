public class RangeSums {
  /** Reads the list and the ranges from standard input, and prints each range's sum. */
  public static void main(String[] args) {
    throw new UnsupportedOperationException("RangeSums.main is not written yet");
  }
}
