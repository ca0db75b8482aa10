import java.util.Scanner;

/** Right but quadratic: it adds up each range. */
public class RangeSums {
  public static void main(String[] args) {
    Scanner in = new Scanner(System.in);
    int n = in.nextInt();
    int queries = in.nextInt();
    long[] sums = new long[n + 1];
    for (int i = 1; i <= n; i++) {
      sums[i] = in.nextInt();
    }
    while (queries-- > 0) {
      int first = in.nextInt();
      int last = in.nextInt();
      long sum = 0;
      for (int i = first; i <= last; i++) {
        sum += sums[i];
      }
      System.out.println(sum);
    }
  }
}
