public class Totals {
  public static long[] of(int[] values) {
    throw new UnsupportedOperationException();
  }
}
