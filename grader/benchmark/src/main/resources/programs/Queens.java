import java.util.*;

/** A recursion of short calls: the ways to place n queens. */
public class Main {
  static int n;
  static boolean[] column, up, down;

  static long place(int row) {
    if (row == n) return 1;
    long ways = 0;
    for (int c = 0; c < n; c++) {
      if (column[c] || up[row + c] || down[row - c + n]) continue;
      column[c] = up[row + c] = down[row - c + n] = true;
      ways += place(row + 1);
      column[c] = up[row + c] = down[row - c + n] = false;
    }
    return ways;
  }

  public static void main(String[] args) {
    n = new Scanner(System.in).nextInt();
    column = new boolean[n];
    up = new boolean[2 * n];
    down = new boolean[2 * n];
    System.out.println(place(0));
  }
}
