package tally.engine.text;

import java.util.regex.Pattern;

/** What people, spreadsheets and scripts put in a cell that has no value. */
public final class Placeholder {
  private static final Pattern NOTHING =
      Pattern.compile(
          "(?i)[\\p{P}\\h−]*(n[/. ]*a|none|nil|null|nan|empty|blank|not applicable)?[\\p{P}\\h]*");

  private Placeholder() {}

  /** Whether the cell is blank, or a mark such as "-", "?", "N/A" or "(none)". */
  public static boolean standsForNothing(String cell) {
    return cell.length() <= 20 && NOTHING.matcher(cell).matches();
  }
}
