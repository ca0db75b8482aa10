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
      List<AssignmentSummary.Mark> marks,
      Predicate<String> inCourse,
      Consumer<String> log) {
    this.exercises = exercises;
    this.inCourse = inCourse;
    this.log = log;
    exercises.forEach(exercise -> maxima.put(exercise.id(), exercise.maxScore()));
    marks.forEach(mark -> maxima.put(mark.name(), mark.maxScore()));
    maxima.putIfAbsent(Correction.TOTAL, ScoreMath.sum(List.copyOf(maxima.values()), it -> it));
  }

  /** The corrections that apply to this run, by exact ids. A group's row gives one a member. */
  public List<Correction> match(List<OverridesFile.Row> rows, List<Enrolment> students) {
    StudentFinder finder = new StudentFinder(students);
    List<Correction> matched = new ArrayList<>();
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
        String earlier =
            typed.score() != null || typed.excused() ? scored.put(cell, row.where()) : null;
        if (earlier != null) {
          throw new UsageException(
              "%s: %s already has a score for %s in %s. Keep one."
                  .formatted(row.where(), student.id(), subject, earlier));
        }
        if (typed.changesTheGrade() && isExercise(subject)) {
          corrected.put(cell, student);
        }
        matched.add(typed.about(student.id(), subject));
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
    return List.copyOf(matched);
  }

  /** The exact id of what the row is about, or null for an exercise that this run leaves out. */
  private @Nullable String subjectOf(OverridesFile.Row row) {
    String typed = row.correction().exercise();
    Optional<String> known = maxima.keySet().stream().filter(typed::equalsIgnoreCase).findFirst();
    if (known.isPresent()) {
      return known.get();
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
    BigDecimal most = Objects.requireNonNull(maxima.get(subject));
    if (typed.score() != null && typed.score().compareTo(most) > 0) {
      throw new UsageException(
          "%s: the score %s is above the %s points of %s. For a bonus, use the column adjust."
              .formatted(row.where(), plain(typed.score()), plain(most), subject));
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

  static String plain(BigDecimal points) {
    return points.stripTrailingZeros().toPlainString();
  }
}
