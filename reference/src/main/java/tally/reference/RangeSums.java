package tally.reference;

import java.nio.charset.StandardCharsets;
import java.util.Scanner;

/**
 * Answers each query for the sum of a range by the difference of two prefix sums.
 *
 * <p>For n values and q queries it takes O(n + q) steps, and holds n + 1 sums.
 */
public final class RangeSums {
  private RangeSums() {}

  /** Reads n and q, the n values and the q ranges, and prints each range's sum on a line. */
  public static void main(String[] args) {
    Scanner in = new Scanner(System.in, StandardCharsets.UTF_8);
    int n = in.nextInt();
    int queries = in.nextInt();
    long[] prefix = new long[n + 1];
    for (int i = 1; i <= n; i++) {
      prefix[i] = prefix[i - 1] + in.nextInt();
    }
    for (int query = 0; query < queries; query++) {
      int first = in.nextInt();
      int last = in.nextInt();
      System.out.println(prefix[last] - prefix[first - 1]);
    }
  }
}
