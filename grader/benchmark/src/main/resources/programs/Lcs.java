import java.util.*;

/** A table filled row by row: the longest common subsequence of two texts of n letters. */
public class Main {
  public static void main(String[] args) {
    int n = new Scanner(System.in).nextInt();
    Random random = new Random(1);
    int[] a = random.ints(n, 0, 4).toArray(), b = random.ints(n, 0, 4).toArray();
    int[] above = new int[n + 1], row = new int[n + 1];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        if (a[i] == b[j]) row[j + 1] = above[j] + 1;
        else row[j + 1] = Math.max(row[j], above[j + 1]);
      }
      int[] spare = above;
      above = row;
      row = spare;
    }
    System.out.println(above[n]);
  }
}
