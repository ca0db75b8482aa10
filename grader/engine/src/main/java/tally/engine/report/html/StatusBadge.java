package tally.engine.report.html;

import java.math.BigDecimal;
import java.math.RoundingMode;
import tally.engine.model.ExerciseResult;
import tally.engine.report.summary.ScoreFormat;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.ExerciseStatus;

/** How a result is marked: a CSS class for its colour, and a sign that needs no colour. */
public enum StatusBadge {
  GOOD("good", "✓"),
  PART("part", "½"),
  BAD("bad", "✕"),
  NONE("none", "–"),
  FAULT("fault", "!");

  public final String style;
  final String sign;

  StatusBadge(String style, String sign) {
    this.style = style;
    this.sign = sign;
  }

  public static StatusBadge of(CheckStatus status) {
    return switch (status) {
      case PASSED -> GOOD;
      case PARTIAL -> PART;
      case FAILED -> BAD;
      case SKIPPED -> NONE;
    };
  }

  public static StatusBadge of(ExerciseResult exercise) {
    if (ScoreFormat.isPending(exercise)) {
      return FAULT;
    }
    if (ScoreFormat.isFull(exercise)) {
      return GOOD;
    }
    if (exercise.score().signum() > 0) {
      return PART;
    }
    return exercise.status() == ExerciseStatus.MISSING ? NONE : BAD;
  }

  /** Rounded down, so that only full marks fill a bar. */
  static int percent(BigDecimal score, BigDecimal maximum) {
    if (score.compareTo(maximum) >= 0) {
      return 100;
    }
    return score.signum() <= 0
        ? 0
        : score.movePointRight(2).divide(maximum, 0, RoundingMode.DOWN).intValue();
  }
}
