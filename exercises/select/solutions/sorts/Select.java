import java.util.Arrays;

/** Sorts with the library. */
public class Select {
  public static int kthSmallest(int[] a, int k) {
    Arrays.sort(a);
    return a[k];
  }
}
