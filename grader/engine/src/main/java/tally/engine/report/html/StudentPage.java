package tally.engine.report.html;

import java.util.ArrayList;
import java.util.List;
import tally.engine.model.CheckResult;
import tally.engine.model.ExerciseResult;
import tally.engine.model.ExerciseSummary;
import tally.engine.model.Results;
import tally.engine.model.SubmissionResult;
import tally.protocol.outcome.Visibility;

/** One student's page. */
record StudentPage(String heading, SubmissionResult result, List<ExerciseSection> sections) {
  static StudentPage of(SubmissionResult view, Results run) {
    List<ExerciseSection> sections = new ArrayList<>();
    for (ExerciseResult exercise : view.exercises()) {
      String title =
          run.exercises().stream()
              .filter(summary -> summary.id().equals(exercise.id()))
              .map(ExerciseSummary::title)
              .findFirst()
              .orElse(exercise.id());
      sections.add(ExerciseSection.of("exercise-" + (sections.size() + 1), title, exercise));
    }
    return new StudentPage(Pages.heading(run), view, sections);
  }

  /** The names of the checks on this page that the student may not see. */
  List<String> hiddenChecks() {
    return result.exercises().stream()
        .flatMap(exercise -> exercise.checks().stream())
        .filter(check -> check.visibility() != Visibility.VISIBLE)
        .map(CheckResult::name)
        .toList();
  }
}
