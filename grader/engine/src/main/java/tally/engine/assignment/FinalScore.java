package tally.engine.assignment;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tally.engine.export.gradebook.NameMatching;
import tally.engine.model.Adjustment;
import tally.engine.model.AssignmentSummary;
import tally.engine.model.ExerciseResult;
import tally.engine.model.ExerciseSummary;
import tally.engine.model.FinalGrade;
import tally.engine.model.Fingerprint;
import tally.engine.model.MarkResult;
import tally.engine.model.ScoreMath;
import tally.engine.model.StaffComment;
import tally.engine.model.SubmissionResult;
import tally.engine.store.Correction;
import tally.engine.store.Enrolment;
import tally.engine.store.Manifest;
import tally.protocol.outcome.ExerciseStatus;

/**
 * Takes one student from the measured scores to the final one. The order is: override or adjust
 * each exercise, add the marks, take the late penalty, adjust the total.
 */
public final class FinalScore {

  private final Enrolment student;
  private final List<Correction> unused;
  private final List<Adjustment> steps = new ArrayList<>();
  private final List<String> attention = new ArrayList<>();
  private BigDecimal score = BigDecimal.ZERO;

  private FinalScore(Enrolment student, List<Correction> corrections) {
    this.student = student;
    this.unused = new ArrayList<>(corrections);
    unused.removeIf(row -> !row.changesTheGrade());
  }

  /**
   * The student's row of the results.
   *
   * @param measured the result of the work that counts for them
   * @param corrections this student's alone
   */
  public static SubmissionResult of(
      Enrolment student,
      SubmissionResult measured,
      List<AssignmentSummary.Mark> marks,
      List<Correction> corrections) {
    FinalScore sum = new FinalScore(student, corrections);
    List<ExerciseResult> exercises =
        measured.exercises().stream().map(sum::asTheGroups).map(sum::corrected).toList();
    BigDecimal subtotal = ScoreMath.sum(exercises, ExerciseResult::score);
    sum.score = subtotal;
    List<MarkResult> given =
        marks.stream().map(it -> new MarkResult(it.name(), null, it.maxScore(), false)).toList();
    Optional<Correction> excuse = corrections.stream().filter(Correction::excused).findFirst();
    if (excuse.isPresent()) {
      sum.step(BigDecimal.ZERO, sentence("Excused", excuse.get()));
    } else {
      sum.attention.addAll(student.attention());
      given = marks.stream().map(sum::addMark).toList();
      sum.steps.replaceAll(step -> new Adjustment(step.points(), step.reason(), true));
      sum.takePenalty();
      sum.correctTotal();
    }
    List<String> settled =
        corrections.stream().filter(Correction::settles).map(Correction::reason).toList();
    FinalGrade grade =
        new FinalGrade(
            student.name(),
            student.group(),
            student.workOf(),
            List.copyOf(sum.steps),
            comments(corrections),
            student.fixes(),
            given,
            settled,
            excuse.isPresent() ? null : ScoreMath.tidy(sum.score),
            ScoreMath.tidy(
                measured.maxScore().add(ScoreMath.sum(marks, AssignmentSummary.Mark::maxScore))));
    Enrolment.Lateness lateness = student.lateness();
    boolean explained = lateness.costs() || lateness.reason().isEmpty();
    return new SubmissionResult(
        student.id(),
        student.lmsId(),
        lateness.late(),
        subtotal,
        measured.maxScore(),
        joined(
            measured.notes(),
            joined(explained ? List.of() : List.of(lateness.reason()), sum.attention)),
        joined(measured.attention(), sum.attention).stream().filter(grade::leavesOpen).toList(),
        exercises,
        grade);
  }

  /** The ids of the students who are still owed a mark. That does not rest on what was measured. */
  public static List<String> awaitingMarks(Manifest.Run run) {
    Map<String, List<Correction>> rows =
        run.corrections().stream().collect(Collectors.groupingBy(Correction::student));
    SubmissionResult blank = nothing("", run.exercises());
    return run.students().stream()
        .map(it -> of(it, blank, run.marks(), rows.getOrDefault(it.id(), List.of())))
        .filter(it -> it.finalGrade().marks().stream().anyMatch(MarkResult::pending))
        .map(SubmissionResult::id)
        .toList();
  }

  /** What stands for the measured result of a student who handed in nothing. */
  public static SubmissionResult nothing(String id, List<ExerciseSummary> exercises) {
    BigDecimal zero = ScoreMath.ZERO;
    List<ExerciseResult> missing =
        exercises.stream()
            .map(
                it ->
                    new ExerciseResult(
                        it.id(),
                        ExerciseStatus.MISSING,
                        zero,
                        it.maxScore(),
                        "Nothing was handed in.",
                        List.of(),
                        null,
                        List.of(),
                        null,
                        List.of(),
                        null))
            .toList();
    BigDecimal most = ScoreMath.sum(exercises, ExerciseSummary::maxScore);
    return new SubmissionResult(id, null, null, zero, most, List.of(), List.of(), missing, null);
  }

