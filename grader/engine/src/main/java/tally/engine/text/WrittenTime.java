package tally.engine.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date as a person, a spreadsheet or a course site wrote it, in any of many languages.
 *
 * @param time null when only the day was written
 * @param offset null when no zone was written
 */
public record WrittenTime(LocalDate date, @Nullable LocalTime time, @Nullable ZoneOffset offset) {
  private static final int LONGEST = 80;
  private static final Pattern ZONED =
      Pattern.compile(
          "(.*\\d:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?(?: ?[ap]m)?) ?"
              + "(?:z|utc|gmt|(?:utc|gmt)?([+-])(\\d\\d?):?(\\d\\d)?)");
  private static final Pattern DOTTED_HALF = Pattern.compile("(?<!\\p{L})([ap])\\. ?m\\b\\.?");
  private static final Pattern NUMBERED_MONTH = Pattern.compile("(\\d{1,2}) ?[月월]");
  private static final Pattern UNIT = Pattern.compile("(?<=\\d) ?[年日時时点分秒년일시분초]");
  private static final Pattern TOKEN = Pattern.compile("\\d{1,9}|\\p{L}+");
  private static final List<String> MONTHS =
      List.of("jan feb mar apr may jun jul aug sep oct nov dec".split(" "));

  /**
   * The ways to read the text: none when it is no date, and two, day first and then month first,
   * when they differ and {@code order} is null. A zone's abbreviation, such as CST, makes it no
   * date, since those are ambiguous too.
   */
  public static List<WrittenTime> readings(String text, @Nullable DateOrder order) {
    if (text.length() > LONGEST) {
      return List.of();
    }
    String plain = DOTTED_HALF.matcher(DateWords.folded(text).strip()).replaceAll("$1m");
    Matcher zoned = ZONED.matcher(plain);
    try {
      return zoned.matches()
          ? readings(tokens(zoned.group(1)), offset(zoned), order)
          : readings(tokens(plain), null, order);
    } catch (DateTimeException outOfRange) {
      return List.of();
    }
  }

  /** The date and time on the writer's clock. A day alone stands for its start. */
  public LocalDateTime local() {
    return time == null ? date.atStartOfDay() : date.atTime(time);
  }

  /** In ISO 8601, with the offset if it has one. */
  public String iso() {
    return offset == null ? local().toString() : local().atOffset(offset).toString();
  }

  private static ZoneOffset offset(Matcher zoned) {
    if (zoned.group(2) == null) {
      return ZoneOffset.UTC;
    }
    int sign = zoned.group(2).equals("-") ? -1 : 1;
    int minutes = zoned.group(4) == null ? 0 : Integer.parseInt(zoned.group(4));
    return ZoneOffset.ofHoursMinutes(sign * Integer.parseInt(zoned.group(3)), sign * minutes);
  }

  private static List<String> tokens(String text) {
    String named =
        NUMBERED_MONTH
            .matcher(UNIT.matcher(text).replaceAll(" "))
            .replaceAll(month -> " " + monthName(Integer.parseInt(month.group(1))) + " ");
    return TOKEN.matcher(named).results().map(MatchResult::group).toList();
  }

  /** A mark that no language has, so that a numbered month can stand beside any one's words. */
  private static String monthName(int number) {
    return number < 1 || number > MONTHS.size() ? "none" : "ǂ" + MONTHS.get(number - 1);
  }

  private static List<WrittenTime> readings(
      List<String> tokens, @Nullable ZoneOffset offset, @Nullable DateOrder order) {
    List<String> numbers = tokens.stream().filter(WrittenTime::isNumber).toList();
    List<String> words = tokens.stream().filter(it -> !isNumber(it) && !isMarked(it)).toList();
    DateWords language = numbers.size() < 2 ? null : DateWords.having(words).orElse(null);
    if (language == null) {
      return List.of();
    }
    int month = 0;
    int seen = 0;
    int beforeHalf = 0;
    Boolean afternoon = null;
    for (String token : tokens) {
      if (isNumber(token)) {
        seen++;
      } else if (isMarked(token)) {
        month = MONTHS.indexOf(token.substring(1)) + 1;
      } else if (language.month(token) > 0) {
        month = language.month(token);
      } else if (seen > 0 && language.isAfternoon(token).isPresent()) {
        afternoon = language.isAfternoon(token).orElseThrow();
        beforeHalf = seen;
      }
    }
    int dateParts = month > 0 ? 2 : 3;
    if (numbers.size() < dateParts || (beforeHalf > dateParts && beforeHalf < numbers.size())) {
      return List.of();
    }
    LocalTime time = time(numbers.subList(dateParts, numbers.size()), afternoon);
    return dates(numbers, month, order).stream()
        .map(date -> new WrittenTime(date, time, offset))
        .toList();
  }

  private static List<LocalDate> dates(List<String> numbers, int month, @Nullable DateOrder order) {
    int first = Integer.parseInt(numbers.get(0));
    int second = Integer.parseInt(numbers.get(1));
    if (numbers.get(0).length() == 4) {
      int year = year(numbers.get(0));
      return List.of(
          month > 0
              ? LocalDate.of(year, month, second)
              : LocalDate.of(year, second, Integer.parseInt(numbers.get(2))));
    }
    if (month > 0) {
      // In "2 Oct 23:59" the 23 is no year.
      boolean yearless = numbers.get(1).length() < 4 && numbers.size() == 3;
      return yearless ? List.of() : List.of(LocalDate.of(year(numbers.get(1)), month, first));
    }
    int year = year(numbers.get(2));
    if (numbers.get(2).length() < 4 && numbers.size() == 4 && numbers.get(3).length() < 3) {
      return List.of();
    }
    if (first > 12 || first == second || (second <= 12 && order == DateOrder.DMY)) {
      return List.of(LocalDate.of(year, second, first));
    }
    return second > 12 || order == DateOrder.MDY
        ? List.of(LocalDate.of(year, first, second))
        : List.of(LocalDate.of(year, second, first), LocalDate.of(year, first, second));
  }

  private static int year(String digits) {
    int year = Integer.parseInt(digits) + (digits.length() == 2 ? 2000 : 0);
    if (year < 1970 || year > 2200) {
      throw new DateTimeException("Not a year: " + digits);
    }
    return year;
  }

  /** File names cannot hold a colon, so 9:15 may be written 915. A fraction of a second is cut. */
  private static @Nullable LocalTime time(List<String> numbers, @Nullable Boolean afternoon) {
    if (numbers.isEmpty()) {
      return null;
    }
    List<Integer> parts = new ArrayList<>();
    String hour = numbers.get(0);
    while (numbers.size() == 1 && hour.length() > 2) {
      parts.add(0, Integer.parseInt(hour.substring(hour.length() - 2)));
      hour = hour.substring(0, hour.length() - 2);
    }
    numbers.stream().skip(1).forEach(number -> parts.add(Integer.parseInt(number)));
    if (parts.size() > 3) {
      throw new DateTimeException("Too many numbers for a time: " + numbers);
    }
    int hours = Integer.parseInt(hour);
    if (afternoon != null && hours <= 12) {
      hours = hours % 12 + (afternoon ? 12 : 0);
    }
    return LocalTime.of(
        hours, parts.isEmpty() ? 0 : parts.get(0), parts.size() < 2 ? 0 : parts.get(1));
  }

  private static boolean isNumber(String token) {
    return Character.isDigit(token.charAt(0));
  }

  private static boolean isMarked(String token) {
    return token.charAt(0) == 'ǂ';
  }
}
