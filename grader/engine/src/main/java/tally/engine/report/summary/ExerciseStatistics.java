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
import tally.engine.model.SubmissionResult;
import tally.protocol.outcome.ExerciseStatus;

/** How a class did on one exercise. */
public record ExerciseStatistics(ExerciseSummary exercise, Map<String, ExerciseResult> byStudent) {
  public static List<ExerciseStatistics> of(Results results) {
    Map<String, ExerciseStatistics> standings = new LinkedHashMap<>();
    for (ExerciseSummary exercise : results.exercises()) {
      standings.put(exercise.id(), new ExerciseStatistics(exercise, new LinkedHashMap<>()));
    }
    for (SubmissionResult result : results.submissions()) {
      for (ExerciseResult exercise : result.exercises()) {
        ExerciseStatistics statistics = standings.get(exercise.id());
        if (statistics != null) {
          statistics.byStudent.put(result.id(), exercise);
        }
      }
    }
    return new ArrayList<>(standings.values());
  }

  /** The results that have a score: neither missing nor waiting on a grader error. */
  public List<ExerciseResult> scored() {
    return byStudent.values().stream()
        .filter(result -> !ScoreFormat.isPending(result))
        .filter(result -> result.status() != ExerciseStatus.MISSING || result.override() != null)
        .toList();
  }

  public long fullMarks() {
    return byStudent.values().stream().filter(ScoreFormat::isFull).count();
  }

  public String mean() {
    List<ExerciseResult> scored = scored();
    if (scored.isEmpty()) {
      return "-";
    }
    BigDecimal sum =
        scored.stream().map(ExerciseResult::score).reduce(BigDecimal.ZERO, BigDecimal::add);
    BigDecimal mean = sum.divide(BigDecimal.valueOf(scored.size()), MathContext.DECIMAL64);
    return ScoreFormat.text(mean, exercise.maxScore());
  }
}
