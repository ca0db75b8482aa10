package tally.engine.assignment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tally.engine.export.gradebook.Roster;
import tally.engine.export.gradebook.StudentRow;
import tally.engine.export.gradebook.SubmissionName;
import tally.engine.text.CsvSheet;
import tally.engine.text.Printable;
import tally.protocol.util.UsageException;

/** A class list: a gradebook export, or a CSV file with a {@code student} column. */
record RosterFile(Roster roster, IdentityHashMap<StudentRow, String> places) {
  private static final TypedTable.Layout LAYOUT =
      new TypedTable.Layout(
          List.of(
              TypedTable.STUDENT,
              List.of("name", "full name", "student name"),
              List.of("first name"),
              List.of("last name", "surname"),
              List.of("email", "email address"),
              List.of("id", "student id", "lms id"),
              List.of("group", "team"),
              List.of("submitted", "submitted at", "handed in", "submission time")),
          columns -> columns.contains("student"),
          List.of(),
          cells -> false);

  static RosterFile read(Path file, List<SubmissionName> submissions) {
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
      return new RosterFile(exported.get(), places);
    }
    TypedTable table = TypedTable.read(name, bytes, LAYOUT);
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
        "");
  }
}
