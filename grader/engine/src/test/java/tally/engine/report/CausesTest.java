package tally.engine.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static tally.engine.report.SampleReports.graded;
import static tally.engine.report.SampleReports.student;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import tally.engine.model.CheckResult;
import tally.engine.model.Results;
import tally.engine.model.SubmissionResult;
import tally.engine.report.html.Pages;
import tally.engine.report.summary.ExerciseStatistics;
import tally.engine.report.summary.FailureGroup;
import tally.protocol.outcome.Cause;
import tally.protocol.outcome.CheckKind;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.outcome.Visibility;

class CausesTest {
  private static final Cause QUADRATIC = Cause.of(Cause.Kind.GROWTH).withOrder("n²");

  private static CheckResult failing(
      String name, Cause cause, String message, Visibility visibility) {
    return new CheckResult(
        name,
        CheckKind.COST,
        CheckStatus.FAILED,
        BigDecimal.ZERO,
        BigDecimal.ONE,
        message,
        List.of(),
        visibility,
        null,
        "",
        List.of(),
        null,
        List.of(),
        cause,
        false);
  }

  /** Every message differs, and none tells the cause. */
  private static Results quicksorts() {
    List<SubmissionResult> students = new ArrayList<>();
    for (int i = 0; i < 17; i++) {
      String family = i < 6 ? "equal" : "sorted";
      Cause secret =
          Cause.of(Cause.Kind.EXCEPTION).withException("SecretException").withFamily("SECRET");
      students.add(
          student(
              "pupil" + i,
              graded(
                  "quicksort",
                  failing(
                      "depth",
                      Cause.of(Cause.Kind.DEPTH).withFamily(family),
                      "pupil" + i,
                      Visibility.VISIBLE),
                  failing("steps", QUADRATIC.withFamily(family), "pupil" + i, Visibility.VISIBLE),
                  i < 6
                      ? failing("SECRET", secret, "SECRET", Visibility.HIDDEN)
                      : SampleReports.passed("fine", 1))));
    }
    students.add(
        student("pupil-away", SampleReports.unrun("quicksort", ExerciseStatus.MISSING, "None")));
    students.add(
        student(
            "pupil-slip", SampleReports.unrun("quicksort", ExerciseStatus.COMPILE_ERROR, "No ;")));
    return SampleReports.results(students.toArray(SubmissionResult[]::new));
  }

  @Test
  void groupsByTheRecordedCauseAndCountsOneMistakeOnce() {
    assertThat(FailureGroup.of(ExerciseStatistics.of(quicksorts()).get(0).scored()))
        .extracting(it -> it.failures().size(), FailureGroup::label, FailureGroup::tests)
        .containsExactly(
            tuple(11, "Grows as n² on “sorted” input", List.of("steps", "depth")),
            tuple(6, "Grows as n² on “equal” input", List.of("steps", "depth")),
            tuple(6, "Throws SecretException on “SECRET” input", List.of("SECRET")),
            tuple(1, "Does not compile", List.of()));
  }

  @Test
  void theSummaryNamesNoStudentAndNoHiddenCheck() {
    assertThat(Pages.summary(quicksorts()))
        .contains("18 students · 0 with full marks", "<b>11</b>", "Grows as n² on “sorted” input")
        .doesNotContainIgnoringCase("secret")
        .doesNotContain("pupil");
  }
}
