package tally.engine.export.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static tally.engine.report.SampleReports.failed;
import static tally.engine.report.SampleReports.graded;
import static tally.engine.report.SampleReports.growth;
import static tally.engine.report.SampleReports.karatsuba;
import static tally.engine.report.SampleReports.results;
import static tally.engine.report.SampleReports.student;
import static tally.engine.report.SampleReports.unrun;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tally.engine.model.ExerciseResult;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.outcome.Visibility;

class GitHubTest {
  private static final String FORGED = "50%\n  ::error::forged\n##[error]forged\n```\n# heading";

  @TempDir Path folder;

  private String run(ExerciseResult... exercises) {
    return run(folder, exercises);
  }

  private String run(Path work, ExerciseResult... exercises) {
    return Format.GITHUB.render(
        results(student("ada", exercises)),
        work,
        Map.of(
            "GITHUB_WORKSPACE", folder.toString(),
            "GITHUB_STEP_SUMMARY", folder.resolve("summary").toString(),
            "GITHUB_OUTPUT", folder.resolve("output").toString()));
  }

  private JsonNode classroomResult() throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve("output"));
    assertThat(lines).singleElement().asString().startsWith("result=");
    return new ObjectMapper().readTree(Base64.getDecoder().decode(lines.get(0).substring(7)));
  }

  @Test
  void annotatesTheStudentsLineAndObeysNobodyElse() {
    String log = run(graded("k", failed("a, b", 1, FORGED)));
    assertThat(log).doesNotContain("##[");
    assertThat(log.lines().map(String::strip))
        .filteredOn(line -> line.startsWith("::"))
        .containsExactly(
            "::error file=src/main/Karatsuba.java,line=3,title=k%3A a%2C b::"
                + "50%25%0A  ::error::forged%0A## [error]forged%0A```%0A# heading",
            "::notice title=Tally::Score: 0.0 / 1");
  }

  @Test
  void annotatesCompileErrors() {
    assertThat(run(unrun("k", ExerciseStatus.COMPILE_ERROR, "no")))
        .contains("::error file=src/main/Karatsuba.java,line=3,title=k%3A compile error::no\n");
  }

  @Test
  void pathsStartAtTheCheckoutWhateverWasChecked() throws IOException {
    Path lab = Files.createDirectories(folder.resolve("labs/one"));
    String expected = "file=labs/one/src/main/Karatsuba.java,";
    assertThat(run(lab, karatsuba(4))).contains(expected);
    assertThat(run(Files.createFile(lab.resolve("A.java")), karatsuba(4))).contains(expected);
  }

  @Test
  void appendsASummaryWhoseFenceHolds() throws IOException {
    Path summary = Files.writeString(folder.resolve("summary"), "earlier\n");
    run(graded("k", failed("a", 1, FORGED)));
    assertThat(Files.readString(summary))
        .startsWith("earlier\n## Tally: 0.0 / 1\n")
        .contains("\n````text\n")
        .endsWith("\n````\n");
  }

  @Test
  void theClassroomResultAddsUpToTheWholeScore() throws IOException {
    run(graded("k", failed("a", 5, FORGED), growth("secret", 3, Visibility.HIDDEN)), karatsuba(3));
    JsonNode result = classroomResult();
    assertThat(result.get("status").asText()).isEqualTo("fail");
    assertThat(result.get("max_score").asInt()).isEqualTo(20);
    assertThat(result.findValues("score").stream().mapToInt(JsonNode::asInt).sum()).isEqualTo(15);
    assertThat(result.get("tests").findValuesAsText("status"))
        .containsExactly("pass", "pass", "pass", "fail");
    assertThat(result.toString()).doesNotContain("secret", "##[");
    assertThat(result.at("/tests/3/test_code").asText().lines())
        .isNotEmpty()
        .allMatch(l -> l.startsWith("|"));
    assertThat(Files.readString(folder.resolve("summary"))).doesNotContain("secret");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.01, 3.33, 5, 6.15, 8.37, 9.99, 10})
  void theShareOfPassedTestsIsTheShareOfThePoints(double score) throws IOException {
    ExerciseResult any = graded("k", failed("a", 10, "no"));
    run(any.overridden(BigDecimal.valueOf(score), ""));
    List<String> statuses = classroomResult().get("tests").findValuesAsText("status");

    double shown = 10.0 * Collections.frequency(statuses, "pass") / statuses.size();
    assertThat(shown).isCloseTo(score, within(Math.min(score, 10 - score) < 0.05 ? 0.05 : 0.005));
    assertThat(shown == 10).isEqualTo(score == 10);
    assertThat(shown == 0).isEqualTo(score == 0);
  }

  @Test
  void aGraderErrorReportsNoPoints() throws IOException {
    run(unrun("k", ExerciseStatus.GRADER_ERROR, "It died."));
    assertThat(classroomResult().get("status").asText()).isEqualTo("error");
    assertThat(classroomResult().get("max_score").asInt()).isZero();
  }

  @Test
  void aSummaryThatCannotBeWrittenLosesNoResult() throws IOException {
    Files.createDirectory(folder.resolve("summary"));
    assertThat(run(karatsuba(3))).contains("Score: 10.0 / 10", "::warning ");
  }
}