  /** Members of one group are one author, and so never copy from each other. */
  private ExerciseResult asTheGroups(ExerciseResult measured) {
    Fingerprint print = measured.fingerprint();
    String group = student.group();
    return print == null || group == null
        ? measured
        : measured.with(print.withAuthor("group " + NameMatching.key(group)));
  }

  private ExerciseResult corrected(ExerciseResult measured) {
    List<Correction> rows = take(measured.id());
    if (rows.isEmpty()) {
      return measured;
    }
    BigDecimal set = rows.get(0).score();
    if (set == null && measured.status() == ExerciseStatus.GRADER_ERROR) {
      // Its 0 is no grade, and adjusting it would make it one.
      attention.add("The adjustment of " + measured.id() + " waits until the exercise is graded.");
      return measured;
    }
    BigDecimal points = set == null ? measured.score() : set;
    List<String> reasons = new ArrayList<>();
    for (Correction row : rows) {
      BigDecimal adjust = row.adjust();
      points = adjust == null ? points : points.add(adjust);
      reasons.add(
          adjust == null || (rows.size() == 1 && set == null)
              ? row.reason()
              : (row.reason() + " (" + ScoreMath.signed(adjust) + ")").strip());
    }
    reasons.removeIf(String::isEmpty);
    return measured.overridden(
        ScoreMath.tidy(points.max(BigDecimal.ZERO)), String.join("; ", reasons));
  }

  private MarkResult addMark(AssignmentSummary.Mark mark) {
    List<Correction> rows = take(mark.name());
    BigDecimal before = score;
    boolean given = false;
    for (Correction row : rows) {
      if (row.score() != null) {
        String outOf = ScoreMath.plain(row.score()) + " of " + ScoreMath.plain(mark.maxScore());
        step(row.score(), sentence(mark.name() + ", " + outOf, row));
      }
      if (row.adjust() != null) {
        step(row.adjust(), sentence(mark.name() + ", adjusted", row));
      }
      given |= row.score() != null || score.compareTo(before) > 0;
    }
    if (score.compareTo(before) < 0) {
      step(before.subtract(score), "A mark is never below 0.");
    }
    MarkResult result =
        new MarkResult(
            mark.name(),
            given ? ScoreMath.tidy(score.subtract(before)) : null,
            mark.maxScore(),
            !given && student.workOf() != null);
    if (result.pending()) {
      attention.add(result.reminder());
    }
    return result;
  }

  private void takePenalty() {
    Enrolment.Lateness lateness = student.lateness();
    if (lateness.costs()) {
      step(lateness.penaltyOn(score).negate(), lateness.reason());
    }
  }

  private void correctTotal() {
    for (Correction row : take(Correction.TOTAL)) {
      if (row.score() != null) {
        String what = "The total was set to " + ScoreMath.plain(row.score());
        step(row.score().subtract(score), sentence(what, row));
      }
      if (row.adjust() != null) {
        step(row.adjust(), row.reason().isEmpty() ? "Adjusted by the course staff." : row.reason());
      }
    }
    if (score.signum() < 0) {
      step(score.negate(), "A grade is never below 0.");
    }
  }

  /** The rows about this, with the one that sets its score first. Each row is taken once. */
  private List<Correction> take(String subject) {
    List<Correction> rows =
        unused.stream()
            .filter(row -> row.exercise().equals(subject))
            .sorted(Comparator.comparing(row -> row.score() == null))
            .toList();
    unused.removeAll(rows);
    return rows;
  }

  private void step(BigDecimal points, String reason) {
    steps.add(new Adjustment(ScoreMath.tidy(points), reason, false));
    score = score.add(points);
  }

  private static List<StaffComment> comments(List<Correction> corrections) {
    return corrections.stream()
        .filter(row -> !row.settles())
        .filter(row -> !row.changesTheGrade() || row.place() != null)
        .map(FinalScore::commentOf)
        .toList();
  }

  /** The row's reason as the student reads it. */
  public static StaffComment commentOf(Correction row) {
    String about = row.exercise().equals(Correction.TOTAL) ? null : row.exercise();
    return new StaffComment(about, row.reason(), row.place(), row.adjust());
  }

  private static String sentence(String what, Correction row) {
    return row.reason().isEmpty() ? what : what + ": " + row.reason();
  }

  private static List<String> joined(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
