package tally.worker.runtime.pins;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Calendar;
import tally.worker.runtime.meter.Meter;

/** Replaces the JDK's clocks with one that starts on a fixed day and gains a nanosecond a step. */
public final class PinnedClocks {
  /** The start of 2024. */
  private static final long START_SECONDS = 1_704_067_200L;

  private static final long NANOS_PER_SECOND = 1_000_000_000L;
  private static final long NANOS_PER_MILLI = 1_000_000L;
  private static final long NANOS_PER_READING = 1_000;

  private static long elapsed;
  private static long stepsAtLastReading;

  private PinnedClocks() {}

  public static void rewindClocks() {
    elapsed = 0;
    stepsAtLastReading = Long.MAX_VALUE;
  }

  /** Never goes back, though the meter starts again for each call. */
  public static long nanos() {
    long steps = Meter.steps();
    elapsed += NANOS_PER_READING + Math.max(0, steps - stepsAtLastReading);
    stepsAtLastReading = steps;
    return START_SECONDS * NANOS_PER_SECOND + elapsed;
  }

  public static long millis() {
    return nanos() / NANOS_PER_MILLI;
  }

  /** A check that sleeps expects the time to have passed. */
  public static void sleep(long millis) throws InterruptedException {
    Thread.sleep(millis);
    elapsed += millis * NANOS_PER_MILLI;
  }

  public static Clock clock() {
    return clockIn(ZoneOffset.UTC);
  }

  public static Clock clockIn(ZoneId zone) {
    return new Stepping(zone);
  }

  /** What {@code now(zone)} would give, read from the pinned clock. */
  public static Object nowIn(Object sample, ZoneId zone) throws ReflectiveOperationException {
    return sample.getClass().getMethod("now", Clock.class).invoke(null, clockIn(zone));
  }

  public static Calendar setToNow(Calendar calendar) {
    calendar.setTimeInMillis(millis());
    return calendar;
  }

  private static final class Stepping extends Clock {
    private final ZoneId zone;

    Stepping(ZoneId zone) {
      this.zone = zone;
    }

    @Override
    public ZoneId getZone() {
      return zone;
    }

    @Override
    public Clock withZone(ZoneId other) {
      return new Stepping(other);
    }

    @Override
    public Instant instant() {
      return Instant.ofEpochSecond(0, nanos());
    }
  }
}
