package tally.engine.assignment;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tally.engine.store.Enrolment;

/**
 * When an assignment is due, and what late work loses.
 *
 * @param policy null when late work is only marked as late
 */
public record Deadline(Instant due, ZoneId zone, @Nullable LatePolicy policy) {
  /**
   * Judges work that was handed in at this time.
   *
   * @param extension the student's own due time, if they have one
   * @param attention takes what a person must be told
   */
  Enrolment.Lateness judge(
      Instant handedIn, @Nullable Instant extension, Consumer<String> attention) {
    Instant own = extension == null ? due : extension;
    Duration over = Duration.between(own, handedIn);
    String times =
        "handed in %s, due %s%s"
            .formatted(shown(handedIn), shown(own), extension == null ? "" : " by extension");
    if (over.compareTo(policy == null ? Duration.ZERO : policy.grace()) <= 0) {
      String grace = handedIn.isAfter(own) ? ", within the period of grace" : "";
      return new Enrolment.Lateness(
          false, null, null, handedIn.isAfter(due) ? "On time: " + times + grace + "." : "");
    }
    long days = daysLate(own, handedIn);
    if (policy != null && days > policy.maxDays()) {
      String refusal =
          "%s late: %s. The limit is %s, so the score is 0."
              .formatted(count(days, "day"), times, count(policy.maxDays(), "day"));
      attention.accept(refusal);
      return new Enrolment.Lateness(true, LatePolicy.WHOLE, null, refusal);
    }
    boolean hourly = policy != null && policy.rate().hourly;
    long periods = hourly ? over.minusNanos(1).toHours() + 1 : days;
    String late = count(periods, hourly ? "hour" : "day") + " late: " + times + ".";
    return policy == null
        ? new Enrolment.Lateness(true, null, null, late)
        : policy.charge(periods, late);
  }

  /** Days begun, by 24 hours or by the clock, whichever gives fewer where the clocks change. */
  private long daysLate(Instant own, Instant handedIn) {
    long days = Duration.between(own, handedIn).minusNanos(1).toDays() + 1;
    Instant byTheClock = own.atZone(zone).plusDays(days - 1).withLaterOffsetAtOverlap().toInstant();
    return days > 1 && !handedIn.isAfter(byTheClock) ? days - 1 : days;
  }

  private static String count(long number, String unit) {
    return number + " " + unit + (number == 1 ? "" : "s");
  }

  /** Such as "2026-10-02 23:59", on the assignment's clock. Seconds are shown unless they are 0. */
  String shown(Instant time) {
    return LocalDateTime.ofInstant(time, zone).withNano(0).toString().replace('T', ' ');
  }
}
