package tally.reference;

/**
 * Finds the fewest insertions, deletions and replacements that turn one string into another.
 *
 * <p>Cell (i, j) of the table is the distance between the first i characters of one string and the
 * first j of the other. A row needs only the row above, so with rows along the shorter string it
 * takes O(nm) steps and O(min(n, m)) memory.
 */
public final class EditDistance {
  private EditDistance() {}

  /** The distance, with each {@code char} as one character. */
  public static int of(String a, String b) {
    String longer = a.length() >= b.length() ? a : b;
    String shorter = a.length() >= b.length() ? b : a;
    int[] above = new int[shorter.length() + 1];
    for (int j = 0; j < above.length; j++) {
      above[j] = j;
    }
    for (int i = 1; i <= longer.length(); i++) {
      int[] row = new int[above.length];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int replace = above[j - 1] + (longer.charAt(i - 1) == shorter.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, 1 + Math.min(above[j], row[j - 1]));
      }
      above = row;
    }
    return above[shorter.length()];
  }
}
