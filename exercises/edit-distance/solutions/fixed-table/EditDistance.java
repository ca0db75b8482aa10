/** Makes one large table whatever the lengths, and a larger one only if it must. */
public class EditDistance {
  private static final int SIDE = 1100;

  public static int of(String a, String b) {
    int[][] table = new int[Math.max(SIDE, a.length() + 1)][Math.max(SIDE, b.length() + 1)];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          table[i][j] = i + j;
        } else {
          int replacing = table[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
          table[i][j] = Math.min(replacing, 1 + Math.min(table[i - 1][j], table[i][j - 1]));
        }
      }
    }
    return table[a.length()][b.length()];
  }
}
