package tally.engine.export.platform;

import java.util.ArrayList;
import java.util.List;
import tally.engine.io.Json;
import tally.engine.model.ExerciseResult;
import tally.engine.model.SubmissionResult;
import tally.engine.report.StudentView;
import tally.engine.report.summary.ScoreFormat;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.outcome.Visibility;

/** Gradescope's results.json. It has its own visibility, so the staff see every check there. */
final class GradescopeResults implements ResultWriter {
  private final TextBudget allowance = new TextBudget(150_000);

  @Override
  public String result(SubmissionResult result) {
    SubmissionResult view = StudentView.of(result);
    // The visible tests come first, so that no hidden one can crowd out their text.
    List<ReportedTest> cases = new ArrayList<>(ReportedTest.of(view));
    for (ExerciseResult exercise : result.exercises()) {
      cases.addAll(withheld(exercise));
    }
    return document(Feedback.summary(view))
            .with("score", ScoreFormat.rounded(result.score(), result.maxScore()))
            .with("tests", cases.stream().map(this::test).toList())
        + "\n";
  }

  @Override
  public String failure(String message, List<String> exerciseIds) {
    return document(Feedback.failure(message)).with("score", 0).with("tests", List.of()) + "\n";
  }

  private static List<ReportedTest> withheld(ExerciseResult exercise) {
    return exercise.status() != ExerciseStatus.GRADED
        ? List.of()
        : ReportedTest.of(exercise).stream()
            .filter(c -> c.visibility() != Visibility.VISIBLE)
            .toList();
  }

  /** The default format is HTML, in which {@code List<String>} would lose its type argument. */
  private static Json document(String output) {
    return new Json()
        .with("output", output)
        .with("output_format", "text")
        .with("test_output_format", "text")
        .with("test_name_format", "text")
        .with("stdout_visibility", "hidden");
  }

  private Json test(ReportedTest test) {
    Json json = new Json().with("name", test.title());
    if (test.verdict() != ReportedTest.Verdict.GRADER_ERROR) {
      json.with("score", test.roundedScore()).with("max_score", test.roundedMaximum());
    }
    return json.with("status", test.passed() ? "passed" : "failed")
        .with("output", allowance.take(test.details()))
        .with("output_format", "text")
        .with(
            "visibility",
            switch (test.visibility()) {
              case VISIBLE -> "visible";
              case HIDDEN -> "hidden";
              case AFTER_DUE_DATE -> "after_due_date";
            });
  }
}
