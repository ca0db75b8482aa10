package tally.engine.assignment;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.engine.store.Correction;
import tally.engine.text.Printable;
import tally.protocol.source.Location;

/**
 * A TA's corrections as they were typed or saved from a spreadsheet, not yet matched to a class.
 */
public final class OverridesFile {
  private static final String COLUMNS = "student, exercise, score, adjust, reason, file, line";
  private static final Pattern SCORE = Pattern.compile("\\d{1,9}([.,]\\d{0,15})?|[.,]\\d{1,15}");
  private static final Pattern EXCUSED = Pattern.compile("(?i)ex|excused");
  private static final Pattern SIGN = Pattern.compile("^'?(?:([-−–])|\\+)\\h?");
  private static final Pattern LINE = Pattern.compile("(\\d{1,9})([.,]00?|\\h*[-–]\\h*\\d+)?");

  /** The apostrophe that keeps a spreadsheet from taking text for a formula. */
  private static final Pattern GUARD = Pattern.compile("^'(?='*[=+@-])");

  static final TypedTable.Layout LAYOUT =
      new TypedTable.Layout(
          List.of(
              TypedTable.STUDENT,
              List.of("exercise", "problem", "task", "question", "item"),
              List.of("score", "points", "grade", "mark", "new score"),
              List.of("adjust", "adjustment"),
              // Beside a reason, these may be the TA's own notes, and must not reach the student.
              List.of("reason", "why", "note", "notes", "remark", "remarks"),
              List.of("comment", "comments", "feedback"),
              List.of("file"),
              List.of("line")),
          columns ->
              columns.containsAll(List.of("student", "exercise"))
                  && Stream.of("score", "adjust", "reason", "comment").anyMatch(columns::contains),
          COLUMNS,
          List.of("reason", "comment"),
          List.of("student", "exercise", "score", "reason"),
          cells ->
              TypedTable.lastFilled(cells) >= 2
                  && cells.stream().anyMatch(SCORE.asMatchPredicate()));

  /**
   * One correction.
   *
   * @param where its file and line, to begin a message with
   */
  public record Row(String where, Correction correction) {}

  private OverridesFile() {}

  /**
   * Reads the files as if they were one, and tells {@code log} of any column that it passes over. A
   * file that is named twice is read once.
   */
  public static List<Row> read(List<Path> files, Consumer<String> log) {
    return read(files, OverridesFile::bytesOf, log);
  }

  /** The same, with these contents. */
  public static List<Row> read(
      List<Path> files, Function<Path, byte[]> content, Consumer<String> log) {
    Map<Path, Path> distinct = new LinkedHashMap<>();
    files.forEach(file -> distinct.putIfAbsent(realPath(file), file));
    List<Row> rows = new ArrayList<>();
    for (Path file : distinct.values()) {
      String source = sourceOf(file, files);
      for (Row row : parse(file.toString(), content.apply(file), log)) {
        rows.add(new Row(row.where(), row.correction().withSource(source)));
      }
    }
    return rows;
  }

  public static byte[] bytesOf(Path file) {
    return TypedTable.bytesOf(file);
  }

