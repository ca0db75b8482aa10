package tally.engine.export.gradebook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One student's total over the exercises that count.
 *
 * @param graderError whether the total is unknown, through no fault of the student's
 * @param attention why a TA should look at the submission
 * @param realName from a roster
 * @param feedback the lines for the site's feedback column; empty to leave that as it is
 */
public record Grade(
    String id,
    @Nullable String lmsId,
    BigDecimal score,
    BigDecimal maxScore,
    boolean graderError,
    List<String> attention,
    @Nullable String realName,
    boolean excused,
    List<String> feedback) {
  private static final BigDecimal CENT = new BigDecimal("0.01");

  /** The score out of these points, to two decimals. Rounding never makes full marks of less. */
  BigDecimal outOf(BigDecimal points) {
    BigDecimal rounded = scaled(score, maxScore, points).setScale(2, RoundingMode.HALF_UP);
    BigDecimal full = points.setScale(2, RoundingMode.DOWN);
    if (score.compareTo(maxScore) < 0) {
      return rounded
          .min(full.subtract(CENT))
          .max(BigDecimal.ZERO.setScale(2, RoundingMode.UNNECESSARY));
    }
    return score.compareTo(maxScore) == 0 ? full : rounded;
  }

  SubmissionName submission() {
    return new SubmissionName(id, lmsId);
  }

  static BigDecimal scaled(BigDecimal score, BigDecimal from, BigDecimal to) {
    return from.signum() == 0 ? score : score.multiply(to).divide(from, MathContext.DECIMAL128);
  }
}
