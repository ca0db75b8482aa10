package tally.engine.report;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import tally.engine.model.CheckResult;
import tally.engine.model.ExerciseResult;
import tally.engine.model.ExerciseSummary;
import tally.engine.model.GradingNote;
import tally.engine.model.Results;
import tally.engine.model.ScoreMath;
import tally.engine.model.ScoreOverride;
import tally.engine.model.SubmissionResult;
import tally.engine.report.summary.Wording;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.outcome.Visibility;

/**
 * Removes hidden checks from a result before a student sees it. All that remains of them is their
 * number. Filtering a second time changes nothing.
 */
public final class StudentView {
  private StudentView() {}

  public static SubmissionResult of(SubmissionResult whole) {
    List<ExerciseResult> shown = whole.exercises().stream().map(StudentView::of).toList();
    Set<GradingNote> withheld = new HashSet<>(GradingNote.of(whole.exercises()));
    GradingNote.of(shown).forEach(withheld::remove);
    Set<String> texts = withheld.stream().map(GradingNote::text).collect(Collectors.toSet());
    return with(whole, shown, note -> !texts.contains(note));
  }

  /** The view of a run of one student, whose exercises are worth what that student can see. */
  public static Results of(Results results) {
    List<SubmissionResult> views = results.submissions().stream().map(StudentView::of).toList();
    List<ExerciseSummary> exercises =
        results.exercises().stream().map(summary -> worthWhatIsShown(summary, views)).toList();
    return new Results(
        results.formatVersion(),
        results.seed(),
        results.exercisesInferred(),
        exercises,
        views,
        null);
  }

  /** The same results, with these students' checks that wait for the due date made visible. */
  public static Results pastDueDate(Results results, Predicate<String> students) {
    return new Results(
        results.formatVersion(),
        results.seed(),
        results.exercisesInferred(),
        results.exercises(),
        results.submissions().stream()
            .map(it -> students.test(it.id()) ? pastDueDate(it) : it)
            .toList(),
        results.assignment());
  }

  private static SubmissionResult pastDueDate(SubmissionResult result) {
    return with(
        result, result.exercises().stream().map(StudentView::pastDueDate).toList(), note -> true);
  }

  private static ExerciseResult pastDueDate(ExerciseResult exercise) {
    return new ExerciseResult(
        exercise.id(),
        exercise.status(),
        exercise.score(),
        exercise.maxScore(),
        exercise.message(),
        exercise.checks().stream().map(StudentView::pastDueDate).toList(),
        exercise.recurrence(),
        exercise.problems(),
        exercise.override(),
        exercise.sources(),
        exercise.fingerprint());
  }

  private static CheckResult pastDueDate(CheckResult check) {
    return new CheckResult(
        check.name(),
        check.kind(),
        check.status(),
        check.score(),
        check.maxScore(),
        check.message(),
        check.measurements(),
        check.visibility() == Visibility.HIDDEN ? Visibility.HIDDEN : Visibility.VISIBLE,
        check.location(),
        check.output(),
        check.unpricedCalls(),
        check.profile(),
        check.doubts(),
        check.cause(),
        check.unfair());
  }

  private static ExerciseResult of(ExerciseResult exercise) {
    List<CheckResult> shown = exercise.checks().stream().filter(StudentView::isShown).toList();
    int withheld = exercise.checks().size() - shown.size();
    if (withheld == 0) {
      return exercise;
    }
    BigDecimal measured = ScoreMath.sum(shown, CheckResult::score);
    ScoreOverride override = exercise.override();
    // A correction is the staff's word on the whole exercise, so it keeps the whole scale.
    return new ExerciseResult(
        exercise.id(),
        exercise.status(),
        override == null ? measured : exercise.score(),
        override == null ? ScoreMath.sum(shown, CheckResult::maxScore) : exercise.maxScore(),
        message(exercise, withheld),
        shown,
        ExerciseResult.recurrenceOf(shown),
        exercise.problems(),
        override == null ? null : new ScoreOverride(measured, override.reason()),
        exercise.sources(),
        null);
  }

  private static boolean isShown(CheckResult check) {
    return check.visibility() == Visibility.VISIBLE;
  }

  private static String message(ExerciseResult exercise, int withheld) {
    String count =
        Wording.count(withheld, "check is", "checks are")
            + " not shown, and left out of "
            + (exercise.override() == null ? "this score." : "the measured score.");
    // The account of a fault may quote the check that was running.
    String own =
        exercise.status() == ExerciseStatus.GRADER_ERROR
            ? "The grader failed. This says nothing about your work."
            : exercise.message();
    return own == null ? count : own + "\n" + count;
  }

  private static ExerciseSummary worthWhatIsShown(
      ExerciseSummary summary, List<SubmissionResult> views) {
    BigDecimal worth =
        views.stream()
            .flatMap(view -> view.exercises().stream())
            .filter(exercise -> exercise.id().equals(summary.id()))
            .map(ExerciseResult::maxScore)
            .findFirst()
            .orElse(summary.maxScore());
    return new ExerciseSummary(summary.id(), summary.title(), worth, summary.attempts());
  }

  private static SubmissionResult with(
      SubmissionResult result, List<ExerciseResult> exercises, Predicate<String> keptNote) {
    if (exercises.equals(result.exercises())) {
      return result;
    }
    return new SubmissionResult(
        result.id(),
        result.lmsId(),
        result.late(),
        ScoreMath.sum(exercises, ExerciseResult::score),
        ScoreMath.sum(exercises, ExerciseResult::maxScore),
        result.notes().stream().filter(keptNote).toList(),
        result.attention().stream().filter(keptNote).toList(),
        exercises,
        result.grade());
  }
}
