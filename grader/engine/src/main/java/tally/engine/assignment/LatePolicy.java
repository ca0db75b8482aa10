package tally.engine.assignment;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.engine.course.JsonValue;
import tally.engine.model.ScoreMath;
import tally.engine.store.Enrolment;

/**
 * What an assignment file says that late work loses.
 *
 * @param amount what each day or hour begun costs, in the unit of the rate
 * @param maxPercent the largest share of the score that lateness takes, within {@code maxDays}
 * @param maxPoints the most points that it takes
 * @param bestAttempt whether the attempt that earns most after its penalty counts, or the last
 */
public record LatePolicy(
    Rate rate,
    BigDecimal amount,
    @Nullable BigDecimal maxPercent,
    @Nullable BigDecimal maxPoints,
    Duration grace,
    long maxDays,
    boolean bestAttempt) {
  static final BigDecimal WHOLE = BigDecimal.valueOf(100);

  /** The ways to charge for lateness, each with its field. */
  public enum Rate {
    PERCENT_PER_DAY("percentPerDay", true, false),
    PERCENT_PER_HOUR("percentPerHour", true, true),
    POINTS_PER_DAY("pointsPerDay", false, false),
    POINTS_PER_HOUR("pointsPerHour", false, true);

    final String field;
    final boolean inPercent;
    final boolean hourly;

    Rate(String field, boolean inPercent, boolean hourly) {
      this.field = field;
      this.inPercent = inPercent;
      this.hourly = hourly;
    }
  }

  static LatePolicy read(JsonValue late) {
    late.allowOnly(
        Stream.concat(
                Stream.of(Rate.values()).map(it -> it.field),
                Stream.of("maxPercent", "maxPoints", "graceMinutes", "maxDays", "attempt"))
            .toList(),
        "{\"percentPerDay\": 10}");
    List<Rate> rates =
        Stream.of(Rate.values()).filter(it -> late.get(it.field).isPresent()).toList();
    if (rates.size() > 1) {
      throw late.error(
          "has both \"%s\" and \"%s\". Keep one."
              .formatted(rates.get(0).field, rates.get(1).field));
    }
    for (String cap : List.of("maxPercent", "maxPoints")) {
      if (rates.isEmpty() && late.get(cap).isPresent()) {
        throw late.get(cap)
            .get()
            .error("caps a penalty, but none is set. Add one, such as \"percentPerDay\": 10.");
      }
    }
    Rate rate = rates.isEmpty() ? Rate.PERCENT_PER_DAY : rates.get(0);
    return new LatePolicy(
        rate,
        late.get(rate.field)
            .map(it -> rate.inPercent ? percent(it) : it.points())
            .orElse(BigDecimal.ZERO),
        late.get("maxPercent").map(LatePolicy::percent).orElse(null),
        late.get("maxPoints").map(JsonValue::points).orElse(null),
        Duration.ofMinutes(
            late.get("graceMinutes").map(n -> n.whole(0, JsonValue.MILLION, "15")).orElse(0L)),
        late.get("maxDays").map(n -> n.whole(0, JsonValue.MILLION, "3")).orElse(Long.MAX_VALUE),
        late.get("attempt").map(LatePolicy::isBest).orElse(false));
  }

  /**
   * What this many of the rate's days or hours cost.
   *
   * @param late the sentence that says how late the work was
   */
  Enrolment.Lateness charge(long periods, String late) {
    BigDecimal sum = amount.multiply(BigDecimal.valueOf(periods));
    BigDecimal percent = rate.inPercent ? least(sum.min(WHOLE), maxPercent) : maxPercent;
    BigDecimal points = rate.inPercent ? maxPoints : least(sum, maxPoints);
    List<String> costs = new ArrayList<>();
    if (percent != null) {
      costs.add(ScoreMath.plain(percent) + "% of the score");
    }
    if (points != null) {
      costs.add(
          ScoreMath.plain(points) + (points.compareTo(BigDecimal.ONE) == 0 ? " point" : " points"));
    }
    if (!rate.inPercent) {
      Collections.reverse(costs);
    }
    return sum.signum() == 0
        ? new Enrolment.Lateness(true, null, null, late)
        : new Enrolment.Lateness(
            true,
            percent,
            points,
            late + " That costs " + String.join(", but at most ", costs) + ".");
  }

  private static BigDecimal least(BigDecimal value, @Nullable BigDecimal cap) {
    return cap == null ? value : value.min(cap);
  }

  private static BigDecimal percent(JsonValue value) {
    return value
        .within(0, 100, JsonValue.MOST_DECIMALS)
        .map(valid -> value.points())
        .orElseThrow(() -> value.mustBe("a number from 0 to 100", "10"));
  }

  private static boolean isBest(JsonValue value) {
    return switch (value.text("\"best\"")) {
      case "best" -> true;
      case "last" -> false;
      default -> throw value.mustBe("\"last\" or \"best\"", "\"best\"");
    };
  }
}
