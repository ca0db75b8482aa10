package tally.engine.report.summary;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tally.engine.model.ExerciseResult;
import tally.engine.model.ExerciseSummary;
import tally.engine.model.Results;
import tally.engine.model.ScoreMath;
import tally.engine.model.SubmissionResult;
import tally.protocol.outcome.ExerciseStatus;

/**
 * How a class did on one exercise.
 *
 * @param scored the one set of students that every figure counts. It leaves out missing work,
 *     grader errors and the excused.
 */
public record ExerciseStatistics(
    ExerciseSummary exercise,
    Map<String, ExerciseResult> byStudent,
    Map<String, ExerciseResult> scored) {
  public static List<ExerciseStatistics> of(Results results) {
    Map<String, ExerciseStatistics> standings = new LinkedHashMap<>();
    for (ExerciseSummary exercise : results.exercises()) {
      standings.put(
          exercise.id(),
          new ExerciseStatistics(exercise, new LinkedHashMap<>(), new LinkedHashMap<>()));
    }
    for (SubmissionResult result : results.submissions()) {
      for (ExerciseResult exercise : result.exercises()) {
        ExerciseStatistics statistics = standings.get(exercise.id());
        if (statistics != null) {
          statistics.byStudent.put(result.id(), exercise);
          if (result.finalGrade().score() != null && hasScore(exercise)) {
            statistics.scored.put(result.id(), exercise);
          }
        }
      }
    }
    return new ArrayList<>(standings.values());
  }

  private static boolean hasScore(ExerciseResult result) {
    return !ScoreFormat.isPending(result)
        && (result.status() != ExerciseStatus.MISSING || result.override() != null);
  }

  public long fullMarks() {
    return scored.values().stream().filter(ScoreFormat::isFull).count();
  }

  public String mean() {
    if (scored.isEmpty()) {
      return "-";
    }
    BigDecimal sum = ScoreMath.sum(List.copyOf(scored.values()), ExerciseResult::score);
    BigDecimal mean = sum.divide(BigDecimal.valueOf(scored.size()), MathContext.DECIMAL64);
    return ScoreFormat.text(mean, exercise.maxScore());
  }
}
