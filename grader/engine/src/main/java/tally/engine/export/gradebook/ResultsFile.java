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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.engine.io.DiskFile;
import tally.engine.model.Adjustment;
import tally.engine.model.Results;
import tally.engine.model.ScoreMath;
import tally.engine.model.ScoreOverride;
import tally.engine.model.StaffComment;
import tally.engine.report.summary.ScoreFormat;
import tally.engine.report.summary.Wording;
import tally.protocol.util.UsageException;

/** The part of a run's results.json that a gradebook needs. */
public record ResultsFile(
    int formatVersion,
    boolean exercisesInferred,
    @Nullable Object assignment,
    @JsonProperty(required = true) List<Row> submissions) {

  /** One student. The first release wrote no final score, nor what leads to it. */
  public record Row(
      @JsonProperty(required = true) String id,
      @Nullable String lmsId,
      @Nullable List<String> attention,
      @JsonProperty(required = true) List<Cell> exercises,
      @Nullable String name,
      @Nullable String workOf,
      @Nullable List<Adjustment> adjustments,
      @Nullable List<StaffComment> comments,
      @Nullable BigDecimal finalScore,
      @Nullable BigDecimal finalMaxScore) {
    private List<Adjustment> steps() {
      return Objects.requireNonNullElse(adjustments, List.of());
    }

    /** Whether the final score is more than the sum of the exercises. Marks may be yet to come. */
    private boolean goesBeyondExercises() {
      return !steps().isEmpty()
          || (finalMaxScore != null
              && finalMaxScore.compareTo(ScoreMath.sum(exercises, Cell::maxScore)) != 0);
    }

    /** A student who handed in nothing has a grade only if the staff gave one. */
    private boolean hasGrade() {
      return finalMaxScore == null
          || workOf != null
          || !steps().isEmpty()
          || exercises.stream().anyMatch(cell -> cell.override() != null);
    }
  }

  /** One student's exercise. With an override, the score is the corrected one. */
  public record Cell(
      @JsonProperty(required = true) String id,
      @JsonProperty(required = true) String status,
      @JsonProperty(required = true) BigDecimal score,
      @JsonProperty(required = true) BigDecimal maxScore,
      @Nullable ScoreOverride override) {}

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
    if (reweighs(chosen) && submissions.stream().anyMatch(Row::goesBeyondExercises)) {
      throw new UsageException(
          "These results have marks, penalties or adjustments, which new weights would leave out of"
              + " step. Set the exercises and their points when you grade, and leave out --exercise here.");
    }
    return submissions.stream().filter(Row::hasGrade).map(row -> total(row, chosen)).toList();
  }

  /** Whether the choice leaves out an exercise, or gives one other points. */
  private boolean reweighs(Map<String, Optional<BigDecimal>> chosen) {
    return !chosen.isEmpty()
        && cells()
            .anyMatch(
                cell ->
                    !chosen.containsKey(cell.id())
                        || pointsOf(cell, chosen).compareTo(cell.maxScore()) != 0);
  }

  private static BigDecimal pointsOf(Cell cell, Map<String, Optional<BigDecimal>> chosen) {
    return chosen.getOrDefault(cell.id(), Optional.empty()).orElse(cell.maxScore());
  }

  private Stream<Cell> cells() {
    return submissions.stream().flatMap(row -> row.exercises().stream());
  }

  private long handedIn(String id) {
    return cells().filter(cell -> cell.id().equals(id) && !cell.status().equals("missing")).count();
  }

  private Grade total(Row row, Map<String, Optional<BigDecimal>> chosen) {
    BigDecimal score = BigDecimal.ZERO;
    BigDecimal maxScore = BigDecimal.ZERO;
    boolean graderError = false;
    List<String> feedback = new ArrayList<>();
    for (Cell cell : row.exercises()) {
      if (chosen.isEmpty() || chosen.containsKey(cell.id())) {
        BigDecimal points = pointsOf(cell, chosen);
        BigDecimal earned = Grade.scaled(cell.score(), cell.maxScore(), points);
        score = score.add(earned);
        maxScore = maxScore.add(points);
        graderError |= cell.status().equals("grader-error") && cell.override() == null;
        String why =
            cell.override() == null ? "" : ", set by the course staff. " + cell.override().reason();
        feedback.add((cell.id() + ": " + ScoreFormat.outOf(earned, points) + why).strip());
      }
    }
    boolean excused = row.finalMaxScore() != null && row.finalScore() == null;
    if (row.goesBeyondExercises()) {
      score = Objects.requireNonNullElse(row.finalScore(), BigDecimal.ZERO);
      maxScore = Objects.requireNonNullElse(row.finalMaxScore(), maxScore);
    }
    List<StaffComment> comments = Objects.requireNonNullElse(row.comments(), List.of());
    feedback.add(0, ScoreFormat.outOf(score, maxScore));
    row.steps().forEach(step -> feedback.add(Wording.of(step)));
    comments.forEach(comment -> feedback.add(Wording.of(comment)));
    boolean explained = assignment != null || !row.steps().isEmpty() || !comments.isEmpty();
    return new Grade(
        row.id(),
        row.lmsId(),
        score,
        maxScore,
        graderError && !excused,
        Objects.requireNonNullElse(row.attention(), List.of()),
        row.name(),
        excused,
        explained ? feedback : List.of());
  }
}
