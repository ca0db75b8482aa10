import java.util.ArrayList;
import java.util.List;

/** Makes a new list of boxed numbers for each row, and lets go of the old one. */
public class EditDistance {
  public static int of(String a, String b) {
    if (a.length() < b.length()) return of(b, a);
    List<Integer> above = new ArrayList<>();
    for (int j = 0; j <= b.length(); j++) above.add(j);
    for (int i = 1; i <= a.length(); i++) {
      List<Integer> row = new ArrayList<>(List.of(i));
      for (int j = 1; j <= b.length(); j++) {
        int replace = above.get(j - 1) + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row.add(Math.min(replace, 1 + Math.min(above.get(j), row.get(j - 1))));
      }
      above = row;
    }
    return above.get(b.length());
  }
}
