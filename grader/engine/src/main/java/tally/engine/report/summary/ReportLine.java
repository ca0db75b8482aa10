package tally.engine.report.summary;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tally.engine.model.CheckResult;
import tally.engine.model.ExerciseResult;
import tally.protocol.outcome.Cause;
import tally.protocol.outcome.CheckKind;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.ExerciseStatus;

/** A line of a report: one check, or many cases of one test that ended alike. */
public record ReportLine(String name, List<CheckResult> checks) {
  private static final Pattern CASE_NUMBER = Pattern.compile(":? \\[\\d+]");
  private static final int MOST_UNFOLDED = 3;

  /** The exercise's checks in order. None when it got no further than the compiler. */
  public static List<ReportLine> of(ExerciseResult exercise) {
    List<ReportLine> entries = new ArrayList<>();
    if (exercise.status() != ExerciseStatus.GRADED) {
      return entries;
    }
    List<CheckResult> checks = exercise.checks();
    for (int start = 0, end = 0; start < checks.size(); start = end) {
      String test = testName(checks.get(start));
      while (end < checks.size() && testName(checks.get(end)).equals(test)) {
        end++;
      }
      entries.addAll(fold(test, checks.subList(start, end)));
    }
    return entries;
  }

  /** The name of the test that a check is a case of; the check's own when it stands alone. */
  public static String testName(CheckResult check) {
    return testName(check.name());
  }

  public static String testName(String check) {
    Matcher number = CASE_NUMBER.matcher(check);
    return number.find() ? check.substring(0, number.start()) : check;
  }

  private static List<ReportLine> fold(String test, List<CheckResult> cases) {
    if (cases.size() <= MOST_UNFOLDED) {
      return cases.stream().map(ReportLine::alone).toList();
    }
    List<ReportLine> entries = new ArrayList<>();
    Map<CheckStatus, List<CheckResult>> rest = new LinkedHashMap<>();
    for (CheckResult check : cases) {
      if (check.status() != CheckStatus.PASSED && entries.size() < MOST_UNFOLDED) {
        entries.add(alone(check));
      } else {
        rest.computeIfAbsent(check.status(), status -> new ArrayList<>()).add(check);
      }
    }
    for (List<CheckResult> alike : rest.values()) {
      String count =
          alike.size() == cases.size()
              ? alike.size() + " cases"
              : alike.size() + " more of " + cases.size() + " cases";
      entries.add(
          alike.size() == 1
              ? alone(alike.get(0))
              : new ReportLine(test + " (" + count + ")", alike));
    }
    return entries;
  }

  private static ReportLine alone(CheckResult check) {
    return new ReportLine(check.name(), List.of(check));
  }

  public CheckResult first() {
    return checks.get(0);
  }

  public boolean isFolded() {
    return checks.size() > 1;
  }

  public CheckStatus status() {
    return first().status();
  }

  public boolean passed() {
    return status() == CheckStatus.PASSED;
  }

  public @Nullable String message() {
    return isFolded() ? null : first().message();
  }

  /** The earlier line whose message explains this one's failure too, if any. */
  public @Nullable ReportLine explainedBy(List<ReportLine> all) {
    return all.stream()
        .takeWhile(earlier -> !earlier.equals(this))
        .filter(earlier -> !earlier.passed() && earlier.message() != null)
        .filter(earlier -> Objects.equals(earlier.message(), message()) || repeats(earlier.first()))
        .findFirst()
        .orElse(null);
  }

  /**
   * Two wrong answers may be two bugs, but a check of cost adds nothing by showing a larger one.
   */
  private boolean repeats(CheckResult earlier) {
    Cause own = first().cause();
    Cause other = earlier.cause();
    if (own == null || other == null || own.kind() != other.kind()) {
      return false;
    }
    return switch (own.kind()) {
      case QUALITY, GROWTH, BOUND -> false;
      case ANSWER ->
          first().kind() == CheckKind.COST && own.family() != null && other.family() != null;
      case EXCEPTION, DEPTH, BUDGET, REFUSED ->
          earlier.location() != null
              && earlier.location().equals(first().location())
              && Objects.equals(own.exception(), other.exception());
    };
  }

  /** What stands in place of a message that an earlier line has given. */
  public String pointerTo(ReportLine earlier, String quoted) {
    if (Objects.equals(earlier.message(), message())) {
      return "As for " + quoted + ".";
    }
    return first().location() == null
        ? "Cost earns points only where the answers are right. Begin with " + quoted + "."
        : "The same fault at " + first().location() + " as for " + quoted + ".";
  }

  /** The prints of the first case that has any. */
  public String output() {
    return checks.stream()
        .map(CheckResult::output)
        .filter(s -> !s.isBlank())
        .findFirst()
        .orElse("");
  }

  public String points() {
    return ScoreFormat.outOf(
        checks.stream().map(CheckResult::score).reduce(BigDecimal.ZERO, BigDecimal::add),
        checks.stream().map(CheckResult::maxScore).reduce(BigDecimal.ZERO, BigDecimal::add));
  }
}
