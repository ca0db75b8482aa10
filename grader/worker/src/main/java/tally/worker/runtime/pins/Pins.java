package tally.worker.runtime.pins;

import java.util.Locale;
import java.util.SimpleTimeZone;
import java.util.TimeZone;
import tally.worker.runtime.prices.Views;

/** Resets all pins, so that two runs of the same code start from the same state. */
public final class Pins {
  // Not TimeZone.getTimeZone, which reads the whole zone database.
  private static final TimeZone UTC = new SimpleTimeZone(0, "UTC");

  private Pins() {}

  /** Rewinds random seeds, clocks and identity hashes, and sets the JVM's locale and time zone. */
  public static void reset() {
    reset(0);
  }

  /** The same, with another of the fixed sequences of random numbers. The usual one is 0. */
  public static void reset(long sequence) {
    PinnedRandom.rewindSeeds(sequence);
    PinnedClocks.rewindClocks();
    IdentityHashes.rewindHashes();
    Views.forgetCollectedViews();
    Locale.setDefault(Locale.US);
    TimeZone.setDefault(UTC);
  }
}
