/** The recurrence with nothing remembered. */
public class EditDistance {
  public static int of(String a, String b) {
    return of(a, b, a.length(), b.length());
  }

  private static int of(String a, String b, int i, int j) {
    if (i == 0 || j == 0) return i + j;
    int replace = of(a, b, i - 1, j - 1) + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
    return Math.min(replace, 1 + Math.min(of(a, b, i - 1, j), of(a, b, i, j - 1)));
  }
}
