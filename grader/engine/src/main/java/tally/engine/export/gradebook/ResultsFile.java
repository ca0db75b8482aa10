package tally.engine.export.gradebook;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.engine.io.DiskFile;
import tally.engine.model.Results;
import tally.protocol.util.UsageException;

/** The part of a run's results.json that a gradebook needs. */
public record ResultsFile(
    int formatVersion,
    boolean exercisesInferred,
    @JsonProperty(required = true) List<Row> submissions) {

  /** One student. */
  public record Row(
      @JsonProperty(required = true) String id,
      @Nullable String lmsId,
      @Nullable List<String> attention,
      @JsonProperty(required = true) List<Cell> exercises) {}

  /** One student's exercise. With an override, the score is the corrected one. */
  public record Cell(
      @JsonProperty(required = true) String id,
      @JsonProperty(required = true) String status,
      @JsonProperty(required = true) BigDecimal score,
      @JsonProperty(required = true) BigDecimal maxScore,
      @Nullable Object override) {}

  /** Reads a results.json file. */
  public static ResultsFile read(Path file) {
    if (!DiskFile.exists(file)) {
      throw new UsageException(
          file + " does not exist. --results takes the --out folder of tally grade.");
    }
    JsonMapper mapper =
        JsonMapper.builder().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES).build();
    ResultsFile scores;
    try (InputStream in = Files.newInputStream(file)) {
      scores = mapper.readValue(in, ResultsFile.class);
    } catch (IOException e) {
      String cause =
          e instanceof JsonProcessingException bad ? bad.getOriginalMessage() : e.toString();
      throw new UsageException(
          file + " cannot be read as results: " + cause + "\nRun tally grade again.", e);
    }
    if (scores == null || scores.formatVersion() != Results.FORMAT_VERSION) {
      throw new UsageException(file + " is not in this version's format. Run tally grade again.");
    }
    return scores;
  }

  /**
   * Each student's total.
   *
   * @param chosen the exercises that count, each with its new points if any; empty for all
   */
  public List<Grade> totals(Map<String, Optional<BigDecimal>> chosen) {
    List<String> ids = cells().map(Cell::id).distinct().toList();
    if (chosen.isEmpty() && exercisesInferred) {
      throw new UsageException(
          "These results cover every exercise that anyone attempted, and one stray file can add"
              + " one. Say which count:"
              + ids.stream()
                  .map(
                      id ->
                          "\n  --exercise "
                              + id
                              + "   ("
                              + handedIn(id)
                              + " of "
                              + submissions.size()
                              + " handed it in)")
                  .collect(Collectors.joining()));
    }
    for (String id : chosen.keySet()) {
      if (!ids.contains(id)) {
        throw new UsageException(
            "The results have no exercise " + id + ". They have: " + String.join(", ", ids) + ".");
      }
    }
    return submissions.stream().map(row -> total(row, chosen)).toList();
  }

  private Stream<Cell> cells() {
    return submissions.stream().flatMap(row -> row.exercises().stream());
  }

  private long handedIn(String id) {
    return cells().filter(cell -> cell.id().equals(id) && !cell.status().equals("missing")).count();
  }

  private static Grade total(Row row, Map<String, Optional<BigDecimal>> chosen) {
    BigDecimal score = BigDecimal.ZERO;
    BigDecimal maxScore = BigDecimal.ZERO;
    boolean graderError = false;
    for (Cell cell : row.exercises()) {
      if (chosen.isEmpty() || chosen.containsKey(cell.id())) {
        BigDecimal points =
            chosen.getOrDefault(cell.id(), Optional.empty()).orElse(cell.maxScore());
        score = score.add(Grade.scaled(cell.score(), cell.maxScore(), points));
        maxScore = maxScore.add(points);
        graderError |= cell.status().equals("grader-error") && cell.override() == null;
      }
    }
    List<String> attention = Objects.requireNonNullElse(row.attention(), List.of());
    return new Grade(row.id(), row.lmsId(), score, maxScore, graderError, attention);
  }
}
