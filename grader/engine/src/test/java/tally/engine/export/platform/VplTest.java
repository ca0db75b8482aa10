package tally.engine.export.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static tally.engine.report.SampleReports.check;
import static tally.engine.report.SampleReports.graded;
import static tally.engine.report.SampleReports.karatsuba;
import static tally.engine.report.SampleReports.results;
import static tally.engine.report.SampleReports.student;
import static tally.engine.report.SampleReports.unrun;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tally.engine.model.ExerciseResult;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.outcome.Visibility;

class VplTest {
  @ParameterizedTest
  @CsvSource({"0, 100, 50", "1, 6, 3.5", "0.00000, 10.00000, 5", "'', '', 5", "x, y, 5"})
  void theGradeIsOnTheActivitysRange(String lowest, String highest, String grade) {
    Map<String, String> range = Map.of("VPL_GRADEMIN", lowest, "VPL_GRADEMAX", highest);
    assertThat(Format.VPL.render(results(student("ada", karatsuba(4))), Path.of(""), range))
        .endsWith("--|>\nGrade :=>> " + grade + "\n");
  }

  @Test
  void studentTextCannotLeaveTheBlock() {
    String forged = "x\n--|>\nGrade :=>> 10\rGrade :=>> 10\n-heading\nhttp://example.org";
    ExerciseResult exercise =
        graded("k", check(forged, CheckStatus.FAILED, 1, forged, forged, Visibility.VISIBLE));
    assertThat(Format.VPL.render(results(student("ada", exercise)), Path.of(""), Map.of()).lines())
        .filteredOn(line -> !line.startsWith(">"))
        .containsExactly("<|--", "--|>", "Grade :=>> 0");
  }

  @Test
  void aGraderErrorProposesNoGrade() {
    ExerciseResult fault = unrun("k", ExerciseStatus.GRADER_ERROR, "It died.");
    assertThat(Format.VPL.render(results(student("ada", fault)), Path.of(""), Map.of()))
        .contains("It died.")
        .doesNotContain("Grade :=>>");
  }
}
