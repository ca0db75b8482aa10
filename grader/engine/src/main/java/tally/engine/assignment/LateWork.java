package tally.engine.assignment;

import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.engine.export.gradebook.StudentRow;
import tally.engine.model.Submission;
import tally.engine.store.Enrolment;
import tally.engine.text.Placeholder;
import tally.engine.text.Printable;
import tally.engine.text.WrittenTime;
import tally.protocol.source.SourceFile;
import tally.protocol.util.UsageException;

/** Settles how late each person's work was, from the download, the roster and the extensions. */
final class LateWork {
  private static final int MOST_NAMED = 5;

  private final Deadline deadline;
  private final Arrivals arrivals;

  /** By the id of the work: a group's members share its extension. */
  private final Map<String, Instant> extensions;

  private final Set<String> untimed = new LinkedHashSet<>();

  LateWork(
      AssignmentFile assignment,
      Deadline deadline,
      @Nullable RosterFile roster,
      List<RosterJoin.Match> matches,
      StudentFinder finder,
      Consumer<String> log) {
    this.deadline = deadline;
    this.arrivals = new Arrivals(deadline.zone());
    this.extensions =
        assignment
            .path("extensions")
            .map(
                file ->
                    ExtensionsFile.read(
                        file, deadline, new TimeCells(assignment, deadline.zone()), finder, log))
            .orElse(Map.of());
    TimeCells times = new TimeCells(assignment, deadline.zone());
    for (RosterJoin.Match match : matches) {
      StudentRow row = match.row();
      String work = match.student().workOf();
      if (roster != null
          && row != null
          && work != null
          && !Placeholder.standsForNothing(row.submitted())) {
        arrivals.list(match.student(), work, times.handedIn(roster.where(row), row.submitted()));
      }
    }
  }

  /**
   * Work is as early as the first arrival of the code that is graded.
   *
   * @param groups all that the student's group handed in, this work included
   * @param graded the files of the work that are graded
   */
  Enrolment.Lateness judge(
      RosterJoin.Match match,
      Submission work,
      List<Submission> groups,
      Supplier<List<SourceFile>> graded,
      Consumer<String> attention) {
    Instant last = arrivals.last(work).orElse(null);
    if (last == null) {
      return withoutTime(match, work, attention);
    }
    Instant extension = extensions.get(work.id());
    boolean mayBeEarlier = groups.size() > 1 || !work.origin().attempts().isEmpty();
    Instant time =
        mayBeEarlier && last.isAfter(deadline.due())
            ? arrivals.first(graded.get(), groups, last)
            : last;
    Enrolment.Lateness lateness = deadline.judge(time, extension, attention);
    if (arrivals
        .claimedByMember(work)
        .filter(it -> it.isBefore(time) && judgedApart(it, time, extension))
        .isPresent()) {
      attention.accept(
          "The roster gives an earlier time for a member of the group, but the download holds no code from then, so that time was not used.");
    }
    StudentRow row = match.row();
    if (row != null && hasOwnDueDate(row)) {
      if (lateness.costs() && extension == null) {
        attention.accept(
            "The course site shows an extension that the extensions file lacks, so it was not applied.");
      }
    } else if (row != null
        && new MoodleStatus(row.status())
            .nearestFit(last, deadline.due())
            .filter(it -> judgedApart(it, last, extension))
            .isPresent()) {
      attention.accept(
          ("Moodle says \"%s\", which does not fit the time that was used, %s. The due dates or the time zones may"
                  + " differ. A column submitted in the roster settles it.")
              .formatted(row.status(), deadline.shown(last)));
    }
    return lateness;
  }

  private Enrolment.Lateness withoutTime(
      RosterJoin.Match match, Submission work, Consumer<String> attention) {
    if (work.origin().timeDoubt() != null) {
      throw new UsageException(Printable.line(work.id() + ": " + work.origin().timeDoubt()));
    }
    if (work.late() == null) {
      untimed.add(match.student().id());
    } else if (work.late() && deadline.policy() != null) {
      attention.accept(
          "Marked late, but the time handed in is not known, so nothing was taken off. The"
              + " roster's column submitted can give it.");
    }
    return Enrolment.Lateness.marked(work.late());
  }

  /** Whether it matters which of two times is the true one. */
  private boolean judgedApart(Instant one, Instant other, @Nullable Instant extension) {
    return Stream.of(one, other)
            .map(time -> deadline.judge(time, extension, untold -> {}))
            .map(it -> Arrays.<@Nullable Object>asList(it.late(), it.percent(), it.points()))
            .distinct()
            .count()
        > 1;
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

  private boolean hasOwnDueDate(StudentRow row) {
    return WrittenTime.readings(row.siteDue(), null).stream()
        .anyMatch(due -> TimeCells.asDeadline(due, deadline.zone()).isAfter(deadline.due()));
  }
}
