package tally.engine.assignment;

import java.math.BigDecimal;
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
public record Deadline(Instant due, ZoneId zone, @Nullable Policy policy) {
  static final BigDecimal WHOLE = BigDecimal.valueOf(100);

  /** The {@code late} part of an assignment file. */
  public record Policy(BigDecimal percentPerDay, Duration grace, long maxDays) {}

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
        "handed in "
            + shown(handedIn)
            + ", due "
            + shown(own)
            + (extension == null ? "" : " by extension");
    if (over.compareTo(policy == null ? Duration.ZERO : policy.grace()) <= 0) {
      String grace = handedIn.isAfter(own) ? ", within the period of grace" : "";
      return new Enrolment.Lateness(
          false, null, handedIn.isAfter(due) ? "On time: " + times + grace + "." : "");
    }
    long days = over.minusNanos(1).toDays() + 1;
    String late = days + (days == 1 ? " day" : " days") + " late: " + times + ".";
    if (policy == null) {
      return new Enrolment.Lateness(true, null, late);
    }
    if (days > policy.maxDays()) {
      String limit =
          "The limit is " + policy.maxDays() + (policy.maxDays() == 1 ? " day" : " days");
      attention.accept(late + " " + limit + ", so the score is 0.");
      return new Enrolment.Lateness(true, WHOLE, late + " " + limit + ", so the score is 0.");
    }
    BigDecimal percent = policy.percentPerDay().multiply(BigDecimal.valueOf(days)).min(WHOLE);
    return percent.signum() == 0
        ? new Enrolment.Lateness(true, null, late)
        : new Enrolment.Lateness(
            true, percent, late + " That costs " + Corrections.plain(percent) + "% of the score.");
  }

  /** Such as "2026-10-02 23:59", on the assignment's clock. Seconds are shown unless they are 0. */
  String shown(Instant time) {
    return LocalDateTime.ofInstant(time, zone).withNano(0).toString().replace('T', ' ');
  }
}
