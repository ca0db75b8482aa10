package tally.engine.model;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One student's results, sorted by exercise id.
 *
 * @param attention the notes that need a person: unreadable or ambiguous work
 * @param grade null in a result that has only been measured
 */
public record SubmissionResult(
    String id,
    @Nullable String lmsId,
    @Nullable Boolean late,
    BigDecimal score,
    BigDecimal maxScore,
    List<String> notes,
    List<String> attention,
    List<ExerciseResult> exercises,
    @Nullable FinalGrade grade) {
  /** The grade, which is the sum of the exercises where the staff have decided nothing. */
  public FinalGrade finalGrade() {
    return grade != null
        ? grade
        : new FinalGrade(
            null, null, id, List.of(), List.of(), List.of(), List.of(), List.of(), score, maxScore);
  }

  /** Whether anything stands between the sum of the exercises and the final score. */
  public boolean goesBeyondExercises() {
    return grade != null
        && (!grade.adjustments().isEmpty() || grade.maxScore().compareTo(maxScore) != 0);
  }

  /** The roster's name for the student, or else the id. */
  public String shownName() {
    return grade == null || grade.name() == null ? id : grade.name();
  }
}
