package tally.engine.assignment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import tally.engine.export.gradebook.Roster;
import tally.engine.export.gradebook.StudentRow;
import tally.engine.export.gradebook.SubmissionName;
import tally.engine.text.CsvSheet;
import tally.engine.text.Printable;
import tally.engine.text.Spelling;
import tally.protocol.util.UsageException;

/** A class list: a gradebook export, or a CSV file with a {@code student} column. */
record RosterFile(Roster roster, IdentityHashMap<StudentRow, String> places) {
  private static final List<String> GROUP = List.of("group", "team");
  private static final List<String> SUBMITTED =
      List.of("submitted", "submitted at", "handed in", "submission time");
  private static final TypedTable.Layout LAYOUT =
      new TypedTable.Layout(
          List.of(
              TypedTable.STUDENT,
              List.of("name", "full name", "student name"),
              List.of("first name"),
              List.of("last name", "surname"),
              List.of("email", "email address"),
              List.of("id", "student id", "lms id"),
              GROUP,
              SUBMITTED),
          columns -> columns.contains("student"),
          "student, name, group, submitted",
          List.of("student", "name", "group", "submitted"),
          List.of(),
          cells -> false);

  static RosterFile read(Path file, List<SubmissionName> submissions, Consumer<String> log) {
    String name = file.toString();
    byte[] bytes = TypedTable.bytesOf(file);
    CsvSheet sheet = CsvSheet.read(name, bytes, null);
    IdentityHashMap<StudentRow, String> places = new IdentityHashMap<>();
    Optional<Roster> exported = Roster.ofExport(sheet, submissions);
    if (exported.isPresent()) {
      IdentityHashMap<List<String>, Integer> lines = new IdentityHashMap<>();
      for (int i = 0; i < sheet.rows().size(); i++) {
        lines.put(sheet.rows().get(i), sheet.lines().get(i));
      }
      exported
          .get()
          .rows()
          .forEach(row -> places.put(row, name + ", line " + lines.get(row.cells())));
      warnOfNearMisses(name, exported.get(), log);
      return new RosterFile(exported.get(), places);
    }
    TypedTable table =
        TypedTable.read(name, bytes, LAYOUT, sheet.rows().isEmpty() ? refusedBelow -> {} : log);
    if (table.rows().isEmpty() || !table.rows().get(0).headed()) {
      throw new UsageException(
          name
              + " lists no students under a header that Tally knows. Give a gradebook export, or a"
              + " CSV file with the column student, and optionally name, group and submitted.");
    }
    List<StudentRow> rows = new ArrayList<>();
    Map<String, String> seen = new HashMap<>();
    for (TypedTable.Row typed : table.rows()) {
      StudentRow row = studentOf(typed, table.separator());
      String earlier = seen.put(row.key(), typed.where());
      if (earlier != null) {
        throw typed.error(Printable.line(row.key()) + " is also in " + earlier + ". Keep one.");
      }
      rows.add(row);
      places.put(row, typed.where());
    }
    return new RosterFile(Roster.ofList(rows, submissions), places);
  }

  String where(StudentRow row) {
    return places.getOrDefault(row, "The roster");
  }

  /** An export has many columns of the site's own, so only those that a TA may have added count. */
  private static void warnOfNearMisses(String name, Roster export, Consumer<String> log) {
    for (List<String> words : List.of(GROUP, SUBMITTED)) {
      for (String header : export.header()) {
        if (Spelling.closest(header.strip(), words).isPresent()
            && !header.matches(".*[|<(:].*") // A column of grades, such as "Group work (5521)".
            && export.rows().stream()
                .allMatch(row -> (words.equals(GROUP) ? row.group() : row.submitted()).isEmpty())
            && !header.strip().equalsIgnoreCase(words.get(0))) {
          log.accept(
              "%s: the column \"%s\" is not read. To have it read, call it %s."
                  .formatted(name, Printable.line(header), words.get(0)));
        }
      }
    }
  }

  private static StudentRow studentOf(TypedTable.Row row, char separator) {
    String student = row.text("student", separator);
    if (student.isEmpty()) {
      throw row.error("the student is missing. Give an id, a login or a name.");
    }
    String name = row.text("name", separator);
    return new StudentRow(
        row.cells(),
        name.isEmpty() ? (row.cell("first name") + " " + row.cell("last name")).strip() : name,
        student,
        Stream.of(student, row.cell("email"), row.cell("id")).filter(it -> !it.isEmpty()).toList(),
        row.text("group", separator),
        null,
        row.text("submitted", separator),
        "",
        "");
  }
}
