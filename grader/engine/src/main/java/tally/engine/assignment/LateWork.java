package tally.engine.assignment;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tally.engine.export.gradebook.StudentRow;
import tally.engine.model.Submission;
import tally.engine.store.Enrolment;
import tally.engine.text.Printable;
import tally.engine.text.WrittenTime;
import tally.protocol.util.UsageException;

/** Settles how late each person's work was, from the download, the roster and the extensions. */
final class LateWork {
  private static final int MOST_NAMED = 5;
  private static final TypedTable.Layout EXTENSIONS =
      new TypedTable.Layout(
          List.of(
              TypedTable.STUDENT,
              List.of(
                  "due",
                  "due date",
                  "new due",
                  "new due date",
                  "deadline",
                  "until",
                  "extension",
                  "date")),
          columns -> columns.containsAll(List.of("student", "due")),
          List.of("student", "due"),
          cells -> false);

  private final Deadline deadline;
  private final @Nullable RosterFile roster;
  private final TimeCells rosterTimes;

  /** By the id of the work: a group's members share its time and its extension. */
  private final Map<String, Instant> extensions = new HashMap<>();

  private final Map<String, Instant> listedTimes = new HashMap<>();
  private final Set<String> timedByOwner = new HashSet<>();
  private final List<String> untimed = new ArrayList<>();

  LateWork(
      AssignmentFile assignment,
      Deadline deadline,
      @Nullable RosterFile roster,
      List<RosterJoin.Match> matches,
      StudentFinder finder) {
    this.deadline = deadline;
    this.roster = roster;
    this.rosterTimes = new TimeCells(assignment, deadline.zone());
    assignment
        .path("extensions")
        .ifPresent(
            file -> readExtensions(file, new TimeCells(assignment, deadline.zone()), finder));
    matches.forEach(this::readListedTime);
  }

  Enrolment.Lateness judge(RosterJoin.Match match, Submission work, Consumer<String> attention) {
    Instant time = listedTimes.get(work.id());
    if (time == null && work.origin().timeDoubt() != null) {
      throw new UsageException(Printable.line(work.id() + ": " + work.origin().timeDoubt()));
    }
    if (time == null) {
      time = work.origin().handedIn(deadline.zone()).orElse(null);
    }
    if (time == null) {
      if (work.late() == null) {
        untimed.add(match.student().id());
      } else if (work.late() && deadline.policy() != null) {
        attention.accept(
            "Marked late, but the time handed in is not known, so nothing was taken off. The"
                + " roster's column submitted can give it.");
      }
      return Enrolment.Lateness.marked(work.late());
    }
    Instant extension = extensions.get(work.id());
    Enrolment.Lateness lateness = deadline.judge(time, extension, attention);
    if (lateness.percent() != null && extension == null && isExtendedOnTheSite(match.row())) {
      attention.accept(
          "The course site shows an extension that the extensions file lacks, so it was not applied.");
    }
    return lateness;
  }

  /** Tells of the work that was judged with neither a time nor the site's word on lateness. */
  void warnOfUntimed(Consumer<String> log) {
    if (!untimed.isEmpty()) {
      String more =
          untimed.size() > MOST_NAMED ? " and " + (untimed.size() - MOST_NAMED) + " more" : "";
      log.accept(
          Printable.line(
              "No time handed in is known for "
                  + untimed.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                  + more
                  + ", so nothing is taken off for lateness. A Moodle worksheet as the roster gives"
                  + " the times, and so does a roster's column submitted."));
    }
  }

  private boolean isExtendedOnTheSite(@Nullable StudentRow row) {
    return row != null
        && WrittenTime.readings(row.siteDue(), null).stream()
            .anyMatch(due -> TimeCells.asDeadline(due, deadline.zone()).isAfter(deadline.due()));
  }

  /** The time on the row of the member who handed in wins. Of the others', the earliest does. */
  private void readListedTime(RosterJoin.Match match) {
    StudentRow row = match.row();
    String work = match.student().workOf();
    if (roster == null
        || row == null
        || work == null
        || row.submitted().matches("(?i)[-–—]?|n/?a")) {
      return;
    }
    Instant time = rosterTimes.handedIn(roster.where(row), row.submitted());
    if (work.equals(match.student().id())) {
      listedTimes.put(work, time);
      timedByOwner.add(work);
    } else if (!timedByOwner.contains(work)) {
      listedTimes.merge(work, time, (one, other) -> one.isBefore(other) ? one : other);
    }
  }

  private void readExtensions(Path file, TimeCells times, StudentFinder finder) {
    TypedTable table = TypedTable.read(file.toString(), TypedTable.bytesOf(file), EXTENSIONS);
    Map<String, String> seen = new HashMap<>();
    for (TypedTable.Row row : table.rows()) {
      String text = row.text("due", table.separator());
      if (text.isEmpty() && row.headed()) {
        continue; // A sheet may list the whole class.
      }
      if (row.cell("student").isEmpty() || text.isEmpty()) {
        throw row.error("give both the student and the due date. The columns are student, due.");
      }
      if (!row.headed() && seen.isEmpty() && text.chars().noneMatch(Character::isDigit)) {
        throw row.error("if this line is the header, name its columns student, due.");
      }
      Instant due = times.deadline(row.where(), text);
      if (due.isBefore(deadline.due())) {
        throw row.error(
            "the extension to %s ends before the assignment is due, at %s. Correct the date."
                .formatted(deadline.shown(due), deadline.shown(deadline.due())));
      }
      List<Enrolment> named = finder.find(row.where(), row.cell("student"));
      String earlier = seen.put(named.stream().map(Enrolment::id).toList().toString(), row.where());
      if (earlier != null) {
        throw row.error(
            Printable.line(row.cell("student"))
                + " already has an extension in "
                + earlier
                + ". Keep one.");
      }
      finder.groupOf(named.get(0)).stream()
          .map(Enrolment::workOf)
          .filter(Objects::nonNull)
          .forEach(
              work ->
                  extensions.merge(work, due, (one, other) -> one.isAfter(other) ? one : other));
    }
  }
}
