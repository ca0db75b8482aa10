package tally.engine.export.gradebook;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Moodle's export of the whole gradebook. It gives no points and no participant numbers. */
final class MoodleExport {
  private static final String[] ADDRESS = {
    "Email address", "E-Mail-Adresse", "Adresse de courriel", "Dirección de correo"
  };
  private static final String[] NUMBER = {
    "ID number",
    "ID-Nummer",
    "Matrikelnummer",
    "Numéro d'identification",
    "Numéro d’identification",
    "Número de ID"
  };
  private static final String[] LOGIN = {"Username", "Anmeldename"};
  private static final String[] FIRST_NAME = {"First name", "Vorname", "Prénom", "Nombre"};
  private static final String[] LAST_NAME = {
    "Last name", "Surname", "Nachname", "Nom", "Nom de famille", "Apellido(s)", "Apellidos"
  };
  private static final String[] NOT_GRADES = {
    "Institution", "Department", "Course total (Real)", "Last downloaded from this course"
  };

  /** Such as "Assignment: Lab 2 (Real)". An item that a teacher added by hand has no kind. */
  private static final Pattern ITEM =
      Pattern.compile("(?:\\p{L}+ ?: )?(.*) \\((?:Real|Punkte|Brut|Valeur)\\)");

  private MoodleExport() {}

  static boolean recognises(ExportTable table) {
    return isEnglish(table) || (table.has(FIRST_NAME) && (table.has(ADDRESS) || table.has(NUMBER)));
  }

  static ImportTemplate read(ExportTable table, String wanted) {
    List<String> header = table.header();
    int column =
        table.column(
            wanted,
            i -> isGrade(table, header.get(i)),
            title -> ITEM.matcher(title).replaceFirst("$1"));
    int feedback =
        table.indexOf(header.get(column).replaceFirst("\\([^()]*\\)\\s*$", "(Feedback)"));
    return new ImportTemplate(
        ExportKind.MOODLE_GRADES,
        isEnglish(table),
        List.of(header),
        students(table),
        column,
        null,
        feedback == column ? -1 : feedback);
  }

  static List<StudentRow> students(ExportTable table) {
    List<StudentRow> students = new ArrayList<>();
    for (List<String> row : table.rows()) {
      List<String> keys =
          Stream.of(ADDRESS, NUMBER, LOGIN)
              .flatMap(names -> table.cells(row, names).stream())
              .toList();
      String name = (table.cell(row, FIRST_NAME) + " " + table.cell(row, LAST_NAME)).strip();
      // One row without an identifier would abort the whole import.
      students.add(
          StudentRow.of(row, name, "", keys).held(keys.isEmpty() ? "has no identifier" : null));
    }
    return students;
  }

  private static boolean isEnglish(ExportTable table) {
    return table.has(ADDRESS[0], NUMBER[0]);
  }

  private static boolean isGrade(ExportTable table, String header) {
    if (!isEnglish(table)) {
      return ITEM.matcher(NameMatching.trimmed(header)).matches();
    }
    ExportTable alone = new ExportTable(List.of(header), List.of());
    return Stream.of(ADDRESS, NUMBER, LOGIN, FIRST_NAME, LAST_NAME, NOT_GRADES)
            .noneMatch(alone::has)
        && !header.matches(".*\\((Percentage|Letter|Feedback)\\)");
  }
}
