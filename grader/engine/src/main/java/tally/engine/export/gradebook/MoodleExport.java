package tally.engine.export.gradebook;

import java.util.ArrayList;
import java.util.List;

/** Moodle's export of the whole gradebook. It gives no points and no participant numbers. */
final class MoodleExport {
  private static final String[] KEYS = {"Email address", "ID number", "Username"};
  private static final String[] NOT_GRADES = {
    "First name",
    "Last name",
    "Surname",
    "Institution",
    "Department",
    "Course total (Real)",
    "Last downloaded from this course"
  };

  private MoodleExport() {}

  static boolean recognises(ExportTable table) {
    return table.has("Email address", "ID number");
  }

  static ImportTemplate read(ExportTable table, String wanted) {
    int column =
        table.column(
            wanted,
            i -> isGrade(table.header().get(i)),
            title -> title.replaceFirst("^\\p{L}+: (.*) \\(Real\\)$|^(.*) \\(Real\\)$", "$1$2"));
    List<StudentRow> students = new ArrayList<>();
    for (List<String> row : table.rows()) {
      List<String> keys = table.cells(row, KEYS);
      String name = String.join(" ", table.cells(row, "First name", "Last name", "Surname"));
      // One row without an identifier would abort the whole import.
      students.add(
          new StudentRow(row, name, "", keys, "", keys.isEmpty() ? "has no identifier" : null));
    }
    return new ImportTemplate(
        ExportKind.MOODLE_GRADES, List.of(table.header()), students, column, null);
  }

  private static boolean isGrade(String header) {
    ExportTable alone = new ExportTable(List.of(header), List.of());
    return !alone.has(KEYS)
        && !alone.has(NOT_GRADES)
        && !header.matches(".*\\((Percentage|Letter|Feedback)\\)");
  }
}
