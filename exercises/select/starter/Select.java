public class Select {
  /** The item that would be at index k if the array were sorted. */
  public static int kthSmallest(int[] a, int k) {
    throw new UnsupportedOperationException("Select.kthSmallest is not written yet");
  }
}
