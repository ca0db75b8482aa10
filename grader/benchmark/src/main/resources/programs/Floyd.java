import java.util.*;

/** Three tight loops: all shortest paths among n vertices. */
public class Main {
  public static void main(String[] args) {
    int n = new Scanner(System.in).nextInt();
    Random random = new Random(1);
    int[][] d = new int[n][n];
    for (int[] row : d) for (int j = 0; j < n; j++) row[j] = 1 + random.nextInt(1_000_000);
    for (int k = 0; k < n; k++) {
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          if (d[i][k] + d[k][j] < d[i][j]) d[i][j] = d[i][k] + d[k][j];
        }
      }
    }
    long sum = 0;
    for (int[] row : d) for (int length : row) sum += length;
    System.out.println(sum);
  }
}
