package tally.engine.export.platform;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import tally.engine.io.Json;
import tally.engine.model.ExerciseResult;
import tally.engine.model.SubmissionResult;
import tally.engine.report.summary.ScoreFormat;
import tally.engine.text.Printable;

/**
 * The result that GitHub Classroom's reporter reads. The reporter gives the grade as the sum of the
 * tests' scores, but its table shows the share of tests that passed. For the two to agree, each
 * test here stands for an equal part of the points.
 */
final class ClassroomResult {
  /** The result travels in an environment variable, which Linux limits to 128 KiB. */
  private static final int LONGEST_TEXT = 10_000;

  private static final int MOST_PARTS = 200;

  /** A score as a fraction of the maximum. */
  private record Share(int earned, int parts) {
    /** The fewest parts that give the score to two decimals, or else the nearest. */
    static Share of(double score, double maximum) {
      Share best = new Share(score < maximum ? 0 : 1, 1);
      if (score <= 0 || score >= maximum) {
        return best;
      }
      double least = Double.POSITIVE_INFINITY;
      for (int parts = 2; parts <= MOST_PARTS && least >= 0.005; parts++) {
        int earned = (int) Math.max(1, Math.min(parts - 1, Math.round(score / maximum * parts)));
        double error = Math.abs(maximum * earned / parts - score);
        if (error < least) {
          least = error;
          best = new Share(earned, parts);
        }
      }
      return best;
    }
  }

  private ClassroomResult() {}

  static String of(SubmissionResult result, SubmissionResult view) {
    String details =
        forTheLog(
            view.exercises().stream()
                .map(ClassroomResult::failures)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n")));
    if (ScoreFormat.isPending(result)) {
      return ungraded(details);
    }
    BigDecimal score = ScoreFormat.rounded(result.score(), result.maxScore());
    BigDecimal maximum = ScoreFormat.roundedMaximum(result.maxScore());
    Share share = Share.of(score.doubleValue(), maximum.doubleValue());
    List<Json> tests = new ArrayList<>();
    for (int part = 0; part < share.parts(); part++) {
      tests.add(
          test(
              "Points, part " + (part + 1) + " of " + share.parts(),
              part < share.earned() ? "pass" : "fail",
              // The reporter adds in floating point, so one test carries the whole score.
              part == 0 ? score : BigDecimal.ZERO,
              part == share.earned() ? details : ""));
    }
    return encoded(share.earned() == share.parts() ? "pass" : "fail", maximum, tests);
  }

  static String failure(String message) {
    return ungraded(forTheLog(message));
  }

  /** With no maximum the reporter gives no points, so a fault is not recorded as a low score. */
  private static String ungraded(String text) {
    Json test = test("tally", "error", BigDecimal.ZERO, text);
    return encoded("error", BigDecimal.ZERO, List.of(test));
  }

  private static String failures(ExerciseResult view) {
    return ReportedTest.of(view).stream()
        .filter(test -> !test.passed())
        .map(test -> test.title() + "\n" + test.message())
        .collect(Collectors.joining("\n"));
  }

  /** The reporter prints these texts, and the runner reads its log for commands as it does ours. */
  private static String forTheLog(String text) {
    return Printable.cut(text, LONGEST_TEXT)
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
