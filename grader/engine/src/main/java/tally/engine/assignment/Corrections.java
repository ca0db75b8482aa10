package tally.engine.assignment;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tally.engine.model.AssignmentSummary;
import tally.engine.model.ExerciseSummary;
import tally.engine.model.ScoreMath;
import tally.engine.store.Correction;
import tally.engine.store.Enrolment;
import tally.engine.text.Printable;
import tally.protocol.util.UsageException;

/** Matches the rows of an overrides file to a class and its exercises. */
public final class Corrections {
  private final List<ExerciseSummary> exercises;
  private final List<AssignmentSummary.RubricItem> rubric;
  private final Predicate<String> inCourse;
  private final Consumer<String> log;

  /** The most that a score may be, by exercise, mark and total. */
  private final Map<String, BigDecimal> maxima = new LinkedHashMap<>();

  /**
   * Takes what a row may be about.
   *
   * @param inCourse whether an exercise exists though this run leaves it out; its rows are skipped
   */
  public Corrections(
      List<ExerciseSummary> exercises,
      @Nullable AssignmentSummary assignment,
      Predicate<String> inCourse,
      Consumer<String> log) {
    this.exercises = exercises;
    this.rubric = assignment == null ? List.of() : assignment.rubric();
    this.inCourse = inCourse;
    this.log = log;
    exercises.forEach(exercise -> maxima.put(exercise.id(), exercise.maxScore()));
    if (assignment != null) {
      assignment.marks().forEach(mark -> maxima.put(mark.name(), mark.maxScore()));
    }
    maxima.putIfAbsent(Correction.TOTAL, ScoreMath.sum(List.copyOf(maxima.values()), it -> it));
  }

  /** A row, and what it means for one student. */
  public record Match(OverridesFile.Row row, Correction correction) {}

  /** The corrections that apply to this run, by exact ids. A group's row gives one a member. */
  public List<Correction> match(List<OverridesFile.Row> rows, List<Enrolment> students) {
    return match(rows, new StudentFinder(students)).stream().map(Match::correction).toList();
  }

  /** The same, each with the row that it came from. */
  public List<Match> match(List<OverridesFile.Row> rows, StudentFinder finder) {
    List<Match> matched = new ArrayList<>();
    Map<List<String>, String> scored = new HashMap<>();
    Map<List<String>, Enrolment> corrected = new LinkedHashMap<>();
    for (OverridesFile.Row row : rows) {
      Correction typed = row.correction();
      String subject = subjectOf(row);
      if (subject == null || !isFilledIn(row, subject)) {
        continue;
      }
      for (Enrolment student : finder.find(row.where(), typed.student())) {
        List<String> cell = List.of(student.id(), subject);
        String earlier = typed.setsTheScore() ? scored.put(cell, row.where()) : null;
        if (earlier != null) {
          throw new UsageException(
              "%s: %s already has a score for %s in %s. Keep one."
                  .formatted(row.where(), student.id(), subject, earlier));
        }
        if (typed.changesTheGrade() && isExercise(subject)) {
          corrected.put(cell, student);
        }
        matched.add(new Match(row, priced(row).about(student.id(), subject)));
      }
    }
    corrected.forEach(
        (cell, student) -> {
          if (!finder.groupOf(student).stream()
              .allMatch(member -> corrected.containsKey(List.of(member.id(), cell.get(1))))) {
            log.accept(
                Printable.line(
                    "%s is corrected for %s but not for all of %s. To reach every member, name the group."
                        .formatted(cell.get(1), student.id(), student.group())));
          }
        });
    warnOfRepeats(matched);
    return List.copyOf(matched);
  }

  /** A row that names an item of the rubric takes its points, and its reason before its own. */
  private Correction priced(OverridesFile.Row row) {
    Correction typed = row.correction();
    String name = typed.item();
    if (name == null) {
      return typed;
    }
    for (AssignmentSummary.RubricItem item : rubric) {
      if (item.name().equalsIgnoreCase(name)) {
        String stop = typed.reason().isEmpty() || item.reason().matches("(?s).*\\p{P}") ? "" : ".";
        String reason = (item.reason() + stop + " " + typed.reason()).strip();
        return typed.withItem(item.name()).withAdjust(item.adjust()).withReason(reason);
      }
    }
    List<String> names = rubric.stream().map(AssignmentSummary.RubricItem::name).toList();
    throw new UsageException(
        Printable.line(
            "%s: the adjust \"%s\" is not a number of points, such as -1 or 0.5, nor an item of the assignment's rubric.%s"
                .formatted(
                    row.where(),
                    name,
                    names.isEmpty() ? "" : " It has " + String.join(", ", names) + ".")));
  }

  /** One marker's file may have begun as a copy of another's. */
  private void warnOfRepeats(List<Match> matched) {
    Map<Correction, Match> first = new HashMap<>();
    for (Match match : matched) {
      Correction row = match.correction();
      Match earlier = row.adjust() == null ? null : first.putIfAbsent(row.withSource(null), match);
      if (earlier != null && !Objects.equals(earlier.correction().source(), row.source())) {
        log.accept(
            Printable.line(
                "%s: %s has the same adjustment in %s. Both count."
                    .formatted(match.row().where(), row.student(), earlier.row().where())));
      }
    }
  }

  /** The exact id of what the row is about, or null for an exercise that this run leaves out. */
  private @Nullable String subjectOf(OverridesFile.Row row) {
    String typed = row.correction().exercise();
    Optional<String> known = maxima.keySet().stream().filter(typed::equalsIgnoreCase).findFirst();
    if (known.isPresent()) {
      return known.get();
    }
    if (typed.equalsIgnoreCase(Correction.SETTLED.strip())) {
      return Correction.SETTLED;
    }
    String problem = row.where() + ": this run has no exercise \"" + Printable.line(typed) + "\".";
    if (!inCourse.test(typed)) {
      throw new UsageException(problem + " It has " + String.join(", ", maxima.keySet()) + ".");
    }
    log.accept(problem + " The row is not used.");
    return null;
  }

  /** Checks the row's values. A mark's row may be blank, as in a sheet that is half filled in. */
  private boolean isFilledIn(OverridesFile.Row row, String subject) {
    Correction typed = row.correction();
    if (subject.equals(Correction.SETTLED)) {
      if (typed.changesTheGrade()) {
        throw new UsageException(
            row.where()
                + ": a row that settles a note has no points. Give them a row of their own.");
      }
      return true;
    }
    BigDecimal most = Objects.requireNonNull(maxima.get(subject));
    if (typed.score() != null && typed.score().compareTo(most) > 0) {
      throw new UsageException(
          "%s: the score %s is above the %s points of %s. For a bonus, use the column adjust."
              .formatted(
                  row.where(), ScoreMath.plain(typed.score()), ScoreMath.plain(most), subject));
    }
    if (typed.excused() && (isExercise(subject) || !subject.equals(Correction.TOTAL))) {
      throw new UsageException(
          row.where() + ": EX excuses from the whole assignment. Write total as its exercise.");
    }
    boolean blank = !typed.changesTheGrade() && typed.reason().isEmpty();
    if (blank && isExercise(subject)) {
      throw new UsageException(
          row.where() + ": the score is missing. Give a score, an adjust or a reason.");
    }
    return !blank;
  }

  private boolean isExercise(String id) {
    return exercises.stream().anyMatch(exercise -> exercise.id().equals(id));
  }
}
