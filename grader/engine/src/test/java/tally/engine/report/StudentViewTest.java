package tally.engine.report;

import static org.assertj.core.api.Assertions.assertThat;
import static tally.engine.report.SampleReports.check;
import static tally.engine.report.SampleReports.failed;
import static tally.engine.report.SampleReports.graded;
import static tally.engine.report.SampleReports.growth;
import static tally.engine.report.SampleReports.overridden;
import static tally.engine.report.SampleReports.passed;
import static tally.engine.report.SampleReports.student;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import tally.engine.model.CheckResult;
import tally.engine.model.ExerciseResult;
import tally.engine.model.GradingNote;
import tally.engine.model.SubmissionResult;
import tally.protocol.outcome.CheckKind;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.outcome.Visibility;

class StudentViewTest {
  private static SubmissionResult withSecret(CheckResult secret) {
    return student("ada", graded("karatsuba", secret, passed("open", 3), failed("too", 1, "no")));
  }

  @Property(seed = "1", tries = 100)
  void nothingAboutAHiddenCheckChangesTheView(
      @ForAll String text, @ForAll CheckStatus status, @ForAll @IntRange(max = 50) int points) {
    CheckResult secret = check(text, status, points, text, text, Visibility.HIDDEN);
    assertThat(pastDue(withSecret(secret)))
        .isEqualTo(pastDue(withSecret(growth("other", 5, Visibility.HIDDEN))));
  }

  @Test
  void scoresWhatIsShownAndCountsTheRest() {
    SubmissionResult view = StudentView.of(withSecret(growth("x", 3, Visibility.HIDDEN)));
    assertThat(view.score()).isEqualByComparingTo("3");
    assertThat(view.maxScore()).isEqualByComparingTo("4");
    assertThat(view.exercises().get(0).recurrence()).isNull();
    assertThat(view.exercises().get(0).message()).startsWith("1 check is not shown");
    assertThat(StudentView.of(view)).isEqualTo(view);
  }

  @Test
  void theDueDateRevealsOnlyChecksThatWaitForIt() {
    SubmissionResult result =
        student(
            "ada",
            graded(
                "karatsuba",
                growth("never", 5, Visibility.HIDDEN),
                growth("later", 4, Visibility.AFTER_DUE_DATE)));
    assertThat(StudentView.of(result).exercises().get(0).checks()).isEmpty();
    ExerciseResult after = StudentView.of(pastDue(result)).exercises().get(0);
    assertThat(after.checks()).extracting(CheckResult::name).containsExactly("later");
    assertThat(after.recurrence().calls()).isEqualTo(4);
  }

  @Test
  void anOverrideShowsOnlyTheVisibleMeasuredScore() {
    ExerciseResult measured = graded("k", passed("open", 3), growth("x", 3, Visibility.HIDDEN));
    ExerciseResult view =
        StudentView.of(student("ada", overridden(measured, 6, "late"))).exercises().get(0);
    assertThat(view.score()).isEqualByComparingTo("6");
    assertThat(view.override().measuredScore()).isEqualByComparingTo("3");
  }

  @Test
  void onlyTheNotesThatComeFromHiddenChecksAloneAreDropped() {
    ExerciseResult exercise =
        graded(
            "k",
            doubted(Visibility.HIDDEN, true, "secret", "both"),
            doubted(Visibility.VISIBLE, false, "both", "open"));
    List<String> notes = new ArrayList<>(List.of("k: was unzipped."));
    GradingNote.of(List.of(exercise)).forEach(note -> notes.add(note.text()));

    assertThat(notes).hasSize(5);
    assertThat(StudentView.of(SampleReports.flagged("ada", notes, exercise)).attention())
        .containsExactly("k: was unzipped.", "k: both", "k: open");
  }

  private static CheckResult doubted(Visibility visibility, boolean unfair, String... doubts) {
    return new CheckResult(
        "c",
        CheckKind.COST,
        CheckStatus.FAILED,
        BigDecimal.ZERO,
        BigDecimal.ONE,
        null,
        List.of(),
        visibility,
        null,
        "",
        List.of(),
        null,
        List.of(doubts),
        null,
        unfair);
  }

  @Test
  void aFaultDoesNotQuoteAHiddenCheck() {
    ExerciseResult fault =
        new ExerciseResult(
            "k",
            ExerciseStatus.GRADER_ERROR,
            BigDecimal.ZERO,
            BigDecimal.TEN,
            "The worker died in secret",
            List.of(check("secret", CheckStatus.SKIPPED, 10, "", "", Visibility.HIDDEN)),
            null,
            List.of(),
            null,
            List.of(),
            null);
    assertThat(StudentView.of(student("ada", fault)).toString()).doesNotContain("secret");
  }

  private static SubmissionResult pastDue(SubmissionResult result) {
    return StudentView.of(
        StudentView.pastDueDate(SampleReports.results(result), id -> true).submissions().get(0));
  }
}