  /** The one name of a file, however it is reached. It need not exist. */
  public static Path realPath(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException absent) {
      return file.toAbsolutePath().normalize();
    }
  }

  /** The shortest end of the path that no other has, such as ann/marks.csv. */
  public static String sourceOf(Path given, List<Path> files) {
    Path file = realPath(given);
    Set<Path> all = files.stream().map(OverridesFile::realPath).collect(Collectors.toSet());
    int names = file.getNameCount();
    int from = names - 1;
    while (from > 0 && endsSeveral(file.subpath(from, names), all)) {
      from--;
    }
    return file.subpath(Math.max(0, from), names).toString().replace('\\', '/');
  }

  private static boolean endsSeveral(Path end, Set<Path> all) {
    return all.stream().filter(it -> it.endsWith(end)).count() > 1;
  }

  static List<Row> parse(String name, byte[] bytes, Consumer<String> log) {
    return rowsOf(TypedTable.read(name, bytes, LAYOUT, log), log);
  }

  static List<Row> rowsOf(TypedTable table, Consumer<String> log) {
    return table.rows().stream()
        .map(
            row ->
                new Row(row.where(), correction(row, table.separator()).withPlace(place(row, log))))
        .toList();
  }

  private static Correction correction(TypedTable.Row row, char separator) {
    boolean excused = EXCUSED.matcher(row.cell("score")).matches();
    BigDecimal score = excused ? null : points(row, "score", "7.5", separator);
    String item =
        RubricField.NAME.matcher(row.cell("adjust")).matches() ? row.cell("adjust") : null;
    BigDecimal adjust = item != null ? null : points(row, "adjust", "-1 or 0.5", separator);
    String reason =
        Stream.of(row.text("reason", separator), row.text("comment", separator))
            .filter(text -> !text.isEmpty())
            .map(OverridesFile::unguarded)
            .collect(Collectors.joining("\n"))
            .replace("\r\n", "\n");
    String exercise = row.cell("exercise");
    Correction correction =
        new Correction(
            unguarded(row.cell("student")),
            exercise,
            score,
            reason,
            adjust,
            excused,
            item,
            null,
            null);
    if (correction.student().isEmpty()) {
      throw row.error("the student is missing. The columns are " + COLUMNS + ".");
    }
    if (exercise.isEmpty() && (correction.changesTheGrade() || reason.isEmpty())) {
      throw row.error("the exercise is missing. Name an exercise, a mark or total.");
    }
    return exercise.isEmpty()
        ? correction.about(correction.student(), Correction.TOTAL)
        : correction;
  }

  /** These columns may have been a TA's own before they were read, so a misfit is no error. */
  private static @Nullable Location place(TypedTable.Row row, Consumer<String> log) {
    String file = unguarded(row.cell("file")).replace('\\', '/');
    Matcher line = LINE.matcher(row.cell("line"));
    if (line.matches()) {
      return new Location(file, Integer.parseInt(line.group(1)));
    }
    if (row.cell("line").isEmpty() && file.matches("(?i).+\\.java")) {
      return new Location(file, 0);
    }
    if (!(file + row.cell("line")).isEmpty()) {
      log.accept(
          Printable.line(
              ("%s: the file \"%s\" and line \"%s\" are not read. Give a Java file and a number,"
                      + " and put quotes around a reason that has commas.")
                  .formatted(row.where(), file, row.cell("line"))));
    }
    return null;
  }

  private static String unguarded(String cell) {
    return GUARD.matcher(cell).replaceFirst("");
  }

  private static @Nullable BigDecimal points(
      TypedTable.Row row, String column, String example, char separator) {
    String cell = row.cell(column);
    if (cell.isEmpty()) {
      return null;
    }
    Matcher sign = SIGN.matcher(cell);
    boolean signed = column.equals("adjust") && sign.find();
    String digits = signed ? cell.substring(sign.end()) : cell;
    if (!SCORE.matcher(digits).matches()) {
      throw row.error(
          "the %s \"%s\" is not a number of points, such as %s.%s"
              .formatted(column, Printable.line(cell), example, advice(row, cell)));
    }
    if (separator == ',') {
      requireWhole(row, column);
    }
    BigDecimal points = new BigDecimal(digits.replace(',', '.'));
    return signed && sign.group(1) != null ? points.negate() : points;
  }

  private static String advice(TypedTable.Row row, String cell) {
    if (SIGN.matcher(cell).find()) {
      return " To add or take off points, use a column with the header adjust.";
    }
    return row.headed() ? "" : " If this line is the header, name its columns " + COLUMNS + ".";
  }

  /** An unquoted decimal comma splits a number, and its second half would pass for another cell. */
  private static void requireWhole(TypedTable.Row row, String column) {
    List<String> columns = row.columns();
    int next = columns.indexOf(column) + 1;
    if (next == row.cells().size()
        || (next < columns.size()
            && !List.of("reason", "comment", "adjust").contains(columns.get(next)))) {
      return;
    }
    String joined = row.cell(column) + "." + row.cells().get(next);
    boolean mayBeAdjust =
        next < columns.size()
            && columns.get(next).equals("adjust")
            && TypedTable.lastFilled(row.cells()) < columns.size();
    if (!mayBeAdjust && joined.matches("\\D{0,2}\\d+\\.\\d{1,3}")) {
      throw row.error(
          "is the %s %s? Write it with a point, or give the reason in words."
              .formatted(column, joined));
    }
  }
}
