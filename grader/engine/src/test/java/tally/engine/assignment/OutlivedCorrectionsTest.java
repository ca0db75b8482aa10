package tally.engine.assignment;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tally.engine.model.AssignmentSummary;
import tally.engine.model.FixedFile;
import tally.engine.model.Samples;
import tally.engine.model.SubmissionResult;
import tally.engine.store.Correction;
import tally.engine.store.CorrectionHistory;
import tally.engine.store.Enrolment;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.source.TextFile;

class OutlivedCorrectionsTest {
  private static final Enrolment ADA = Enrolment.alone("ada", null, null);
  private static final List<AssignmentSummary.Mark> MARKS =
      List.of(new AssignmentSummary.Mark("style", BigDecimal.TEN));

  private CorrectionHistory history = new CorrectionHistory(List.of());

  private String run(Enrolment student, String code, int score, int most, Correction... rows) {
    SubmissionResult measured =
        Samples.student(
            "ada",
            Samples.exercise(
                "power", ExerciseStatus.GRADED, score, most, new TextFile("Power.java", code)));
    OutlivedCorrections outlived = new OutlivedCorrections(history.entries());
    outlived.examine(student, measured, MARKS, List.of(rows));
    history = new CorrectionHistory(outlived.entries());
    return String.join("", history.doubts());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          power | 4 |    | old | 0 | 10  |
          power | 4 |    | new | 0 | 10  | the work has changed
          power | 4 |    | old | 0 | 100 | the points have gone from 10 to 100
          power | 4 |    | old | 9 | 10  | the measured score has gone from 0 to 9
          power |   | 2  | old | 9 | 10  | the measured score has gone from 0 to 9
          power |   | -1 | old | 9 | 10  |
          style | 4 |    | old | 9 | 100 |
          style | 4 |    | new | 0 | 10  | the work has changed
          total | 4 |    | old | 0 | 100 | the points have gone from 20 to 110
          """)
  void isToldUntilTheRowIsEdited(
      String about,
      BigDecimal set,
      BigDecimal adjust,
      String code,
      int score,
      int most,
      String doubt) {
    Correction row = new Correction("ada", about, set, "Appeal", adjust, false, null, null, null);
    assertThat(run(ADA, "old", 0, 10, row)).isEmpty();
    for (int again = 0; again < 2; again++) {
      assertThat(run(ADA, code, score, most, row))
          .matches(doubt == null ? "" : ".*" + doubt + ".*");
    }
    Correction edited =
        new Correction("ada", about, set, "Appeal, checked", adjust, false, null, null, null);
    assertThat(run(ADA, code, score, most, edited)).isEmpty();
  }

  @Test
  void aFixThatHidesNewWorkIsTold() {
    assertThat(run(fixing("first"), "fixed", 10, 10)).isEmpty();
    assertThat(run(fixing("second"), "fixed", 10, 10))
        .contains("the fix to Power.java", "the work has changed");
  }

  private static Enrolment fixing(String handedIn) {
    return ADA.with(
        ADA.lateness(),
        List.of(new FixedFile("Power.java", handedIn, "fixed", List.of())),
        List.of());
  }
}
