package tally.engine.export.gradebook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tally.protocol.util.UsageException;

/** Canvas's gradebook export. */
final class CanvasExport {
  private static final Pattern TOTAL =
      Pattern.compile("(Current|Final) (Score|Points|Grade)|Override (Score|Grade)");
  private static final Set<String> SIS_COLUMNS =
      Set.of(
          "",
          "sis login id",
          "sis user id,sis login id",
          "sis user id,sis login id,integration id",
          "sis user id,sis login id,root account",
          "sis user id,sis login id,integration id,root account");

  private CanvasExport() {}

  static boolean recognises(ExportTable table) {
    return table.has("Student", "LastName") && table.has("ID");
  }

  static ImportTemplate read(ExportTable table, String wanted) {
    checkLeadingColumns(table);
    List<String> header = table.header();
    int section = table.indexOf("Section");
    int column =
        table.column(wanted, i -> i > section, title -> title.replaceFirst(" \\(\\d+\\)$", ""));
    if (TOTAL.matcher(header.get(column)).find()) {
      throw new UsageException(
          "Canvas takes \""
              + header.get(column)
              + "\" for a total and will not import it."
              + " If it is an assignment, rename it and export again.");
    }
    List<List<String>> headRows = new ArrayList<>(List.of(header));
    List<StudentRow> students = new ArrayList<>();
    BigDecimal points = null;
    for (List<String> row : table.rows()) {
      String name = String.join(" ", table.cells(row, "Student", "FirstName", "LastName"));
      String id = table.cell(row, "ID");
      // The row of points is indented in any language, until a spreadsheet trims it.
      boolean indented = students.isEmpty() && row.get(0).startsWith("  ") && !name.isEmpty();
      if (id.isEmpty() && (indented || NameMatching.plain(name).equals("points possible"))) {
        points = DecimalStyle.points(row.get(column));
        headRows.add(row);
      } else if (id.isEmpty() && name.isEmpty() && students.isEmpty()) {
        headRows.add(row); // "Manual Posting" or "Muted".
      } else {
        List<String> otherKeys = table.cells(row, "SIS User ID", "SIS Login ID", "Integration ID");
        students.add(new StudentRow(row, name, id, otherKeys, "", hold(row.get(column))));
      }
    }
    return new ImportTemplate(ExportKind.CANVAS, true, headRows, students, column, points);
  }

  private static @Nullable String hold(String grade) {
    return NameMatching.plain(grade).equals("n/a")
        ? "is not assigned this, or it is still anonymous"
        : null;
  }

  /** Canvas reads these by position, and says only "Invalid header row" when they are off. */
  private static void checkLeadingColumns(ExportTable table) {
    List<String> header = table.header().stream().map(NameMatching::plain).toList();
    int id = table.indexOf("ID");
    int section = table.indexOf("Section");
    String names = String.join(",", header.subList(0, id));
    if (section < id
        || !(names.equals("student") || names.equals("lastname,firstname"))
        || !SIS_COLUMNS.contains(String.join(",", header.subList(id + 1, section)))) {
      throw new UsageException(
          "Canvas would reject this header. It must start: Student, ID, then SIS User ID and"
              + " SIS Login ID if they are there, then Section. Export the gradebook again.");
    }
  }
}
