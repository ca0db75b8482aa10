package tally.engine.export.platform;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import tally.engine.io.Json;
import tally.engine.model.SubmissionResult;
import tally.engine.report.StudentView;
import tally.engine.report.summary.ScoreFormat;
import tally.protocol.outcome.ExerciseStatus;

/** PrairieLearn's results.json. Work that is not gradable costs the student no attempt. */
final class PrairieLearnResults implements ResultWriter {
  /** The file may take 1,048,576 bytes; the summary takes up to 120,000 of them. */
  private static final int BYTES_FOR_TESTS = 850_000;

  private final TextBudget allowance = new TextBudget(80_000);

  @Override
  public String result(SubmissionResult result) {
    SubmissionResult view = StudentView.of(result);
    boolean ran =
        result.exercises().stream()
            .anyMatch(each -> each.status() == ExerciseStatus.GRADED || each.override() != null);
    if (!ran || ScoreFormat.isPending(result)) {
      return notGradable(view);
    }
    List<ReportedTest> cases = ReportedTest.of(view);
    List<Json> tests = tests(cases);
    String leftOut =
        tests.size() == cases.size()
            ? ""
            : "\nThe list leaves out " + (cases.size() - tests.size()) + " checks, for length.";
    return new Json()
            .with("gradable", true)
            .with("score", fraction(result))
            .with("message", Feedback.summary(view) + leftOut)
            .with("tests", tests)
        + "\n";
  }

  @Override
  public String failure(String message, List<String> exerciseIds) {
    return new Json()
            .with("gradable", false)
            .with("format_errors", List.of(Feedback.failure(message)))
        + "\n";
  }

  private String notGradable(SubmissionResult view) {
    List<String> errors = new ArrayList<>();
    if (ScoreFormat.isPending(view)) {
      errors.add(Feedback.NOT_YOUR_FAULT);
    }
    view.exercises().stream()
        .filter(exercise -> exercise.status() != ExerciseStatus.GRADED)
        .flatMap(exercise -> ReportedTest.of(exercise).stream())
        .forEach(test -> errors.add(allowance.take(test.title() + "\n" + test.message())));
    return new Json()
            .with("gradable", false)
            .with("format_errors", errors)
            .with("message", Feedback.summary(view))
        + "\n";
  }

  /** Rounded down, so that only full marks give 1. */
  private static BigDecimal fraction(SubmissionResult result) {
    if (result.maxScore().signum() == 0) {
      return BigDecimal.ZERO;
    }
    BigDecimal fraction = result.score().divide(result.maxScore(), 10, RoundingMode.DOWN);
    return fraction.max(BigDecimal.ZERO).min(BigDecimal.ONE);
  }

  /** All the tests in order, or when they do not fit, as many as do with the failures first. */
  private List<Json> tests(List<ReportedTest> cases) {
    record Sized(Json test, boolean passed, int bytes) {}
    List<Sized> all = new ArrayList<>();
    for (ReportedTest test : cases) {
      Json json = test(test);
      all.add(new Sized(json, test.passed(), json.toString().length() + 1));
    }
    if (all.stream().mapToLong(Sized::bytes).sum() > BYTES_FOR_TESTS) {
      all.sort(Comparator.comparing(Sized::passed));
    }
    List<Json> kept = new ArrayList<>();
    long bytes = 0;
    for (Sized sized : all) {
      bytes += sized.bytes();
      if (bytes <= BYTES_FOR_TESTS) {
        kept.add(sized.test());
      }
    }
    return kept;
  }

  private Json test(ReportedTest test) {
    Json json =
        new Json()
            .with("name", test.title())
            .with("points", test.roundedScore())
            .with("max_points", test.roundedMaximum());
    if (!test.message().isEmpty()) {
      json.with("message", allowance.take(test.message()));
    }
    if (!test.passed() && !test.output().isEmpty()) {
      json.with("output", allowance.take(test.output()));
    }
    return json;
  }
}
