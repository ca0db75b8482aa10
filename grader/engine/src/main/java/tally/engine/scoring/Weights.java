package tally.engine.scoring;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tally.engine.model.ScoreMath;
import tally.protocol.job.PlannedCheck;
import tally.protocol.util.UsageException;

/**
 * What each check of an exercise is worth. The points add up to the total exactly.
 *
 * @param points in the plan's order
 * @param scale the decimal places that the points are given to
 */
public record Weights(BigDecimal total, List<BigDecimal> points, int scale) {
  /** What an exercise is worth when nothing says otherwise. */
  public static final BigDecimal DEFAULT_TOTAL = BigDecimal.TEN;

  private static final int USUAL_SCALE = 4;
  private static final MathContext PRECISE = MathContext.DECIMAL128;

  /**
   * Shares out the points.
   *
   * @param specified the points in the exercise's spec
   * @param chosen the total that the user asked for, to which all is scaled
   */
  public static Weights of(
      String exerciseId,
      List<PlannedCheck> plan,
      @Nullable BigDecimal specified,
      @Nullable BigDecimal chosen) {
    Map<String, Integer> cases = new HashMap<>();
    Map<String, BigDecimal> sums = new HashMap<>();
    for (PlannedCheck check : plan) {
      cases.merge(check.method(), 1, Integer::sum);
      if (check.points() != null) {
        sums.merge(check.method(), check.points(), BigDecimal::add);
      }
    }
    // A method is worth the mean of what its cases declare. They differ only in a kit or bundle.
    BigDecimal declared = BigDecimal.ZERO;
    for (Map.Entry<String, BigDecimal> sum : sums.entrySet()) {
      BigDecimal count = new BigDecimal(cases.getOrDefault(sum.getKey(), 1));
      declared = declared.add(sum.getValue().divide(count, PRECISE));
    }
    int sharing = cases.size() - sums.size();
    BigDecimal whole =
        sharing == 0 ? declared : Objects.requireNonNullElse(specified, DEFAULT_TOTAL);
    validate(exerciseId, plan, declared, whole, sharing);
    BigDecimal share =
        whole.subtract(declared).divide(new BigDecimal(Math.max(1, sharing)), PRECISE);
    BigDecimal total = chosen != null ? chosen : Objects.requireNonNullElse(specified, whole);
    List<BigDecimal> exact = new ArrayList<>();
    for (PlannedCheck check : plan) {
      BigDecimal method = Objects.requireNonNullElse(check.points(), share);
      BigDecimal count = new BigDecimal(cases.getOrDefault(check.method(), 1));
      exact.add(method.multiply(total).divide(whole.multiply(count), PRECISE));
    }
    return round(total, exact);
  }

  /** The plan with these weights declared, so that each holds when other methods are left out. */
  public List<PlannedCheck> declaredIn(List<PlannedCheck> plan) {
    Map<String, Integer> cases = new HashMap<>();
    plan.forEach(check -> cases.merge(check.method(), 1, Integer::sum));
    List<PlannedCheck> declared = new ArrayList<>();
    for (int i = 0; i < plan.size(); i++) {
      PlannedCheck check = plan.get(i);
      BigDecimal count = new BigDecimal(cases.getOrDefault(check.method(), 1));
      declared.add(check.withPoints(points.get(i).multiply(count)));
    }
    return declared;
  }

  /**
   * What a check earns with this share of its points. Less than full credit is never full marks.
   */
  BigDecimal partial(int index, double credit) {
    BigDecimal most = points.get(index);
    BigDecimal earned =
        most.multiply(BigDecimal.valueOf(credit)).setScale(scale, RoundingMode.DOWN);
    return earned.min(most.subtract(BigDecimal.ONE.movePointLeft(scale))).max(BigDecimal.ZERO);
  }

  private static void validate(
      String id, List<PlannedCheck> plan, BigDecimal declared, BigDecimal whole, int sharing) {
    String problem = null;
    if (plan.isEmpty()) {
      problem = "it has no checks. Put an enabled @Test method in its checks folder.";
    } else if (plan.stream().anyMatch(it -> it.points() != null && it.points().signum() < 0)) {
      problem = "a check has negative @Points.";
    } else if (whole.signum() <= 0) {
      problem = "its checks are worth no points.";
    } else if (sharing > 0 && declared.compareTo(whole) >= 0) {
      problem =
          "its @Points add up to %s of %s, which leaves nothing for the checks without @Points. Give every check @Points, or raise \"points\" in exercise.json."
              .formatted(ScoreMath.plain(declared), ScoreMath.plain(whole));
    }
    if (problem != null) {
      throw new UsageException("Exercise " + id + " cannot be scored: " + problem);
    }
  }

  /** Rounds the running sum and not each share, to as many places as leave no check worthless. */
  private static Weights round(BigDecimal total, List<BigDecimal> exact) {
    for (int scale = Math.max(USUAL_SCALE, total.stripTrailingZeros().scale()); ; scale++) {
      List<BigDecimal> points = new ArrayList<>();
      BigDecimal sum = BigDecimal.ZERO;
      BigDecimal given = BigDecimal.ZERO;
      boolean vanished = false;
      for (BigDecimal share : exact) {
        sum = sum.add(share);
        BigDecimal worth = sum.setScale(scale, RoundingMode.HALF_UP).subtract(given);
        vanished |= worth.signum() < share.signum();
        points.add(ScoreMath.tidy(worth));
        given = given.add(worth);
      }
      if (!vanished) {
        return new Weights(ScoreMath.tidy(total), List.copyOf(points), scale);
      }
    }
  }
}
