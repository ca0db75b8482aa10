import java.util.Scanner;

/** Right, but a Fenwick tree takes log n steps for each value and each range. */
public class RangeSums {
  public static void main(String[] args) {
    Scanner in = new Scanner(System.in);
    int n = in.nextInt();
    int queries = in.nextInt();
    long[] sums = new long[n + 1];
    for (int i = 1; i <= n; i++) {
      int value = in.nextInt();
      for (int at = i; at <= n; at += at & -at) {
        sums[at] += value;
      }
    }
    while (queries-- > 0) {
      int first = in.nextInt();
      int last = in.nextInt();
      long sum = 0;
      for (int at = last; at > 0; at -= at & -at) {
        sum += sums[at];
      }
      for (int at = first - 1; at > 0; at -= at & -at) {
        sum -= sums[at];
      }
      System.out.println(sum);
    }
  }
}
