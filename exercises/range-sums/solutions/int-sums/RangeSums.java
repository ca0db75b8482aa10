import java.util.Scanner;

/** Wrong where a sum outgrows an int. */
public class RangeSums {
  public static void main(String[] args) {
    Scanner in = new Scanner(System.in);
    int n = in.nextInt();
    int queries = in.nextInt();
    int[] sums = new int[n + 1];
    for (int i = 1; i <= n; i++) {
      sums[i] = sums[i - 1] + in.nextInt();
    }
    while (queries-- > 0) {
      int first = in.nextInt();
      int last = in.nextInt();
      System.out.println(sums[last] - sums[first - 1]);
    }
  }
}
