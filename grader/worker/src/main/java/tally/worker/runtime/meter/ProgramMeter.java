package tally.worker.runtime.meter;

import java.util.Set;
import java.util.function.BiPredicate;
import tally.protocol.source.Location;

/** What a run of a program needs of the meter, beyond what a call does. */
public final class ProgramMeter {
  /** A program's classes are set up anew in each run, so that work is part of it. */
  public static boolean countsInitialisers;

  private ProgramMeter() {}

  /** Unwinds the program past all its handlers. {@link #resume} undoes the stop. */
  public static Stopped end() {
    return StopState.halt(Stop.Kind.REFUSED, "The program has ended.");
  }

  public static void resume() {
    StopState.clear();
    Meter.armTripwire();
  }

  /** Sets how deep calls may nest, and returns the old limit. */
  public static int swapDepthLimit(int limit) {
    int old = Meter.runCounters.depthLimit;
    Meter.runCounters.depthLimit = limit;
    return old;
  }

  /**
   * Replaces what a finished run spent on text by one price, which belongs to no line.
   *
   * @param lines those whose own instructions only read or print
   * @param calls whether a library call on a line does
   * @param most the most steps to take back
   */
  public static void reprice(
      Set<Location> lines, BiPredicate<Location, String> calls, long most, long price) {
    RunCounters counters = Meter.runCounters;
    long[] own = counters.map.instructionsBySite();
    long left = most;
    for (int site = 0; site < own.length; site++) {
      Location line = counters.site(site).location();
      left -= counters.refund(site, call -> calls.test(line, call), left);
      long part = lines.contains(line) ? Math.min(left, own[site]) : 0;
      counters.givenSteps[site] -= part;
      left -= part;
    }
    Meter.retireSteps(Math.max(0, Hooks.steps - (most - left)) + price);
  }

  /** Sets the limit on steps, and stops a run that is already past it. */
  public static void holdTo(long steps) {
    Meter.swapStepLimit(steps);
    Meter.checkSteps();
  }
}
