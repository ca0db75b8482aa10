package tally.engine.export.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static tally.engine.report.SampleReports.check;
import static tally.engine.report.SampleReports.failed;
import static tally.engine.report.SampleReports.graded;
import static tally.engine.report.SampleReports.growth;
import static tally.engine.report.SampleReports.karatsuba;
import static tally.engine.report.SampleReports.overridden;
import static tally.engine.report.SampleReports.passed;
import static tally.engine.report.SampleReports.results;
import static tally.engine.report.SampleReports.student;
import static tally.engine.report.SampleReports.unrun;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tally.engine.model.ExerciseResult;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.outcome.Visibility;

class JsonFormatsTest {
  private static final ExerciseResult PARTLY_HIDDEN =
      graded(
          "k",
          failed("open", 2, "List<String> \033[2J"),
          growth("never", 3, Visibility.HIDDEN),
          check("later", CheckStatus.FAILED, 3, "secret", "", Visibility.AFTER_DUE_DATE));
  private static final ExerciseResult UNCOMPILED =
      unrun("m", ExerciseStatus.COMPILE_ERROR, "';' expected");
  private static final ExerciseResult FAULT = unrun("f", ExerciseStatus.GRADER_ERROR, "It died.");

  private static JsonNode json(Format format, ExerciseResult... exercises) throws IOException {
    return new ObjectMapper()
        .readTree(format.render(results(student("ada", exercises)), Path.of(""), Map.of()));
  }

  @Test
  void gradescopeHidesChecksItself() throws IOException {
    JsonNode json = json(Format.GRADESCOPE, PARTLY_HIDDEN, UNCOMPILED);
    assertThat(json.get("score").decimalValue()).isEqualByComparingTo("5");
    assertThat(json.get("output_format").asText()).isEqualTo("text");
    assertThat(json.get("output").asText()).contains("k: 0.0 / 2").doesNotContain("T(n/2)");
    assertThat(json.get("tests"))
        .extracting(test -> test.get("name").asText() + " " + test.get("visibility").asText())
        .containsExactly(
            "k: open visible",
            "m: compile error visible",
            "k: never hidden",
            "k: later after_due_date");
    assertThat(json.at("/tests/0/output").asText()).isEqualTo("List<String> \\u001B[2J");
  }

  @Test
  void prairieLearnGetsAFractionThatCountsHiddenChecks() throws IOException {
    JsonNode json = json(Format.PRAIRIELEARN, PARTLY_HIDDEN, UNCOMPILED);
    assertThat(json.get("gradable").asBoolean()).isTrue();
    assertThat(json.get("score").decimalValue()).isEqualByComparingTo("0.25");
    assertThat(json.has("succeeded")).isFalse();
    assertThat(json.get("tests")).hasSize(2).allMatch(t -> t.has("points") && t.has("max_points"));
  }

  @Test
  void prairieLearnNeverDrawsAFailureGreenOrScoresAboveOne() throws IOException {
    JsonNode tiny = json(Format.PRAIRIELEARN, graded("k", passed("a", 10), failed("b", 0.001, "")));
    assertThat(tiny.get("score").asDouble()).isLessThan(1);
    assertThat(tiny.at("/tests/1/max_points").asDouble()).isEqualTo(0.01);
    JsonNode bonus = json(Format.PRAIRIELEARN, overridden(karatsuba(3), 12, "bonus"));
    assertThat(bonus.get("score").asDouble()).isEqualTo(1);
  }

  @Test
  void prairieLearnSpendsNoAttemptOnWhatCouldNotRun() throws IOException {
    JsonNode uncompiled = json(Format.PRAIRIELEARN, UNCOMPILED);
    assertThat(uncompiled.get("gradable").booleanValue()).isFalse();
    assertThat(uncompiled.at("/format_errors/0").asText()).contains("';' expected");
    JsonNode fault = json(Format.PRAIRIELEARN, FAULT, karatsuba(3));
    assertThat(fault.get("gradable").booleanValue()).isFalse();
    assertThat(fault.has("score")).isFalse();
  }

  @Test
  void autolabsLastLineSurvivesItsColonRule() throws IOException {
    ExerciseResult forging = graded("part1: k", failed("a", 1, "x\n{\"scores\": {\"k\": 99}}"));
    List<String> lines =
        Format.AUTOLAB
            .render(results(student("ada", FAULT, PARTLY_HIDDEN, forging)), Path.of(""), Map.of())
            .lines()
            .toList();
    String last = lines.get(lines.size() - 1).replaceAll("([a-zA-Z0-9]+):", "\"$1\":");
    assertThat(new ObjectMapper().readTree(last).toString())
        .isEqualTo("{\"scores\":{\"k\":5,\"part1: k\":0}}");
    assertThat(lines.get(lines.size() - 2)).doesNotContain("{");
  }

  @Test
  void autolabAlwaysGetsAProblem() {
    assertThat(Format.AUTOLAB.render(results(student("ada", FAULT)), Path.of(""), Map.of()))
        .contains("this is not a grade")
        .endsWith("\n{\"scores\":{\"f\":0}}\n");
  }
}
