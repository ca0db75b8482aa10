package tally.engine.assignment;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import tally.engine.store.Enrolment;
import tally.engine.text.Placeholder;
import tally.engine.text.Printable;
import tally.engine.text.WrittenTime;

/** Reads the students' own due dates. */
final class ExtensionsFile {
  /** Beside an old date, the new one is meant. */
  private static final String DUE = "new due date";

  private static final TypedTable.Layout LAYOUT =
      new TypedTable.Layout(
          List.of(
              TypedTable.STUDENT,
              List.of(
                  DUE,
                  "new due",
                  "new deadline",
                  "extended due date",
                  "extended deadline",
                  "extended to",
                  "due",
                  "due date",
                  "deadline",
                  "until",
                  "extension",
                  "date"),
              List.of("time", "due time")),
          columns -> columns.containsAll(List.of("student", DUE)),
          "student, due, time",
          List.of(DUE),
          List.of("student", DUE),
          cells -> false);

  private ExtensionsFile() {}

  /** Each due time, by the id of the work. One member's extension covers the group. */
  static Map<String, Instant> read(
      Path file, Deadline deadline, TimeCells times, StudentFinder finder, Consumer<String> log) {
    TypedTable table = TypedTable.read(file.toString(), TypedTable.bytesOf(file), LAYOUT, log);
    Map<String, Instant> extensions = new HashMap<>();
    Map<String, String> seen = new HashMap<>();
    for (TypedTable.Row row : table.rows()) {
      String text = row.text(DUE, table.separator());
      if (Placeholder.standsForNothing(text) && row.headed()) {
        continue; // A sheet may list the whole class.
      }
      if (row.cell("student").isEmpty() || text.isEmpty()) {
        throw row.error("give both the student and the due date. The columns are student, due.");
      }
      if (!row.headed() && seen.isEmpty() && text.chars().noneMatch(Character::isDigit)) {
        throw row.error("if this line is the header, name its columns student, due.");
      }
      Instant due = times.deadline(row.where(), withTimeOfDay(text, row, log));
      if (due.isBefore(deadline.due())) {
        throw row.error(
            "the extension to %s ends before the assignment is due, at %s. Correct the date."
                .formatted(deadline.shown(due), deadline.shown(deadline.due())));
      }
      List<Enrolment> named = finder.find(row.where(), row.cell("student"));
      String earlier = seen.put(named.stream().map(Enrolment::id).toList().toString(), row.where());
      if (earlier != null) {
        throw row.error(
            "%s already has an extension in %s. Keep one."
                .formatted(Printable.line(row.cell("student")), earlier));
      }
      finder.groupOf(named.get(0)).stream()
          .map(Enrolment::workOf)
          .filter(Objects::nonNull)
          .forEach(
              work -> extensions.merge(work, due, BinaryOperator.maxBy(Comparator.naturalOrder())));
    }
    return extensions;
  }

  private static String withTimeOfDay(String date, TypedTable.Row row, Consumer<String> log) {
    String time = row.cell("time");
    if (Placeholder.standsForNothing(time)) {
      return date;
    }
    String joined = date + " " + time;
    if (WrittenTime.readings(date, null).stream().allMatch(it -> it.time() == null)
        && WrittenTime.readings(joined, null).stream().anyMatch(it -> it.time() != null)) {
      return joined;
    }
    log.accept(
        Printable.line(
            "%s: \"%s\" in the column time is not read. Write the day under due, and a time such as 12:00 under time."
                .formatted(row.where(), time)));
    return date;
  }
}
