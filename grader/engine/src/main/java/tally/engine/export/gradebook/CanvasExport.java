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

  static ImportTemplate read(ExportTable export, String wanted) {
    // A roster may have these added, and Canvas would make an assignment of each.
    ExportTable table = pointsFirst(export.without("Submitted").without("Group"));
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
    BigDecimal points = null;
    for (List<String> row : table.rows().subList(0, firstStudent(table))) {
      headRows.add(row);
      points = nameOf(table, row).isEmpty() ? points : DecimalStyle.points(row.get(column));
    }
    List<StudentRow> students =
        students(table).stream().map(it -> it.held(hold(it.cells().get(column)))).toList();
    return new ImportTemplate(ExportKind.CANVAS, true, headRows, students, column, points, -1);
  }

  static List<StudentRow> students(ExportTable table) {
    List<StudentRow> students = new ArrayList<>();
    for (List<String> row : table.rows().subList(firstStudent(table), table.rows().size())) {
      List<String> otherKeys = table.cells(row, "SIS User ID", "SIS Login ID", "Integration ID");
      if (!isPointsRow(table, row)) {
        students.add(StudentRow.of(row, nameOf(table, row), table.cell(row, "ID"), otherKeys));
      }
    }
    return students;
  }

  /** A spreadsheet's sort may have moved the row of points down among the students. */
  private static ExportTable pointsFirst(ExportTable table) {
    List<List<String>> rows = new ArrayList<>(table.rows());
    int first = firstStudent(table);
    for (int i = first; i < rows.size(); i++) {
      if (isPointsRow(table, rows.get(i))) {
        rows.add(first, rows.remove(i));
      }
    }
    return new ExportTable(table.header(), rows);
  }

  private static boolean isPointsRow(ExportTable table, List<String> row) {
    return table.cell(row, "ID").isEmpty()
        && NameMatching.plain(nameOf(table, row)).equals("points possible");
  }

  /** Above the students are the row of points, and one with no name for "Manual Posting". */
  private static int firstStudent(ExportTable table) {
    int first = 0;
    for (List<String> row : table.rows()) {
      String name = NameMatching.plain(nameOf(table, row));
      // The row of points is indented in any language, until a spreadsheet trims it.
      boolean head =
          name.isEmpty() || name.equals("points possible") || row.get(0).startsWith("  ");
      if (!head || !table.cell(row, "ID").isEmpty()) {
        break;
      }
      first++;
    }
    return first;
  }

  private static String nameOf(ExportTable table, List<String> row) {
    return String.join(" ", table.cells(row, "Student", "FirstName", "LastName"));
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
