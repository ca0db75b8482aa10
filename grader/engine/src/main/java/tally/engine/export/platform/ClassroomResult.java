package tally.engine.export.platform;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import tally.engine.model.ExerciseResult;
import tally.engine.model.SubmissionResult;
import tally.engine.report.summary.ScoreFormat;
import tally.engine.text.Printable;

/**
 * The result that GitHub Classroom's reporter reads. It travels in an environment variable, which
 * Linux limits to 128 KiB, so it has one test for each exercise and leaves the details to the log.
 */
final class ClassroomResult {
  private static final int LONGEST_MESSAGE = 1000;

  private ClassroomResult() {}

  static String of(SubmissionResult result, SubmissionResult view) {
    TextBudget allowance = new TextBudget(10_000);
    List<Json> tests = new ArrayList<>();
    boolean full = true;
    for (int i = 0; i < result.exercises().size(); i++) {
      ExerciseResult exercise = result.exercises().get(i);
      full &= ScoreFormat.isFull(exercise);
      tests.add(
          test(
              exercise.id(),
              ScoreFormat.isPending(exercise)
                  ? "error"
                  : ScoreFormat.isFull(exercise) ? "pass" : "fail",
              ScoreFormat.rounded(exercise.score(), exercise.maxScore()),
              allowance.take(forTheLog(failures(view.exercises().get(i))))));
    }
    String status = ScoreFormat.isPending(result) ? "error" : full ? "pass" : "fail";
    // With no maximum the reporter gives no points, so a fault is not recorded as a low score.
    BigDecimal maximum = ScoreFormat.isPending(result) ? BigDecimal.ZERO : result.maxScore();
    return encoded(status, ScoreFormat.roundedMaximum(maximum), tests);
  }

  static String failure(String message) {
    Json test = test("tally", "error", BigDecimal.ZERO, forTheLog(message));
    return encoded("error", BigDecimal.ZERO, List.of(test));
  }

  private static String failures(ExerciseResult view) {
    return ReportedTest.of(view).stream()
        .filter(test -> !test.passed())
        .map(test -> test.name() + "\n" + test.message())
        .collect(Collectors.joining("\n"));
  }

  /** The reporter prints these texts, and the runner reads its log for commands as it does ours. */
  private static String forTheLog(String text) {
    return Printable.cut(text, LONGEST_MESSAGE)
        .lines()
        .map(GitHub::inert)
        .collect(Collectors.joining("\n"));
  }

  /** It prints {@code message} for an error only, and {@code test_code} always. */
  private static Json test(String name, String status, BigDecimal score, String text) {
    boolean error = status.equals("error");
    return new Json()
        .with("name", Printable.line(name))
        .with("status", status)
        .with("score", score)
        .with("message", error ? text : "")
        .with("test_code", error ? "" : text)
        .with("filename", "")
        .with("line_no", 0)
        .with("duration", 0);
  }

  private static String encoded(String status, BigDecimal maximum, List<Json> tests) {
    Json json =
        new Json()
            .with("version", 1)
            .with("status", status)
            .with("max_score", maximum)
            .with("tests", tests);
    return Base64.getEncoder().encodeToString(json.toString().getBytes(StandardCharsets.UTF_8));
  }
}
