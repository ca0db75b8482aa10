import java.util.Arrays;

/** Takes k = 1 for the smallest. */
public class Select {
  public static int kthSmallest(int[] a, int k) {
    Arrays.sort(a);
    return a[Math.max(0, k - 1)];
  }
}
