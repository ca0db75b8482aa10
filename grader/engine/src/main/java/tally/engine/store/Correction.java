package tally.engine.store;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import tally.engine.model.ScoreMath;

/**
 * One row of a TA's overrides. With no score, adjustment or excuse it is a comment.
 *
 * @param exercise an exercise's id, a mark's name, or {@link #TOTAL}
 * @param score takes the place of the points so far
 * @param adjust signed points, which are added after any score
 */
public record Correction(
    String student,
    String exercise,
    @Nullable BigDecimal score,
    String reason,
    @Nullable BigDecimal adjust,
    boolean excused) {
  public static final String TOTAL = "total";

  public Correction {
    score = score == null ? null : ScoreMath.tidy(score);
    adjust = adjust == null ? null : ScoreMath.tidy(adjust);
  }

  public boolean changesTheGrade() {
    return score != null || adjust != null || excused;
  }

  /** The same row, with its student and exercise by their exact ids. */
  public Correction about(String studentId, String exerciseId) {
    return new Correction(studentId, exerciseId, score, reason, adjust, excused);
  }
}
