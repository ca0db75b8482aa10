public class Totals {
  public static long[] of(int[] values) {
    long[] totals = new long[values.length];
    for (int i = 0; i < values.length; i++) {
      totals[i] = addSECRET(i == 0 ? 0 : totals[i - 1], values[i], "SECRET of the reference");
    }
    return totals;
  }

  private static long addSECRET(long total, int value, String marker) {
    return new Step(total, value).next();
  }
}
