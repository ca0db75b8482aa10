package tally.engine.report.summary;

import java.math.BigDecimal;
import java.math.RoundingMode;
import tally.engine.model.ExerciseResult;
import tally.engine.model.FinalGrade;
import tally.engine.model.MarkResult;
import tally.engine.model.ScoreMath;
import tally.engine.model.SubmissionResult;
import tally.protocol.outcome.ExerciseStatus;

/** Scores as they are shown: to two decimals at most, and never rounded up to full marks. */
public final class ScoreFormat {
  private static final BigDecimal HUNDREDTH = new BigDecimal("0.01");

  private ScoreFormat() {}

  public static BigDecimal roundedMaximum(BigDecimal maximum) {
    BigDecimal rounded = maximum.setScale(2, RoundingMode.HALF_UP);
    return maximum.signum() > 0 ? rounded.max(HUNDREDTH) : rounded;
  }

  public static BigDecimal rounded(BigDecimal score, BigDecimal maximum) {
    int order = score.compareTo(maximum);
    if (order == 0) {
      return roundedMaximum(maximum);
    }
    BigDecimal rounded = score.setScale(2, RoundingMode.HALF_UP);
    return order > 0 ? rounded : rounded.min(roundedMaximum(maximum).subtract(HUNDREDTH));
  }

  /** "5.0" or "3.33". */
  public static String text(BigDecimal score, BigDecimal maximum) {
    return ScoreMath.tidy(rounded(score, maximum)).toPlainString();
  }

  /** "4.0" or "pending", and empty for a mark that is not owed. */
  public static String text(MarkResult mark) {
    if (mark.score() == null) {
      return mark.pending() ? "pending" : "";
    }
    return text(mark.score(), mark.maxScore());
  }

  /** "10" or "2.5". */
  public static String maximum(BigDecimal maximum) {
    return roundedMaximum(maximum).stripTrailingZeros().toPlainString();
  }

  /** "+4", "-2.5" or "0". */
  public static String signed(BigDecimal points) {
    return ScoreMath.signed(points.setScale(2, RoundingMode.HALF_UP));
  }

  /** "5.0 / 10". */
  public static String outOf(BigDecimal score, BigDecimal maximum) {
    return text(score, maximum) + " / " + maximum(maximum);
  }

  public static String outOf(ExerciseResult exercise) {
    return isPending(exercise) ? "not graded" : outOf(exercise.score(), exercise.maxScore());
  }

  /** The final score. */
  public static String outOf(SubmissionResult result) {
    FinalGrade grade = result.finalGrade();
    BigDecimal score = grade.score();
    if (score == null) {
      return "excused";
    }
    if (!isPending(result)) {
      return outOf(score, grade.maxScore());
    }
    return score.signum() == 0 ? "not graded" : "at least " + outOf(score, grade.maxScore());
  }

  /** Whether the grader failed and nobody has set a score since. Such a zero is not a score. */
  public static boolean isPending(ExerciseResult exercise) {
    return exercise.status() == ExerciseStatus.GRADER_ERROR && exercise.override() == null;
  }

  public static boolean isPending(SubmissionResult result) {
    return result.exercises().stream().anyMatch(ScoreFormat::isPending);
  }

  public static boolean isFull(ExerciseResult exercise) {
    boolean scored = exercise.status() == ExerciseStatus.GRADED || exercise.override() != null;
    return scored && exercise.score().compareTo(exercise.maxScore()) >= 0;
  }
}
