package tally.engine.assignment;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tally.engine.model.FinalGrade;
import tally.engine.model.ScoreMath;
import tally.engine.model.StaffComment;
import tally.engine.model.SubmissionResult;
import tally.protocol.outcome.ExerciseStatus;

class FinalScoreTest {
  private SampleLab lab;

  @BeforeEach
  void handInOneDayLate(@TempDir Path folder) {
    lab = new SampleLab(folder).with(SampleLab.DUE).with("\"marks\": {\"style\": 5}").handIn("ada");
    lab.file(
        "roster", "student,name,group,submitted~ada,Ada Example,T,2026-10-03 12:00~ben,,T,~cy,,,");
  }

  private Map<String, SubmissionResult> correct(String rows) {
    return lab.file("overrides", "student,exercise,score,adjust,reason~" + rows).grade();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ada,style,2,,                                                    | 8   | 9     | 2 -1
          ada,total,,-1,x~ada,style,4,,y~ada,power,,-2,z                   | 6   | 8     | 4 -1 -1
          ada,power,,-1,a~ada,power,5,,b~ada,power,,-1,a                   | 3   | 2.7   | -0.3
          ada,power,,-9,x                                                  | 0   | 0     | 0
          ada,power,,+3,bonus                                              | 11  | 9.9   | -1.1
          ada,total,,-5,a~ada,total,,-5,b                                  | 8   | 0     | -0.8 -5 -5 2.8
          ada,total,,1,a~Ada Example,total,12,,b                           | 8   | 13    | -0.8 4.8 1
          ada,style,1,,~ada,style,,-3,x                                    | 8   | 7.2   | 1 -3 2 -0.8
          """)
  void theStepsLeadFromTheScoreToTheFinalScore(
      String rows, BigDecimal score, BigDecimal finalScore, String steps) {
    SubmissionResult ada = correct(rows).get("ada");
    FinalGrade grade = ada.finalGrade();
    assertThat(ada.score()).isEqualByComparingTo(score);
    assertThat(ada.maxScore()).isEqualByComparingTo("10");
    assertThat(grade.score()).isEqualByComparingTo(finalScore);
    assertThat(grade.maxScore()).isEqualByComparingTo("15");
    assertThat(grade.adjustments())
        .extracting(step -> ScoreMath.plain(step.points()))
        .containsExactly(steps.split(" "));
    assertThat(grade.adjustments()).noneMatch(step -> step.reason().isEmpty());
  }

  @Test
  void aMarkNotYetGivenNeedsAPersonUnlessThereIsNothingToMark() {
    Map<String, SubmissionResult> results = correct("ada,style,0,,~ben,style,,,Tidy");
    assertThat(results.get("ada").attention()).isEmpty();
    assertThat(results.get("ben").attention()).singleElement().asString().contains("style");
    assertThat(results.get("cy").attention()).isEmpty();
  }

  @Test
  void commentsChangeNothingAndEXExcuses() {
    Map<String, SubmissionResult> results =
        correct("ada,power,,,Neat, short~ada,,,,=Good~ben,total,ex,,Ill");
    assertThat(results.get("ada").finalGrade().comments())
        .containsExactly(
            new StaffComment("power", "Neat, short", null, null),
            new StaffComment(null, "=Good", null, null));
    assertThat(results.get("ada").exercises().get(0).override()).isNull();
    assertThat(results.get("ben").finalGrade().score()).isNull();
    assertThat(results.get("ben").attention()).isEmpty();
  }

  @Test
  void aGroupsRowReachesEachMemberAndAMembersRowOnlyThem() {
    Map<String, SubmissionResult> results = correct("T,style,2,,~ben,power,,-5,Absent");
    assertThat(results.get("ada").finalGrade().score()).isEqualByComparingTo("9");
    assertThat(results.get("ben").finalGrade().score()).isEqualByComparingTo("4.5");
    assertThat(lab.warnings).singleElement().asString().contains("name the group");
  }

  @Test
  void anAdjustmentNeverMakesAGradeOfAGraderError() {
    lab.status = ExerciseStatus.GRADER_ERROR;
    SubmissionResult ada = correct("ada,power,,1,x").get("ada");
    assertThat(ada.exercises().get(0).override()).isNull();
    assertThat(ada.attention()).anyMatch(text -> text.contains("waits until"));
  }
}
