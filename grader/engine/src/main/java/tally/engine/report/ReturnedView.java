package tally.engine.report;

import java.util.ArrayList;
import java.util.List;
import tally.engine.model.CheckResult;
import tally.engine.model.ExerciseResult;
import tally.engine.model.ScoreMath;
import tally.engine.model.SubmissionResult;
import tally.engine.report.summary.ScoreFormat;
import tally.engine.report.summary.Wording;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.outcome.Visibility;

/**
 * A result as it is returned with a grade: the {@link StudentView}, with the scores that were
 * recorded. It tells what the hidden checks earned together, and nothing else about them.
 */
final class ReturnedView {
  private ReturnedView() {}

  static SubmissionResult of(SubmissionResult result) {
    SubmissionResult view = StudentView.of(result);
    List<ExerciseResult> exercises = new ArrayList<>();
    for (int i = 0; i < result.exercises().size(); i++) {
      exercises.add(of(result.exercises().get(i), view.exercises().get(i)));
    }
    return new SubmissionResult(
        view.id(),
        view.lmsId(),
        view.late(),
        result.score(),
        result.maxScore(),
        view.notes(),
        view.attention(),
        exercises,
        result.grade());
  }

  static List<CheckResult> hiddenChecks(ExerciseResult exercise) {
    return exercise.checks().stream().filter(it -> it.visibility() != Visibility.VISIBLE).toList();
  }

  private static ExerciseResult of(ExerciseResult whole, ExerciseResult view) {
    List<CheckResult> hidden = hiddenChecks(whole);
    if (hidden.isEmpty() || ScoreFormat.isPending(whole)) {
      return view;
    }
    String count =
        Wording.count(hidden.size(), "check is", "checks are")
            + " not shown. You earned "
            + ScoreFormat.outOf(
                ScoreMath.sum(hidden, CheckResult::score),
                ScoreMath.sum(hidden, CheckResult::maxScore))
            + " there, which is part of "
            + (whole.override() == null ? "this score." : "the measured score.");
    // The account of a fault may quote the check that was running.
    boolean quiet = whole.message() == null || whole.status() == ExerciseStatus.GRADER_ERROR;
    return new ExerciseResult(
        view.id(),
        view.status(),
        whole.score(),
        whole.maxScore(),
        quiet ? count : whole.message() + "\n" + count,
        view.checks(),
        view.recurrence(),
        view.problems(),
        whole.override(),
        view.sources(),
        null);
  }
}
