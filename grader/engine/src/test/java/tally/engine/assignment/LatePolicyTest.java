package tally.engine.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tally.engine.model.Adjustment;
import tally.engine.model.FinalGrade;
import tally.protocol.util.UsageException;

class LatePolicyTest {
  @TempDir Path folder;

  private SampleLab lab(String late) {
    return new SampleLab(folder)
        .with(
            "\"due\": \"2026-10-02T23:59\", \"timeZone\": \"Europe/Berlin\", \"late\": {"
                + late
                + "}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "pointsPerDay": 1.5                    | 04 09:00 | 5    | 2 days late | costs 3 points.
          "pointsPerDay": 5                      | 04 09:00 | 0    | 2 days late | costs 10 points.
          "pointsPerHour": 1                     | 03 00:59 | 7    | 1 hour late | costs 1 point.
          "percentPerHour": 2                    | 03 01:00 | 7.68 | 2 hours late | costs 4% of the score.
          "percentPerDay": 20, "maxPercent": 25  | 04 09:00 | 6    | 2 days late | costs 25% of the score.
          "percentPerDay": 20, "maxPoints": 2    | 04 09:00 | 6    | 2 days late | 40% of the score, but at most 2 points.
          "pointsPerHour": 1, "maxPercent": 50   | 03 05:00 | 4    | 6 hours late | 6 points, but at most 50% of the score.
          "pointsPerHour": 1, "maxPoints": 2     | 03 05:00 | 6    | 6 hours late | costs 2 points.
          "pointsPerHour": 1, "maxPoints": 2, "maxDays": 1 | 04 09:00 | 0 | 2 days late | so the score is 0.
          """)
  void eachRuleTakesWhatItSays(
      String late, String time, BigDecimal score, String start, String end) {
    FinalGrade grade =
        lab(late)
            .handIn("ada")
            .file("roster", "student,submitted~ada,2026-10-" + time)
            .grade()
            .get("ada")
            .finalGrade();
    assertThat(grade.score()).isEqualByComparingTo(score);
    assertThat(grade.adjustments())
        .singleElement()
        .extracting(Adjustment::reason)
        .asString()
        .startsWith(start)
        .endsWith(end);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "percentPerDay": 10, "pointsPerHour": 1 | has both "percentPerDay" and "pointsPerHour"
          "maxPercent": 50                        | caps a penalty, but none is set
          "percentPerHour": 101                   | from 0 to 100
          "pointsPerDay": -1                      | pointsPerDay
          "attempt": "first"                      | "last" or "best"
          """)
  void refusesARuleThatIsNotClear(String late, String message) {
    assertThatThrownBy(lab(late)::assignment)
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(message);
  }

  @Test
  void onlyAttemptsThatChangeTheGradedCodeCompete() {
    SampleLab lab =
        lab("\"percentPerDay\": 10, \"attempt\": \"best\"")
            .attempts(
                "ada",
                "2026-10-01T09:00 Notes=1",
                "2026-10-02T09:00 Power=1",
                "2026-10-03T09:00 Power=1",
                "2026-10-04T09:00 Power=2")
            .attempts("ben", "2026-10-02T09:00 Power=1", "2026-10-04T09:00 Notes=1");
    assertThat(lab.enrol().contested()).containsOnlyKeys("ada");
    assertThat(lab.enrol().contested().get("ada"))
        .extracting(
            BestAttempt.Candidate::number, it -> it.lateness().penaltyOn(BigDecimal.TEN).intValue())
        .containsExactly(tuple(2, 0), tuple(4, 2));
  }
}
