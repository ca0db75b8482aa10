package tally.engine.export.platform;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import tally.engine.model.CheckResult;
import tally.engine.model.ExerciseResult;
import tally.engine.model.SubmissionResult;
import tally.engine.report.summary.ScoreFormat;
import tally.engine.report.summary.Wording;
import tally.engine.text.Printable;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.outcome.Visibility;

/**
 * A test as platforms list them: a check, or a whole exercise whose checks never ran. Its texts are
 * printable, and its name is unique within its exercise.
 */
record ReportedTest(
    String exercise,
    String name,
    Verdict verdict,
    BigDecimal score,
    BigDecimal maxScore,
    String message,
    String output,
    Visibility visibility) {
  private static final int LONGEST_NAME = 200;
  private static final int LONGEST_MESSAGE = 8000;
  private static final int LONGEST_OUTPUT = 2000;

  enum Verdict {
    PASSED,
    FAILED,
    GRADER_ERROR
  }

  static List<ReportedTest> of(SubmissionResult result) {
    return result.exercises().stream().flatMap(exercise -> of(exercise).stream()).toList();
  }

  static List<ReportedTest> of(ExerciseResult exercise) {
    if (exercise.status() != ExerciseStatus.GRADED) {
      return List.of(
          new ReportedTest(
              Printable.line(exercise.id()),
              Wording.of(exercise.status()),
              ScoreFormat.isPending(exercise) ? Verdict.GRADER_ERROR : Verdict.FAILED,
              exercise.score(),
              exercise.maxScore(),
              text(Objects.requireNonNullElse(exercise.message(), ""), LONGEST_MESSAGE),
              "",
              Visibility.VISIBLE));
    }
    List<ReportedTest> cases = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (CheckResult check : exercise.checks()) {
      String wanted = Printable.cut(Printable.line(check.name()), LONGEST_NAME);
      String name = wanted;
      for (int copy = 2; !names.add(name); copy++) {
        name = wanted + " (" + copy + ")";
      }
      cases.add(
          new ReportedTest(
              Printable.line(exercise.id()),
              name,
              check.status() == CheckStatus.PASSED ? Verdict.PASSED : Verdict.FAILED,
              check.score(),
              check.maxScore(),
              text(Objects.requireNonNullElse(check.message(), ""), LONGEST_MESSAGE),
              text(check.output(), LONGEST_OUTPUT),
              check.visibility()));
    }
    return cases;
  }

  /** Stands for a run that graded nothing. */
  static ReportedTest fault(String message) {
    return new ReportedTest(
        "tally",
        Wording.of(ExerciseStatus.GRADER_ERROR),
        Verdict.GRADER_ERROR,
        BigDecimal.ZERO,
        BigDecimal.ZERO,
        message,
        "",
        Visibility.VISIBLE);
  }

  private static String text(String text, int longest) {
    return Printable.cut(Printable.text(text), longest);
  }

  boolean passed() {
    return verdict == Verdict.PASSED;
  }

  String title() {
    return exercise + ": " + name;
  }

  BigDecimal roundedScore() {
    return ScoreFormat.rounded(score, maxScore);
  }

  BigDecimal roundedMaximum() {
    return ScoreFormat.roundedMaximum(maxScore);
  }

  /** The message, and for a failure what was printed. */
  String details() {
    return passed() || output.isBlank()
        ? message
        : (message + "\n\nYour code printed:\n" + output).strip();
  }
}
