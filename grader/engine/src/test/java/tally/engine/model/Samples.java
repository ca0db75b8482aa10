package tally.engine.model;

import java.math.BigDecimal;
import java.util.List;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.source.TextFile;

/** Builds results for tests, which then name only the fields that they are about. */
public final class Samples {
  private Samples() {}

  /** A graded exercise, worth 10, with no checks. */
  public static ExerciseResult exercise(String id, int score, TextFile... sources) {
    return exercise(id, ExerciseStatus.GRADED, score, 10, sources);
  }

  public static ExerciseResult exercise(
      String id, ExerciseStatus status, int score, int most, TextFile... sources) {
    return new ExerciseResult(
        id,
        status,
        BigDecimal.valueOf(score),
        BigDecimal.valueOf(most),
        null,
        List.of(),
        null,
        List.of(),
        null,
        List.of(sources),
        null);
  }

  /** A student's result as it was measured. */
  public static SubmissionResult student(String id, ExerciseResult... exercises) {
    List<ExerciseResult> all = List.of(exercises);
    return new SubmissionResult(
        id,
        null,
        null,
        ScoreMath.sum(all, ExerciseResult::score),
        ScoreMath.sum(all, ExerciseResult::maxScore),
        List.of(),
        List.of(),
        all,
        null);
  }
}
