package tally.engine.assignment;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tally.engine.text.DateOrder;
import tally.engine.text.Printable;
import tally.engine.text.WrittenTime;
import tally.protocol.util.UsageException;

/** Reads the dates in one file, and refuses any that could be read in two ways. */
final class TimeCells {
  private static final Pattern DAY_AND_MONTH =
      Pattern.compile("\\D*(\\d\\d?)[./ -]+(\\d\\d?)[./ -]+\\d{2,4}\\b.*");
  private static final int MONTHS = 12;

  private final ZoneId zone;
  private final @Nullable DateOrder order;
  private final String assignment;

  /** A date that only {@link #order} settled, and one that is written the other way round. */
  private @Nullable String settled;

  private @Nullable String contrary;

  TimeCells(AssignmentFile assignment, ZoneId zone) {
    this.zone = zone;
    this.order = assignment.dateOrder();
    this.assignment = assignment.file().toString();
  }

  /** A day alone lasts to its end. An hour that the clocks repeat means its second time. */
  static Instant asDeadline(WrittenTime written, ZoneId zone) {
    LocalDateTime local =
        written.time() == null ? written.date().atTime(23, 59, 59) : written.local();
    return local
        .atZone(written.offset() == null ? zone : written.offset())
        .withLaterOffsetAtOverlap()
        .toInstant();
  }

  Instant deadline(String where, String text) {
    return asDeadline(read(where, text), zone);
  }

  Instant handedIn(String where, String text) {
    WrittenTime written = read(where, text);
    if (written.time() == null) {
      throw new UsageException(
          "%s: \"%s\" has no time of day, which decides how late it is. Write it like %s 14:30."
              .formatted(where, Printable.line(text), written.date()));
    }
    return written.local().atZone(written.offset() == null ? zone : written.offset()).toInstant();
  }

  private WrittenTime read(String where, String text) {
    String quoted = "\"" + Printable.line(Printable.cut(text, 80)) + "\"";
    List<WrittenTime> readings = WrittenTime.readings(text, order);
    if (readings.isEmpty()) {
      throw new UsageException(
          "%s: %s is not a date that Tally can read. Write it like 2026-10-05 23:59."
              .formatted(where, quoted));
    }
    if (readings.size() > 1) {
      throw new UsageException(
          ("%s: %s could be %s or %s. Add \"dateOrder\": \"dmy\" to %s if the day comes first, or"
                  + " \"dateOrder\": \"mdy\" if the month does.")
              .formatted(
                  where, quoted, readings.get(0).date(), readings.get(1).date(), assignment));
    }
    if (order != null) {
      requireOneOrder(where, text, quoted);
    }
    return readings.get(0);
  }

  /** 10/25/2026 in a file that is said to put the day first casts doubt on its 10/05/2026. */
  private void requireOneOrder(String where, String text, String quoted) {
    Matcher numbers = DAY_AND_MONTH.matcher(text);
    if (WrittenTime.readings(text, null).size() > 1) {
      settled = quoted;
    } else if (numbers.matches()
        && Integer.parseInt(numbers.group(order == DateOrder.DMY ? 2 : 1)) > MONTHS) {
      contrary = quoted;
    }
    if (settled != null && contrary != null) {
      throw new UsageException(
          ("%s: %s does not fit the \"dateOrder\" of %s, so %s could be read two ways. Correct"
                  + " \"dateOrder\", or write the dates like 2026-10-05 23:59.")
              .formatted(where, contrary, assignment, settled));
    }
  }
}
