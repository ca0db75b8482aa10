package tally.engine.assignment;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.engine.model.ScoreMath;
import tally.engine.store.Correction;
import tally.engine.text.CsvSheet;
import tally.engine.text.Encoding;
import tally.protocol.source.Location;
import tally.protocol.util.UsageException;

/**
 * Changes rows of an overrides file that people also edit. Every other line keeps its text, and the
 * file keeps its columns, separator and line ends, so that git and a spreadsheet see only the
 * change.
 */
public final class OverridesEditor {
  /** All that a new file holds. */
  public static final String HEADER = "student,exercise,score,adjust,reason,file,line\n";

  private static final Pattern AFTER_LINE_END = Pattern.compile("(?<=\n)|(?<=\r)(?!\n)");
  private static final Pattern FORMULA = Pattern.compile("^(?='*[=+@-])");
  private static final Pattern UNSAVABLE = Pattern.compile("[\\p{Cc}\\p{Cs}&&[^\n\t]]");
  private static final Encoding UNICODE = new Encoding(StandardCharsets.UTF_8, true);

  /** A row as the file has it, before and after. One that is added or removed has only one side. */
  public record Change(@Nullable Correction before, @Nullable Correction after) {
    public Change {
      before = before == null ? null : before.withSource(null);
      after = after == null ? null : after.withSource(null).withReason(savable(after.reason()));
    }

    public Change reversed() {
      return new Change(after, before);
    }
  }

  private final CsvSheet sheet;
  private final List<TypedTable.Row> rows;

  /** The file's lines, with their ends. A row that is rewritten is put on its first. */
  private final List<String> lines;

  /** What each of the rows should say afterwards; null once it is removed. */
  private final List<@Nullable Correction> meant = new ArrayList<>();

  /** The place of the last header among the sheet's rows, or -1. */
  private final int header;

  private final List<String> columns;

  private OverridesEditor(String name, byte[] bytes) {
    sheet = CsvSheet.read(name, bytes, null, OverridesFile.LAYOUT::heads);
    TypedTable table = TypedTable.of(name, sheet, OverridesFile.LAYOUT, unused -> {});
    rows = table.rows();
    OverridesFile.rowsOf(table, unused -> {}).forEach(row -> meant.add(row.correction()));
    String text = sheet.encoding().decode(bytes).replaceFirst("[\\x00\\x1a]+$", "");
    lines = new ArrayList<>(List.of(AFTER_LINE_END.split(text)));
    if (!text.isEmpty() && !text.endsWith("\n") && !text.endsWith("\r")) {
      lines.set(lines.size() - 1, lines.get(lines.size() - 1) + sheet.lineEnd());
    }
    Set<Integer> data = rows.stream().map(TypedTable.Row::index).collect(Collectors.toSet());
    header =
        IntStream.range(0, sheet.rows().size())
            .filter(i -> !data.contains(i) && OverridesFile.LAYOUT.heads(sheet.rows().get(i)))
            .max()
            .orElse(-1);
    columns =
        header < 0
            ? OverridesFile.LAYOUT.usual()
            : OverridesFile.LAYOUT.columnsOf(sheet.rows().get(header));
  }

  /**
   * The file's bytes with the changes made. They are read back first, and refused unless they say
   * just what was meant.
   */
  public static byte[] apply(String name, byte[] bytes, List<Change> changes) {
    OverridesEditor file = new OverridesEditor(name, bytes);
    if (file.sheet.rows().isEmpty()) {
      return apply(name, HEADER.getBytes(StandardCharsets.UTF_8), changes);
    }
    List<String> lacking =
        changes.stream()
            .flatMap(change -> Stream.ofNullable(change.after()))
            .flatMap(row -> file.lacking(row, file.columns).stream())
            .distinct()
            .toList();
    if (!lacking.isEmpty()) {
      file.addColumns(lacking);
      return apply(name, file.saved(name), changes);
    }
    changes.forEach(change -> file.make(name, change));
    return file.saved(name);
  }

  /** The text as a cell gives it back. */
  private static String savable(String text) {
    return TypedTable.trimmed(UNSAVABLE.matcher(text).replaceAll(""));
  }

  private void make(String name, Change change) {
    Correction after = change.after();
    if (change.before() != null) {
      int index = meant.indexOf(change.before());
      if (index < 0 || index >= rows.size()) {
        throw new UsageException("That row of " + name + " has been changed or removed meanwhile.");
      }
      TypedTable.Row row = rows.get(index);
      boolean fits = after != null && lacking(after, row.columns()).isEmpty();
      meant.set(index, fits ? after : null);
      if (after != null && fits) {
        rewrite(row.index(), sheet.line(filled(joined(row), row.columns(), after)));
        return;
      }
      rewrite(row.index(), "");
    }
    if (after != null) {
      lines.add(sheet.line(filled(List.of(), columns, after)));
      meant.add(after);
    }
  }

