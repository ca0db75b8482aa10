/** Makes one small row at a time, but keeps them all. */
public class EditDistance {
  public static int of(String a, String b) {
    int[][] table = new int[a.length() + 1][];
    for (int i = 0; i <= a.length(); i++) {
      table[i] = new int[b.length() + 1];
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          table[i][j] = i + j;
        } else {
          int replace = table[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
          table[i][j] = Math.min(replace, 1 + Math.min(table[i - 1][j], table[i][j - 1]));
        }
      }
    }
    return table[a.length()][b.length()];
  }
}
