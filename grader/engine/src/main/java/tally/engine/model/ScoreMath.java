package tally.engine.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;

/**
 * Adds scores and puts them in one form, such as 5.0 or 3.3333, so that equal scores are equal
 * objects and print alike.
 */
public final class ScoreMath {
  public static final BigDecimal ZERO = tidy(BigDecimal.ZERO);

  private ScoreMath() {}

  public static BigDecimal tidy(BigDecimal score) {
    BigDecimal stripped = score.stripTrailingZeros();
    return stripped.scale() < 1 ? stripped.setScale(1) : stripped;
  }

  /** With no needless digit, such as 5 or 2.5. */
  public static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  /** Such as +4, -2.5 or 0. */
  public static String signed(BigDecimal points) {
    return (points.signum() > 0 ? "+" : "") + plain(points);
  }

  public static <T> BigDecimal sum(List<T> items, Function<T, BigDecimal> score) {
    return tidy(items.stream().map(score).reduce(BigDecimal.ZERO, BigDecimal::add));
  }
}
