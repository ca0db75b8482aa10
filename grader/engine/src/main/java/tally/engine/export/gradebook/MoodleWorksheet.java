package tally.engine.export.gradebook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tally.protocol.util.UsageException;

/** Moodle's offline grading worksheet. Its headers may be translated; its column order is not. */
final class MoodleWorksheet {
  private static final Pattern PARTICIPANT = Pattern.compile("\\p{L}[\\p{L}\\p{M}/() -]*?(\\d+)");

  private MoodleWorksheet() {}

  static boolean recognises(ExportTable table) {
    if (table.has("Identifier") && table.has("Grade")) {
      return true;
    }
    // Every row starts with the same word for "Participant", and a number.
    List<String> first =
        table.rows().stream().map(row -> NameMatching.trimmed(row.get(0))).toList();
    return table.header().size() >= 5
        && table.header().stream().noneMatch(name -> name.isBlank() || name.contains("|"))
        && first.stream().allMatch(cell -> PARTICIPANT.matcher(cell).matches())
        && first.stream().map(MoodleWorksheet::word).distinct().count() == 1;
  }

  static ImportTemplate read(ExportTable table, String wanted) {
    boolean english = table.has("Identifier") && table.has("Grade");
    if (english && !table.has("Last modified (grade)")) {
      throw new UsageException(
          "Moodle needs the column \"Last modified (grade)\". Download the worksheet again.");
    }
    if (table.has("Scale")) {
      throw new UsageException("This assignment is graded on a scale. Tally writes points only.");
    }
    int column =
        table.column(
            wanted,
            i -> english ? i == table.indexOf("Grade") : precedesMaximum(table, i),
            title -> title);
    int identifier = Math.max(0, table.indexOf("Identifier"));
    List<StudentRow> students = new ArrayList<>();
    for (List<String> row : table.rows()) {
      Matcher participant = PARTICIPANT.matcher(NameMatching.trimmed(row.get(identifier)));
      boolean numbered = participant.matches();
      String hold =
          NameMatching.plain(table.cell(row, "Grade can be changed")).equals("no")
              ? "has a locked grade"
              : null;
      students.add(
          new StudentRow(
              row,
              english ? table.cell(row, "Full name") : translatedName(row),
              numbered ? participant.group(1) : "",
              english ? table.cells(row, "Email address", "ID number", "Username") : addresses(row),
              english ? table.cell(row, "Group") : translatedGroup(table, row),
              numbered ? hold : "has an identifier that is not like \"Participant 1\""));
    }
    int maximum = english ? table.indexOf("Maximum grade") : column + 1;
    return new ImportTemplate(
        ExportKind.MOODLE_WORKSHEET,
        List.of(table.header()),
        students,
        column,
        points(students, maximum));
  }

  private static String word(String identifier) {
    return NameMatching.plain(identifier).replaceFirst(" ?\\d+$", "");
  }

  private static boolean precedesMaximum(ExportTable table, int column) {
    return column > 0
        && column + 1 < table.header().size()
        && table.rows().stream().map(row -> row.get(column + 1)).distinct().count() == 1
        && DecimalStyle.isNumber(table.rows().get(0).get(column + 1));
  }

  /** The name comes second and an address after it, unless marking is anonymous. */
  private static String translatedName(List<String> row) {
    return addresses(row).isEmpty() ? "" : NameMatching.trimmed(row.get(1));
  }

  private static String translatedGroup(ExportTable table, List<String> row) {
    return table.cell(row, "Gruppe", "Groupe", "Grupo", "Groep", "Gruppo", "Grupa", "Grupp");
  }

  private static List<String> addresses(List<String> row) {
    return row.stream()
        .map(NameMatching::trimmed)
        .filter(cell -> cell.matches("\\S+@\\S+"))
        .limit(1)
        .toList();
  }

  private static @Nullable BigDecimal points(List<StudentRow> students, int maximum) {
    for (StudentRow student : students) {
      if (maximum >= 0 && !student.key().isEmpty() && !student.cells().get(maximum).isBlank()) {
        return DecimalStyle.points(student.cells().get(maximum));
      }
    }
    return null;
  }
}
