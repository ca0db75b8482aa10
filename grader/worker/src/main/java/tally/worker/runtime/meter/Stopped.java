package tally.worker.runtime.meter;

/** Unwinds submitted code, whose handlers cannot catch it. {@link Meter#stop} gives the reason. */
public final class Stopped extends Error {
  private static final long serialVersionUID = 1;

  Stopped() {
    super("stopped by the meter", null, false, false);
  }
}
