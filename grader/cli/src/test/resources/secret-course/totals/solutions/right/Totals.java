// SECRET of a known solution.
public class Totals {
  public static long[] of(int[] values) {
    long[] totals = new long[values.length];
    long total = 0;
    for (int i = 0; i < values.length; i++) {
      total += values[i];
      totals[i] = total;
    }
    return totals;
  }
}
