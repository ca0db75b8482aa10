package tally.engine.export.gradebook;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tally.engine.text.Printable;
import tally.protocol.util.UsageException;

/** Numbers as an export writes them: with a decimal point or a decimal comma. */
final class DecimalStyle {
  private static final Pattern NUMBER = Pattern.compile("(\\d[\\d.,' ]*?)(?:([.,])(\\d+))?");
  private static final Pattern TELLING = Pattern.compile("-?\\d{1,4}([.,])\\d{1,2}");
  private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

  private DecimalStyle() {}

  /** What a column is out of, or null for an empty cell. The last mark is the decimal one. */
  static @Nullable BigDecimal points(String cell) {
    String text = NameMatching.trimmed(cell);
    if (text.isEmpty()) {
      return null;
    }
    Matcher number = NUMBER.matcher(text);
    if (!number.matches() || AMBIGUOUS.matcher(text).matches()) {
      throw new UsageException(
          "The column's points, \""
              + Printable.line(text)
              + "\", are not clearly a number."
              + " Write them like 10 or 1000.00, or export again.");
    }
    String whole = number.group(1).replaceAll("\\D", "");
    return new BigDecimal(number.group(3) == null ? whole : whole + "." + number.group(3));
  }

  static boolean isNumber(String cell) {
    return NUMBER.matcher(NameMatching.trimmed(cell)).matches();
  }

  /** Whether a cell holds this score, to the two decimals that are written. */
  static boolean holds(String cell, BigDecimal score) {
    String number = withPoint(cell);
    return number.matches("\\d+(\\.\\d+)?")
        && new BigDecimal(number).setScale(2, RoundingMode.HALF_UP).compareTo(score) == 0;
  }

  /** The cell with a decimal point, if it is a number with a decimal comma. */
  static String withPoint(String cell) {
    return cell.matches("-?\\d+,\\d+") ? cell.replace(',', '.') : cell;
  }

  /** The mark that most cells use. Where none has one, semicolons imply decimal commas. */
  static char markOf(List<List<String>> rows, char separator) {
    int commasOverPoints = 0;
    for (List<String> row : rows) {
      for (String cell : row) {
        Matcher number = TELLING.matcher(cell.strip());
        if (number.matches()) {
          commasOverPoints += number.group(1).equals(",") ? 1 : -1;
        }
      }
    }
    return commasOverPoints > 0 || (commasOverPoints == 0 && separator == ';') ? ',' : '.';
  }
}
