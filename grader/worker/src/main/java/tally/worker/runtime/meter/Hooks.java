package tally.worker.runtime.meter;

import tally.api.Metric;

/**
 * What instrumented code calls. A method adds up its own steps in a local variable and hands them
 * over when it ends, or when a loop has gathered a batch of them. The methods on that path are
 * small enough for the first-tier compiler to inline.
 */
public final class Hooks {
  /** The counters of blocks and edges. It never changes size, so compilers can drop its checks. */
  @SuppressWarnings("MutablePublicArray")
  public static final long[] HITS = new long[1 << 17];

  /** The submitted line that is making a call. */
  public static int site;

  public static long steps;

  static long librarySteps;
  static long allocation;
  static int depth;
  static int deepest;

  /** The step limit, or -1 once the code is stopped. */
  static long tripwire = Long.MAX_VALUE;

  private static final int BATCH = 1000;

  /** An exception takes the JVM thousands of times as long as an instruction. */
  private static final int STEPS_TO_CATCH = 500;

  private static final int STEPS_TO_UNWIND = 100;
  private static final String EXCEPTIONS = "exception handling";

  private Hooks() {}

  public static void enter() {
    enterLeaf();
    stepsAllowed();
    depth++;
  }

  /** How a method begins if no other metered code runs before it ends. {@link #leaf} follows. */
  public static void enterLeaf() {
    if (depth >= deepest) {
      deepen(depth);
    }
  }

  /** Counts the one block of such a method. */
  public static void leaf(int block, int blockSteps) {
    steps = stepsAllowed() + blockSteps;
    HITS[block]++;
  }

  // These two make a call only to throw. One that came back would make the first JIT tier keep the
  // caller's variables in memory.
  private static void deepen(int from) {
    if (from >= Meter.runCounters.depthLimit) {
      throw StopState.tooDeep();
    }
    deepest = from + 1;
  }

  private static long stepsAllowed() {
    if (steps > tripwire) {
      throw StopState.outOfSteps(null, 0);
    }
    return steps;
  }

  /** Called when an exception ends it. Without a site of its own, its caller's pays. */
  public static Throwable unwindLeaf(Throwable thrown, int ownSite) {
    int callerSite = site;
    site = ownSite == CodeMap.NOWHERE ? site : ownSite;
    unwind(thrown, 0, steps, callerSite);
    site = callerSite;
    return thrown;
  }

  public static void hit(int counter) {
    HITS[counter]++;
  }

  /** Counts the rounds that a loop has kept to itself; returns the steps that are now pending. */
  public static int rounds(int pending, int rounds, int counter, int stepsInARound) {
    HITS[counter] += rounds;
    return pending + rounds * stepsInARound;
  }

  public static void leave(int pending, int callerSite) {
    depth--;
    steps += pending;
    site = callerSite;
  }

  /** A given method's steps go to the submitted line that called it. */
  public static void leaveGiven(int pending) {
    depth--;
    spendGiven(pending);
  }

  /** Called on each round of a loop; returns the steps that are still pending. */
  public static int loop(int pending, int loopSite) {
    return pending < BATCH ? pending : settle(pending, loopSite);
  }

  private static int settle(int pending, int loopSite) {
    if (loopSite == CodeMap.NOWHERE) {
      spendGiven(pending);
    } else {
      site = loopSite;
      steps += pending;
    }
    if (steps > tripwire) {
      // The method still holds these steps, and hands them over as it unwinds.
      Stopped stopped = StopState.outOfSteps(null, 0);
      steps -= pending;
      if (loopSite == CodeMap.NOWHERE) {
        Meter.runCounters.givenSteps[site] -= pending;
      }
      throw stopped;
    }
    return 0;
  }

  private static void spendGiven(int pending) {
    steps += pending;
    Meter.runCounters.givenSteps[site] += pending;
  }

  /** Called first in each submitted handler, which does not run once the code is stopped. */
  public static void caught(Throwable thrown) {
    StopState.notice(thrown);
    Meter.charge(STEPS_TO_CATCH, EXCEPTIONS);
  }

  /** Called when an exception ends a method, just before it is left. */
  public static void unwind(Throwable thrown, int pending, long stepsAtEntry, int callerSite) {
    StopState.notice(thrown);
    if (StopState.stopped()) {
      StopState.unwound(steps + pending, stepsAtEntry, callerSite);
    } else if (site != CodeMap.NOWHERE) {
      Meter.runCounters.charge(site, EXCEPTIONS, STEPS_TO_UNWIND);
      steps += STEPS_TO_UNWIND;
    }
  }

  /** Counts the arithmetic of a block that has no place in {@link #HITS}. */
  public static void arithmetic(int multiplications, int divisions) {
    Meter.count(Metric.MULTIPLICATIONS, multiplications);
    Meter.count(Metric.DIVISIONS, divisions);
  }

  public static void newObject() {
    if (++allocation > Meter.runCounters.allocationLimit) {
      throw StopState.outOfAllocation();
    }
  }

  /** Prices an array at a step a slot, before it is made. */
  public static void newArray(int length, int slotBytes, String creation) {
    if (length >= 0) {
      Meter.allocate(length == 0 ? 1 : length, (long) length * slotBytes);
      Meter.charge(length, creation);
    }
  }

  /** Prices an array of arrays, whose innermost slots take {@code slotBytes} each. */
  public static void newArrays(int[] lengths, int slotBytes, String creation) {
    double arrays = 1;
    double slots = 0;
    double bytes = 0;
    for (int level = 0; level < lengths.length; level++) {
      if (lengths[level] < 0) {
        return;
      }
      bytes +=
          arrays * (16 + (double) lengths[level] * (level + 1 < lengths.length ? 4 : slotBytes));
      arrays *= lengths[level];
      slots += arrays;
    }
    Meter.allocate(Math.max(1, (long) slots), (long) bytes);
    Meter.charge((long) slots, creation);
  }
}
