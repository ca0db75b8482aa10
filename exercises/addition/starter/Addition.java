public class Addition {
  /** Returns x + y. Digits are in base 10, least significant first. */
  public static int[] add(int[] x, int[] y) {
    throw new UnsupportedOperationException("Not written yet");
  }

  /** Returns x - y, for x >= y. */
  public static int[] subtract(int[] x, int[] y) {
    throw new UnsupportedOperationException("Not written yet");
  }
}
