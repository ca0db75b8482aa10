package tally.engine.assignment;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tally.engine.io.IoErrorText;
import tally.engine.store.Correction;
import tally.engine.text.CsvSheet;
import tally.engine.text.TextDecoder;
import tally.protocol.util.UsageException;

/**
 * A TA's corrections as they were typed or saved from a spreadsheet, not yet matched to a class.
 */
public final class OverridesFile {
  private static final List<String> COLUMNS = List.of("student", "exercise", "score", "reason");
  private static final Pattern SCORE = Pattern.compile("\\d{1,9}([.,]\\d{0,15})?|[.,]\\d{1,15}");
  private static final Pattern EDGE_SPACES =
      Pattern.compile("^[\\h\\v\\u200b\\ufeff]+|[\\h\\v\\u200b\\ufeff]+$");
  private static final int LARGEST = 16 << 20;

  /**
   * One correction.
   *
   * @param where its file and line, to begin a message with
   */
  public record Row(String where, Correction correction) {}

  private OverridesFile() {}

  public static List<Row> read(Path file) {
    try {
      if (Files.size(file) > LARGEST) {
        throw new UsageException(file + " is too large to be a list of overrides.");
      }
      return parse(file.toString(), Files.readAllBytes(file));
    } catch (IOException e) {
      throw new UsageException("Cannot read " + file + ": " + IoErrorText.of(e) + ".", e);
    }
  }

  static List<Row> parse(String name, byte[] bytes) {
    CsvSheet sheet = CsvSheet.read(name, bytes, null);
    List<String> lines = TextDecoder.decode(bytes, null).text().lines().toList();
    List<String> header = COLUMNS;
    List<Row> rows = new ArrayList<>();
    int line = 0;
    boolean headerAhead = sheet.rows().stream().anyMatch(OverridesFile::isHeader);
    for (List<String> raw : sheet.rows()) {
      List<String> cells = raw.stream().map(OverridesFile::trimmed).toList();
      line = lineOf(cells, lines, line);
      if (isHeader(cells)) {
        header = asHeader(cells);
        headerAhead = false;
      } else if (!headerAhead || !couldBeTitle(cells)) {
        String where = name + ", line " + line;
        rows.add(new Row(where, correction(where, header, cells, sheet.separator())));
      }
    }
    return rows;
  }

  private static String trimmed(String cell) {
    return EDGE_SPACES.matcher(cell).replaceAll("");
  }

  private static List<String> asHeader(List<String> cells) {
    return cells.subList(0, lastFilled(cells) + 1).stream()
        .map(cell -> trimmed(cell).toLowerCase(Locale.ROOT))
        .toList();
  }

  private static boolean isHeader(List<String> cells) {
    return asHeader(cells).containsAll(COLUMNS.subList(0, 3));
  }

  /** A correction that was typed above the header must not be lost as a title. */
  private static boolean couldBeTitle(List<String> cells) {
    return lastFilled(cells) < 2 || cells.stream().noneMatch(SCORE.asMatchPredicate());
  }

  /** The line that a row starts on, from 1. A sheet has dropped the blank ones. */
  private static int lineOf(List<String> cells, List<String> lines, int previous) {
    for (int i = previous; i < lines.size(); i++) {
      if (cells.stream().limit(2).allMatch(lines.get(i)::contains)) {
        return i + 1;
      }
    }
    return previous + 1;
  }

  private static int lastFilled(List<String> cells) {
    int last = cells.size() - 1;
    while (last >= 0 && cells.get(last).isEmpty()) {
      last--;
    }
    return last;
  }

  private static Correction correction(
      String where, List<String> header, List<String> cells, char separator) {
    List<String> values = new ArrayList<>();
    for (String column : COLUMNS) {
      int index = header.indexOf(column);
      String value = index >= 0 && index < cells.size() ? cells.get(index) : "";
      if (value.isEmpty() && !column.equals("reason")) {
        throw new UsageException(
            where
                + ": the "
                + column
                + " is missing. The columns are "
                + String.join(", ", COLUMNS)
                + ".");
      }
      values.add(value);
    }
    String score = values.get(2).replace(',', '.');
    if (!SCORE.matcher(score).matches()) {
      throw new UsageException(
          where + ": the score \"" + values.get(2) + "\" is not a number of points, such as 7.5.");
    }
    if (separator == ',') {
      checkScoreIsWhole(where, header, cells);
    }
    String reason = values.get(3);
    if (header.indexOf("reason") == header.size() - 1 && lastFilled(cells) >= header.size()) {
      // A reason typed with commas and no quotes.
      Stream<String> parts = cells.stream().skip(header.size() - 1L).filter(it -> !it.isEmpty());
      reason = String.join(separator + " ", parts.toList());
    }
    return new Correction(values.get(0), values.get(1), new BigDecimal(score), reason);
  }

  /** An unquoted decimal comma splits a score, and its second half would pass for the reason. */
  private static void checkScoreIsWhole(String where, List<String> header, List<String> cells) {
    int next = header.indexOf("score") + 1;
    if (next == cells.size() || (next < header.size() && !header.get(next).equals("reason"))) {
      return;
    }
    String joined = cells.get(next - 1) + "." + cells.get(next);
    if (joined.matches("\\d+\\.\\d{1,3}")) {
      throw new UsageException(
          where
              + ": is the score "
              + joined
              + "? Write it with a point, or give the reason in words.");
    }
  }
}
