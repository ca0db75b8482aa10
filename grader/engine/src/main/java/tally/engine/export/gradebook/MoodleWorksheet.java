package tally.engine.export.gradebook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tally.engine.text.Printable;
import tally.protocol.util.UsageException;

/** Moodle's offline grading worksheet. Its headers may be translated; its column order is not. */
final class MoodleWorksheet {
  private static final Pattern PARTICIPANT = Pattern.compile("\\p{L}[\\p{L}\\p{M}/() -]*?(\\d+)");
  private static final Pattern EXTENSION =
      Pattern.compile("Extension granted until: (.*?)(?: -|$)");
  private static final Pattern FEEDBACK = Pattern.compile("(?i)feedback|retroalimentaci");
  private static final Set<String> YES =
      words(
          "yes ja oui sí sì si sim tak ano áno da да так kyllä igen evet ναι ya có 是 はい 예 네 כן نعم");
  private static final Set<String> NO =
      words(
          "no nein non nee não nie ne nej nei нет не ні ei nem nu hayır όχι tidak không 否 いいえ 아니오 아니요 לא لا");
  private static final String[] GROUP = {
    "Group", "Gruppe", "Groupe", "Grupo", "Groep", "Gruppo", "Grupa", "Grupp", "Skupina", "Ryhmä",
    "Группа"
  };

  private MoodleWorksheet() {}

  static boolean recognises(ExportTable table) {
    if (isEnglish(table)) {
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
    boolean english = isEnglish(table);
    if (english && !table.has("Last modified (grade)")) {
      throw new UsageException(
          "Moodle needs the column \"Last modified (grade)\". Download the worksheet again.");
    }
    if (table.has("Scale", "Skala", "Barème", "Escala")) {
      throw new UsageException("This assignment is graded on a scale. Tally writes points only.");
    }
    int column =
        table.column(
            wanted,
            i -> english ? i == table.indexOf("Grade") : precedesMaximum(table, i),
            title -> title);
    int lock = english ? table.indexOf("Grade can be changed") : translatedLock(table, column);
    if (lock < 0 && !english) {
      refuseUnreadLocks(table, column + 2);
    }
    List<StudentRow> students = new ArrayList<>();
    for (StudentRow student : students(table)) {
      boolean locked = lock >= 0 && NO.contains(NameMatching.plain(student.cells().get(lock)));
      students.add(locked ? student.held("has a locked grade") : student);
    }
    int maximum = english ? table.indexOf("Maximum grade") : column + 1;
    return new ImportTemplate(
        ExportKind.MOODLE_WORKSHEET,
        english,
        List.of(table.header()),
        students,
        column,
        points(students, maximum),
        feedbackColumn(table));
  }

  static List<StudentRow> students(ExportTable table) {
    boolean english = isEnglish(table);
    int identifier = Math.max(0, table.indexOf("Identifier"));
    int submitted = submittedColumn(table);
    List<StudentRow> students = new ArrayList<>();
    for (List<String> row : table.rows()) {
      Matcher participant = PARTICIPANT.matcher(NameMatching.trimmed(row.get(identifier)));
      boolean numbered = participant.matches();
      students.add(
          new StudentRow(
              row,
              english ? table.cell(row, "Full name") : translatedName(row),
              numbered ? participant.group(1) : "",
              english ? table.cells(row, "Email address", "ID number", "Username") : addresses(row),
              table.cell(row, GROUP),
              numbered ? null : "has an identifier that is not like \"Participant 1\"",
              ExportTable.cell(row, submitted),
              ownDueDate(table, row),
              english ? table.cell(row, "Status") : ""));
    }
    return students;
  }

  /** "Last modified (submission)" follows "Grade can be changed". */
  private static int submittedColumn(ExportTable table) {
    if (isEnglish(table)) {
      return table.indexOf("Last modified (submission)");
    }
    int grade =
        IntStream.range(0, table.header().size())
            .filter(i -> precedesMaximum(table, i))
            .findFirst()
            .orElse(-1);
    int lock = grade < 0 ? -1 : translatedLock(table, grade);
    return lock < 0 || lock + 1 == table.header().size() ? -1 : lock + 1;
  }

  /** An extension is told in the status, and an override of the due date in a column. */
  private static String ownDueDate(ExportTable table, List<String> row) {
    Matcher extension = EXTENSION.matcher(table.cell(row, "Status"));
    return extension.find() ? extension.group(1) : table.cell(row, "Due date");
  }

  /** In a translated worksheet the comments come last. */
  private static int feedbackColumn(ExportTable table) {
    if (isEnglish(table)) {
      return table.indexOf("Feedback comments");
    }
    int last = table.header().size() - 1;
    return FEEDBACK.matcher(table.header().get(last)).find() ? last : -1;
  }

  private static boolean isEnglish(ExportTable table) {
    return table.has("Identifier") && table.has("Grade");
  }

  /** "Grade can be changed" follows the maximum, or the workflow state that follows that. */
  private static int translatedLock(ExportTable table, int grade) {
    for (int i = grade + 2; i <= grade + 3 && i < table.header().size(); i++) {
      if (valuesOf(table, i).stream().allMatch(it -> YES.contains(it) || NO.contains(it))) {
        return i;
      }
    }
    return -1;
  }

  /** Two words there are a yes and a no, and nothing tells which is which. */
  private static void refuseUnreadLocks(ExportTable table, int column) {
    List<String> values = column < table.header().size() ? valuesOf(table, column) : List.of();
    if (values.size() == 2 && values.stream().allMatch(it -> it.matches("[\\p{L}\\p{M}]+"))) {
      throw new UsageException(
          "Tally cannot tell from \""
              + Printable.line(table.header().get(column))
              + "\" which grades are locked. Switch Moodle to English, and download the"
              + " worksheet again.");
    }
  }

  private static List<String> valuesOf(ExportTable table, int column) {
    return table.rows().stream()
        .map(row -> NameMatching.plain(row.get(column)))
        .distinct()
        .toList();
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" "));
  }

  private static String word(String identifier) {
    return NameMatching.plain(identifier).replaceFirst(" ?\\d+$", "");
  }

  private static boolean precedesMaximum(ExportTable table, int column) {
    return column > 0
        && column + 1 < table.header().size()
        && valuesOf(table, column + 1).size() == 1
        && DecimalStyle.isNumber(table.rows().get(0).get(column + 1));
  }

  /** The name comes second and an address after it, unless marking is anonymous. */
  private static String translatedName(List<String> row) {
    return addresses(row).isEmpty() ? "" : NameMatching.trimmed(row.get(1));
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
