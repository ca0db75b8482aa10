package tally.engine.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tally.engine.model.Adjustment;
import tally.engine.model.FinalGrade;
import tally.engine.model.MarkResult;
import tally.engine.model.StaffComment;
import tally.engine.model.SubmissionResult;
import tally.protocol.source.Location;
import tally.protocol.util.UsageException;

class RubricTest {
  private static final String HEADER = "student,exercise,score,adjust,reason,file,line\n";
  private static final String ANNS =
      "ada,power,,base,,Power.java,1\nada,style,4,,\nada,style,,MAGIC NUMBERS,Such as 17\n";
  private static final String BOBS = "ben,power,,base,\nben,style,5,,\nada,total,,-0.25,Slow\n";

  @TempDir Path folder;

  private SampleLab lab(String rubric, String overrides) {
    SampleLab lab = new SampleLab(folder).handIn("ada", "ben").with("\"marks\": {\"style\": 5}");
    lab.write("ann/marks.csv", HEADER + ANNS);
    lab.write("bob/marks.csv", HEADER + BOBS);
    lab.write("all.csv", HEADER + ANNS + BOBS);
    return lab.with("\"rubric\": " + rubric).with("\"overrides\": " + overrides);
  }

  private static String rubric(int points) {
    return "{\"base\": {\"adjust\": %d, \"reason\": \"No base case\"}, \"Magic numbers\": -0.5}"
        .formatted(points);
  }

  @ParameterizedTest
  @CsvSource({"-1, 10.25, 12.0", "-3, 8.25, 10.0"})
  void changingAnItemChangesItForAll(int points, BigDecimal adas, BigDecimal bens) {
    Map<String, SubmissionResult> results = lab(rubric(points), "\"all.csv\"").grade();

    FinalGrade ada = results.get("ada").finalGrade();
    assertThat(ada.score()).isEqualTo(adas);
    assertThat(results.get("ben").finalGrade().score()).isEqualTo(bens);
    assertThat(ada.comments())
        .containsExactly(
            new StaffComment(
                "power",
                "No base case",
                new Location("Power.java", 1),
                BigDecimal.valueOf((double) points)));
    assertThat(ada.marks()).extracting(MarkResult::score).containsExactly(new BigDecimal("3.5"));
    assertThat(ada.adjustments())
        .extracting(Adjustment::reason)
        .contains("style, adjusted: Magic numbers. Such as 17");
  }

  @Test
  void twoMarkersFilesGiveTheSameResultsAsOne() {
    SampleLab two = lab(rubric(-1), "[\"ann/marks.csv\", \"bob/marks.csv\", \"./bob/marks.csv\"]");

    assertThat(two.grade()).isEqualTo(lab(rubric(-1), "\"all.csv\"").grade());
    assertThat(two.warnings).isEmpty();
    assertThat(OverridesFile.read(two.assignment().overrides(), two.warnings::add))
        .extracting(row -> row.correction().source())
        .containsOnly("ann/marks.csv", "bob/marks.csv");
  }

  @Test
  void aScoreInTwoFilesIsRefusedAndADeductionInTwoIsNamed() {
    assertThatThrownBy(lab(rubric(-1), "[\"ann/marks.csv\", \"all.csv\"]")::grade)
        .hasMessageContainingAll("all.csv, line 3", "already has a score", "marks.csv, line 3");

    SampleLab lab = lab(rubric(-1), "[\"bob/marks.csv\", \"copy.csv\"]");
    lab.write("copy.csv", HEADER + "ben,power,,base,\n");
    assertThat(lab.grade().get("ben").score()).isEqualTo("6.0");
    assertThat(lab.warnings).singleElement().asString().contains("copy.csv, line 2", "Both count");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"bass": -1}                                | the adjust "base" is not a number of points, such as -1 or 0.5, nor an item of the assignment's rubric. It has bass.
          {"1st": -1}                                 | begins with a letter
          {"a": -1, "A": -2}                          | needs a name of its own
          {"a": {"points": -1}}                       | is not a known field
          {"a": {"reason": "x"}}                      | needs a "adjust"
          {"a": {"adjust": "-1"}}                     | Make it the points to add or take off
          {"a": {"adjust": -1, "exercise": "powr"}}   | one of power, style, total
          ["a"]                                       | Make it an object
          """)
  void namesTheMistake(String rubric, String message) {
    assertThatThrownBy(lab(rubric, "\"all.csv\"")::grade)
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(message);
  }
}
