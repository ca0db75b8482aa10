package tally.engine.export.gradebook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tally.engine.model.Adjustment;
import tally.engine.model.ScoreMath;
import tally.engine.model.StaffComment;
import tally.engine.report.summary.ScoreFormat;
import tally.engine.report.summary.Wording;
import tally.engine.store.ResultsFile;
import tally.engine.store.ResultsFile.Cell;
import tally.engine.store.ResultsFile.Row;
import tally.protocol.util.UsageException;

/** Adds up a run's results for a gradebook. */
public record Totals(ResultsFile results) {
  /**
   * Each student's total.
   *
   * @param chosen the exercises that count, each with its new points if any; empty for all
   */
  public List<Grade> over(Map<String, Optional<BigDecimal>> chosen) {
    List<String> ids = cells().map(Cell::id).distinct().toList();
    if (chosen.isEmpty() && results.exercisesInferred()) {
      throw new UsageException(
          "These results cover every exercise that anyone attempted, and one stray file can add"
              + " one. Say which count:"
              + ids.stream()
                  .map(
                      id ->
                          "\n  --exercise %s   (%s of %s handed it in)"
                              .formatted(id, handedIn(id), results.submissions().size()))
                  .collect(Collectors.joining()));
    }
    for (String id : chosen.keySet()) {
      if (!ids.contains(id)) {
        throw new UsageException(
            "The results have no exercise " + id + ". They have: " + String.join(", ", ids) + ".");
      }
    }
    if (reweighs(chosen) && results.submissions().stream().anyMatch(Totals::goesBeyondExercises)) {
      throw new UsageException(
          "These results have marks, penalties or adjustments, which new weights would leave out of"
              + " step. Set the exercises and their points when you grade, and leave out --exercise here.");
    }
    return results.submissions().stream()
        .filter(Totals::hasGrade)
        .map(row -> total(row, chosen))
        .toList();
  }

  /** Whether the final score is more than the sum of the exercises. Marks may be yet to come. */
  private static boolean goesBeyondExercises(Row row) {
    return !row.adjustments().isEmpty()
        || row.most().compareTo(ScoreMath.sum(row.exercises(), Cell::maxScore)) != 0;
  }

  /** A student who handed in nothing has a grade only if the staff gave one. */
  private static boolean hasGrade(Row row) {
    return row.finalMaxScore() == null
        || row.workOf() != null
        || !row.adjustments().isEmpty()
        || row.exercises().stream().anyMatch(cell -> cell.override() != null);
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
    return results.submissions().stream().flatMap(row -> row.exercises().stream());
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

    if (goesBeyondExercises(row)) {
      score = Objects.requireNonNullElse(row.finalScore(), BigDecimal.ZERO);
      maxScore = row.most();
    }

    feedback.add(0, ScoreFormat.outOf(score, maxScore));
    row.adjustments()
        .forEach(
            step -> feedback.add(Wording.of(new Adjustment(step.points(), step.reason(), false))));
    row.comments()
        .forEach(
            it ->
                feedback.add(
                    Wording.of(
                        new StaffComment(it.about(), it.text(), it.location(), it.points()))));
    boolean explained =
        results.assignment() != null || !row.adjustments().isEmpty() || !row.comments().isEmpty();
    return new Grade(
        row.id(),
        row.lmsId(),
        score,
        maxScore,
        graderError && !row.excused(),
        row.attention(),
        row.name(),
        row.excused(),
        explained ? feedback : List.of());
  }
}
