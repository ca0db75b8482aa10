package tally.engine.assignment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tally.engine.io.IoErrorText;
import tally.engine.text.CsvSheet;
import tally.engine.text.Printable;
import tally.protocol.util.UsageException;

/**
 * A CSV file that a person typed or a spreadsheet saved, read by its columns' names. It may have a
 * title above the header, blank rows, stray spaces and other words for the headers.
 */
record TypedTable(List<TypedTable.Row> rows, char separator) {
  private static final Pattern EDGE_SPACES =
      Pattern.compile("^[\\h\\v\\u200b\\ufeff]+|[\\h\\v\\u200b\\ufeff]+$");
  private static final Pattern NOT_OF_A_WORD = Pattern.compile("[\\h\\v_*:.-]");
  private static final int LARGEST = 16 << 20;

  /** The headers for the column that names a student, the surest first. */
  static final List<String> STUDENT =
      List.of(
          "student",
          "student id",
          "id",
          "lms id",
          "username",
          "login",
          "user",
          "email",
          "email address",
          "name",
          "full name",
          "student name");

  /**
   * What a kind of file holds.
   *
   * @param columns each column's headers: its own name, then other words for it
   * @param isHeader whether a row with these columns is the header
   * @param listed the columns to tell a user of
   * @param texts the columns that are read by {@link Row#text}
   * @param usual the columns of a file with no header, in order
   * @param isData whether a row above the header is one to read, and not a title
   */
  record Layout(
      List<List<String>> columns,
      Predicate<List<String>> isHeader,
      String listed,
      List<String> texts,
      List<String> usual,
      Predicate<List<String>> isData) {

    /** Every row is tried as a header, so the layouts' own words are worked out once. */
    private static final Map<String, String> KNOWN_WORDS = new ConcurrentHashMap<>();

    /** The column of each cell, if the row were the header; empty for a cell that names none. */
    List<String> columnsOf(List<String> cells) {
      List<String> words = trimmed(cells).stream().map(Layout::word).toList();
      List<String> found = new ArrayList<>(Collections.nCopies(lastFilled(trimmed(cells)) + 1, ""));
      for (List<String> headers : columns) {
        for (String header : headers) {
          int index = words.indexOf(KNOWN_WORDS.computeIfAbsent(header, Layout::word));
          if (index >= 0 && found.get(index).isEmpty()) {
            found.set(index, headers.get(0));
            break;
          }
        }
      }
      return found;
    }

    /** Whether a cell is the rest of the last column's text, which was typed with no quotes. */
    private boolean runsOn(List<String> found, int index) {
      return index >= found.size() && texts.contains(found.get(found.size() - 1));
    }

    boolean heads(List<String> cells) {
      return isHeader.test(columnsOf(cells));
    }

    private static String word(String header) {
      return NOT_OF_A_WORD.matcher(header.toLowerCase(Locale.ROOT)).replaceAll("");
    }
  }

  /**
   * One row below the header.
   *
   * @param where its file and line, to begin a message with
   * @param index its place among the sheet's rows
   * @param columns the column of each cell
   * @param headed whether the file named those columns itself
   */
  record Row(String where, int index, List<String> columns, List<String> cells, boolean headed) {
    /** The cell, or the empty text when the file has no such column. */
    String cell(String column) {
      int index = columns.indexOf(column);
      return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    /** The cell, joined again if it is the last and was typed with separators and no quotes. */
    String text(String column, char separator) {
      if (columns.indexOf(column) != columns.size() - 1) {
        return cell(column);
      }
      return cells.stream()
          .skip(columns.size() - 1L)
          .filter(part -> !part.isEmpty())
          .collect(Collectors.joining(separator + " "));
    }

    UsageException error(String problem) {
      return new UsageException(where + ": " + problem);
    }
  }

  static byte[] bytesOf(Path file) {
    try {
      if (Files.size(file) > LARGEST) {
        throw new UsageException(file + " is too large to be a list of students.");
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw IoErrorText.unreadable(file, e);
    }
  }

  /** Reads the rows. It tells {@code log} of an empty file, and of each column that is not read. */
  static TypedTable read(String name, byte[] bytes, Layout layout, Consumer<String> log) {
    return of(name, CsvSheet.read(name, bytes, null, layout::heads), layout, log);
  }

  static TypedTable of(String name, CsvSheet sheet, Layout layout, Consumer<String> log) {
    if (sheet.rows().isEmpty()) {
      log.accept(name + " is empty, so nothing in it is applied.");
    }
    List<String> columns = layout.usual();
    List<Row> rows = new ArrayList<>();
    List<String> header = List.of();
    Set<String> unread = new LinkedHashSet<>();
    boolean hasHeader = sheet.rows().stream().anyMatch(layout::heads);
    boolean headed = false;
    for (int i = 0; i < sheet.rows().size(); i++) {
      List<String> cells = trimmed(sheet.rows().get(i));
      if (layout.heads(cells)) {
        columns = layout.columnsOf(cells);
        headed = true;
        header = cells;
        for (int j = 0; j < columns.size(); j++) {
          if (columns.get(j).isEmpty() && !cells.get(j).isEmpty()) {
            unread.add("the column \"" + Printable.line(cells.get(j)) + "\"");
          }
        }
      } else if (lastFilled(cells) >= 0 && (headed || !hasHeader || layout.isData().test(cells))) {
        rows.add(new Row(name + ", line " + sheet.lines().get(i), i, columns, cells, headed));
        for (int j = 0; j < header.size(); j++) {
          if (header.get(j).isEmpty() && !cells.get(j).isEmpty() && !layout.runsOn(columns, j)) {
            unread.add("column " + (j + 1) + ", which has no header,");
          }
        }
      }
    }
    unread.forEach(
        column ->
            log.accept(
                "%s: %s is not read. The columns are %s."
                    .formatted(name, column, layout.listed())));
    return new TypedTable(rows, sheet.separator());
  }

  static int lastFilled(List<String> cells) {
    int last = cells.size() - 1;
    while (last >= 0 && cells.get(last).isEmpty()) {
      last--;
    }
    return last;
  }

  private static List<String> trimmed(List<String> cells) {
    return cells.stream().map(TypedTable::trimmed).toList();
  }

  static String trimmed(String cell) {
    boolean tight =
        cell.isEmpty() || (isPlain(cell.charAt(0)) && isPlain(cell.charAt(cell.length() - 1)));
    return tight ? cell : EDGE_SPACES.matcher(cell).replaceAll("");
  }

  private static boolean isPlain(char c) {
    return c > ' ' && c < 0x7f;
  }
}