  private void addColumns(List<String> names) {
    List<String> cells = new ArrayList<>(header < 0 ? columns : sheet.rows().get(header));
    if (endsInText(columns)) {
      // The text's unquoted commas would run into the new columns.
      cells.subList(columns.size(), cells.size()).clear();
      rows.stream()
          .filter(
              row -> row.index() > header && TypedTable.lastFilled(row.cells()) >= columns.size())
          .forEach(row -> rewrite(row.index(), sheet.line(joined(row))));
    }
    cells.addAll(names);
    if (header < 0) {
      lines.add(sheet.lines().get(0) - 1, sheet.line(cells));
    } else {
      rewrite(header, sheet.line(cells));
    }
  }

  private static boolean endsInText(List<String> columns) {
    return List.of("reason", "comment").contains(columns.get(columns.size() - 1));
  }

  /** The row's cells, with a last text that was typed without quotes in one piece. */
  private List<String> joined(TypedTable.Row row) {
    List<String> cells = new ArrayList<>(sheet.rows().get(row.index()));
    int last = row.columns().size() - 1;
    if (endsInText(row.columns()) && cells.size() > last) {
      cells.subList(last, cells.size()).clear();
      cells.add(row.text(row.columns().get(last), sheet.separator()));
    }
    return cells;
  }

  private void rewrite(int row, String text) {
    int first = sheet.lines().get(row) - 1;
    long length = (String.join(",", sheet.rows().get(row)) + ",").lines().count();
    for (int i = 0; i < length; i++) {
      lines.set(first + i, i == 0 ? text : "");
    }
  }

  private List<String> lacking(Correction row, List<String> present) {
    return cellsOf(row, present).entrySet().stream()
        .filter(cell -> !cell.getValue().isEmpty() && !present.contains(cell.getKey()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private List<String> filled(List<String> old, List<String> present, Correction row) {
    List<String> cells = new ArrayList<>(old);
    cells.addAll(Collections.nCopies(Math.max(0, present.size() - old.size()), ""));
    cellsOf(row, present)
        .forEach(
            (column, text) -> {
              if (present.contains(column)) {
                cells.set(present.indexOf(column), text);
              }
            });
    return cells;
  }

  private Map<String, String> cellsOf(Correction row, List<String> present) {
    Location place = row.place();
    boolean asComment = present.contains("comment") && !present.contains("reason");
    Map<String, String> cells = new LinkedHashMap<>();
    cells.put("student", guarded(row.student()));
    cells.put("exercise", row.exercise());
    cells.put("score", row.excused() ? "EX" : number(row.score()));
    cells.put("adjust", row.item() != null ? row.item() : number(row.adjust()));
    cells.put("reason", asComment ? "" : guarded(row.reason()));
    cells.put("comment", asComment ? guarded(row.reason()) : "");
    cells.put("file", place == null ? "" : guarded(place.file()));
    cells.put("line", place == null || place.line() == 0 ? "" : String.valueOf(place.line()));
    return cells;
  }

  /** A spreadsheet that saves with semicolons would take 1.5 for a date. */
  private String number(@Nullable BigDecimal points) {
    String text = points == null ? "" : ScoreMath.plain(points);
    return sheet.separator() == ';' ? text.replace('.', ',') : text;
  }

  private static String guarded(String text) {
    return FORMULA.matcher(text).replaceFirst("'");
  }

  /** In the file's own encoding where that holds the text, and else as Excel reads UTF-8. */
  private byte[] saved(String name) {
    String text = String.join("", lines);
    boolean wasAscii =
        sheet.rows().stream().flatMap(List::stream).allMatch(OverridesEditor::isAscii);
    boolean needsMark = wasAscii && !isAscii(text) && !sheet.encoding().marked();
    List<Correction> wanted = meant.stream().filter(Objects::nonNull).toList();
    for (Encoding encoding : List.of(needsMark ? UNICODE : sheet.encoding(), UNICODE)) {
      byte[] bytes = encoding.encode(text);
      List<OverridesFile.Row> read = OverridesFile.parse(name, bytes, unused -> {});
      if (read.stream().map(OverridesFile.Row::correction).toList().equals(wanted)) {
        return bytes;
      }
    }
    throw new UsageException(
        name + " cannot hold this as it is laid out. Give it one header: " + HEADER.strip() + ".");
  }

  private static boolean isAscii(String text) {
    return text.chars().allMatch(c -> c < 0x80);
  }
}
