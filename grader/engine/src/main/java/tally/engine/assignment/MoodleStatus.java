package tally.engine.assignment;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The Status of a row in an English Moodle worksheet, such as "Submitted for grading - 5 hours 1
 * min late". Moodle writes times in the zone of whoever downloads, so this is the only check on
 * them.
 */
record MoodleStatus(String text) {
  private static final Pattern LATE = Pattern.compile("- ((?:\\d{1,6} [a-z]+ )+)late");
  private static final Pattern AMOUNT = Pattern.compile("(\\d+) (year|day|hour|min|sec)");
  private static final Map<String, Duration> UNITS =
      Map.of(
          "year",
          Duration.ofDays(365),
          "day",
          Duration.ofDays(1),
          "hour",
          Duration.ofHours(1),
          "min",
          Duration.ofMinutes(1),
          "sec",
          Duration.ofSeconds(1));

  /** Whether Moodle holds the files, but not as handed in. */
  boolean isUnsubmitted() {
    return Stream.of("Draft", "Reopened", "No submission").anyMatch(text::startsWith);
  }

  /**
   * The time nearest to the listed one that fits the status. Empty when the status sets no bounds.
   */
  Optional<Instant> nearestFit(Instant listed, Instant due) {
    if (!text.startsWith("Submitted for grading") || text.contains("Extension")) {
      return Optional.empty();
    }
    Matcher late = LATE.matcher(text);
    if (!late.find()) {
      return Optional.of(listed.isAfter(due) ? due : listed);
    }
    Instant earliest = due;
    for (MatchResult amount : AMOUNT.matcher(late.group(1)).results().toList()) {
      earliest =
          earliest.plus(
              UNITS
                  .getOrDefault(amount.group(2), Duration.ZERO)
                  .multipliedBy(Long.parseLong(amount.group(1))));
    }
    // Moodle gives only the two largest units.
    Instant latest =
        earliest.plus(late.group(1).contains("day") ? Duration.ofHours(1) : Duration.ofMinutes(1));
    return Optional.of(
        listed.isBefore(earliest) ? earliest : listed.isAfter(latest) ? latest : listed);
  }
}
