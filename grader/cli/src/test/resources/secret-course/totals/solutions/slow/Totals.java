// SECRET of a known solution: quadratic, and it overflows.
public class Totals {
  public static long[] of(int[] values) {
    long[] totals = new long[values.length];
    for (int i = 0; i < values.length; i++) {
      int total = 0;
      for (int j = 0; j <= i; j++) {
        total += values[j];
      }
      totals[i] = total;
    }
    return totals;
  }
}
