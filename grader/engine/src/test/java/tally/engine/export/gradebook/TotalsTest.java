package tally.engine.export.gradebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static tally.engine.export.gradebook.Exports.grade;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tally.engine.store.ResultsJson;
import tally.protocol.util.UsageException;

class TotalsTest {
  private static final String RESULTS =
      """
      {"formatVersion": 1, "seed": 1, "exercisesInferred": %b, "submissions": [{"id": "ada", "exercises": [
        {"id": "corrected", "status": "grader-error", "score": 9, "maxScore": 10, "override": {"reason": "Read"}},
        {"id": "failed", "status": "grader-error", "score": 0, "maxScore": 10, "override": null},
        {"id": "graded", "status": "graded", "score": 5, "maxScore": 10, "checks": []}]}]}
      """;

  @TempDir Path folder;

  private Totals read(String json) throws IOException {
    return new Totals(ResultsJson.read(Files.writeString(folder.resolve("results.json"), json)));
  }

  @Test
  void anInferredSetMustBeNamed() throws IOException {
    Totals scores = read(RESULTS.formatted(true));
    assertThatThrownBy(() -> scores.over(Map.of()))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("--exercise graded");
    assertThatThrownBy(() -> scores.over(Map.of("other", Optional.empty())))
        .hasMessageContaining("no exercise other");
  }

  @Test
  void onlyTheChosenCountAtTheirPointsAndOverridesDo() throws IOException {
    Totals scores = read(RESULTS.formatted(false));
    Grade grade =
        scores
            .over(Map.of("graded", Optional.of(new BigDecimal(30)), "corrected", Optional.empty()))
            .get(0);
    assertThat(grade.score()).isEqualByComparingTo("24");
    assertThat(grade.maxScore()).isEqualByComparingTo("40");
    assertThat(grade.graderError()).isFalse();
    assertThat(scores.over(Map.of()).get(0).graderError()).isTrue();
  }

  @Test
  void theFinalScoreIsWrittenAndCannotBeWeighedAgain() throws IOException {
    Totals results =
        read(
            """
            {"formatVersion": 1, "submissions": [
              {"id": "ada", "workOf": "ada", "finalScore": 7, "finalMaxScore": 10,
               "adjustments": [{"points": -1, "reason": "Late"}], "comments": [{"text": "Neat"}],
               "exercises": [{"id": "x", "status": "graded", "score": 8, "maxScore": 10}]},
              {"id": "away", "workOf": null, "finalScore": 0, "finalMaxScore": 10,
               "exercises": [{"id": "x", "status": "missing", "score": 0, "maxScore": 10}]}]}
            """);
    assertThat(results.over(Map.of("x", Optional.of(BigDecimal.TEN))))
        .singleElement()
        .satisfies(
            grade -> {
              assertThat(grade.score()).isEqualByComparingTo("7");
              assertThat(grade.feedback())
                  .containsExactly("7.0 / 10", "x: 8.0 / 10", "Late (-1)", "Neat");
            });
    assertThatThrownBy(() -> results.over(Map.of("x", Optional.of(BigDecimal.ONE))))
        .hasMessageContaining("new weights");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "null",
        "{}",
        "{\"formatVersion\": 1, \"submissions\": [{",
        "{\"formatVersion\": 2, \"submissions\": []}"
      })
  void otherFilesAreRefused(String json) {
    assertThatThrownBy(() -> read(json))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("results.json");
  }

  @ParameterizedTest
  @CsvSource({"9.99,1,0.99", "10,1,1.00", "0,1,0.00", "3.33,5,1.67", "10,0.125,0.12"})
  void roundingNeverMakesFullMarks(String score, BigDecimal points, String written) {
    assertThat(grade("ada", null, score).outOf(points).toPlainString()).isEqualTo(written);
  }
}
