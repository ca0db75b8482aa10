package tally.engine.export.gradebook;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tally.protocol.util.UsageException;

/** Blackboard's "Work Offline" download. */
final class BlackboardExport {
  private static final Pattern COLUMN_ID = Pattern.compile("\\| ?\\d+$");
  private static final Pattern POINTS =
      Pattern.compile("\\[[^\\[\\]:]*:(\\D*)(\\d+(?:[.,]\\d+)*)[^\\[\\]]*\\] ?\\| ?\\d+$");

  private BlackboardExport() {}

  static boolean recognises(ExportTable table) {
    return table.has("Username")
        || (table.header().size() > 3 && table.header().stream().anyMatch(BlackboardExport::hasId));
  }

  static ImportTemplate read(ExportTable table, String wanted) {
    List<String> header = table.header();
    if (table.has(wanted) && !hasId(header.get(table.indexOf(wanted)))) {
      throw new UsageException(
          "\""
              + wanted
              + "\" has no id after a \"|\", so Blackboard would make a new text column"
              + " of it. Make the column on the site, then download the grades again.");
    }
    int column =
        table.column(
            wanted,
            i -> hasId(header.get(i)),
            title -> title.replaceFirst("( ?\\[[^\\[\\]]*\\])? ?\\| ?\\d+$", ""));
    Matcher points = POINTS.matcher(NameMatching.trimmed(header.get(column)));
    boolean hasPoints = points.find();
    if (hasPoints && !points.group(1).isBlank()) {
      throw new UsageException(
          "\"" + header.get(column) + "\" is calculated, and cannot be uploaded.");
    }
    // The four columns for notes and feedback follow the grade that they belong to.
    int feedback = column + 3;
    boolean hasFeedback =
        feedback < header.size()
            && NameMatching.plain(header.get(feedback)).equals("feedback to learner");
    return new ImportTemplate(
        ExportKind.BLACKBOARD,
        table.has("Username"),
        List.of(header),
        students(table),
        column,
        hasPoints ? DecimalStyle.points(points.group(2)) : null,
        hasFeedback ? feedback : -1);
  }

  static List<StudentRow> students(ExportTable table) {
    return table.rows().stream().map(row -> student(table, row)).toList();
  }

  private static StudentRow student(ExportTable table, List<String> row) {
    if (table.has("Username")) {
      String name = String.join(" ", table.cells(row, "First Name", "Last Name"));
      return StudentRow.of(row, name, table.cell(row, "Username"), table.cells(row, "Student ID"));
    }
    // Translated headers keep their order: last name, first name, username.
    String name = NameMatching.trimmed(row.get(1) + " " + row.get(0));
    return StudentRow.of(row, name, NameMatching.trimmed(row.get(2)), List.of());
  }

  private static boolean hasId(String header) {
    return COLUMN_ID.matcher(NameMatching.trimmed(header)).find();
  }
}
