/** Quick on random, sorted and equal items, but some orders always put a bad item in the middle. */
public class Select {
  public static int kthSmallest(int[] a, int k) {
    int low = 0;
    int high = a.length - 1;
    while (low < high) {
      int splitter = a[(low + high) / 2];
      int up = low;
      int down = high;
      while (up <= down) {
        if (a[up] < splitter) {
          up++;
        } else if (a[down] > splitter) {
          down--;
        } else {
          int moved = a[up];
          a[up++] = a[down];
          a[down--] = moved;
        }
      }
      low = down < k ? up : low;
      high = k < up ? down : high;
    }
    return a[k];
  }
}
