package tally.worker.runtime.meter;

import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tally.api.Metric;
import tally.protocol.job.Counts;
import tally.protocol.source.Location;

/**
 * The meter, as the code that runs checks and the code that prices library calls see it. Only
 * {@link #progress}, {@link #inSubmittedCode} and, during a stall, {@link #location} may be called
 * from a second thread.
 */
public final class Meter {
  /** The most that one array may take: well under half a worker's heap. */
  private static final long MOST_BYTES = 128L << 20;

  private static final int USUAL_SLOT_BYTES = 4;

  /** Caps one charge, so that no sum of them overflows. */
  private static final long MOST_STEPS = 1L << 55;

  private static final Set<String> UNPRICED = new HashSet<>();

  private static Budget budget = new Budget(Long.MAX_VALUE, Integer.MAX_VALUE, Long.MAX_VALUE);
  private static CodeMap map = CodeMap.EMPTY;
  private static @Nullable InstrumentedProgram program;
  private static long earlierSteps;

  static RunCounters runCounters = new RunCounters(map, budget);

  private Meter() {}

  /** Names the program that is about to run. The last budget stays in force. */
  public static void load(InstrumentedProgram next) {
    program = next;
    map = next.map();
    start(budget);
  }

  public static InstrumentedProgram program() {
    return Objects.requireNonNull(program, "No program is loaded");
  }

  /** The budget that the last {@link #start} set. */
  public static Budget budget() {
    return budget;
  }

  /** Zeroes the counts, lines and call tree, and clears the stop. */
  public static void start(Budget newBudget) {
    budget = newBudget;
    StopState.clear();
    Initialisers.abandon();
    GivenCalls.reset();
    Hooks.depth = 0;
    Hooks.site = CodeMap.NOWHERE;
    open(map, budget);
  }

  /**
   * Keeps the top levels of each recursion until the next {@link #start}, and not just its root.
   */
  public static void keepTree() {
    for (CycleTrace cycle : Tracer.cycles) {
      cycle.keepTree();
    }
  }

  static void open(CodeMap code, Budget limits) {
    runCounters = new RunCounters(code, limits);
    Arrays.fill(Hooks.HITS, 0, code.blocks().size(), 0);
    Tracer.start(code.cycles());
    retireSteps(0);
    Hooks.librarySteps = 0;
    Hooks.allocation = 0;
    Hooks.deepest = 0;
    armTripwire();
  }

  /** Sets the step count back without setting back {@link #progress}. */
  static void retireSteps(long steps) {
    earlierSteps += Hooks.steps - steps;
    Hooks.steps = steps;
  }

  static void armTripwire() {
    Hooks.tripwire = StopState.stopped() ? -1 : runCounters.stepLimit;
  }

  static void checkSteps() {
    if (Hooks.steps > Hooks.tripwire) {
      throw StopState.outOfSteps(null, 0);
    }
  }

  /**
   * The steps since {@link #start}. A method that is still running may hold back some thousands.
   */
  public static long steps() {
    return Hooks.steps;
  }

  /** About how many more steps the budget allows. No price need be worked out beyond them. */
  public static double stepsLeft() {
    return (double) Hooks.tripwire - (double) Hooks.steps;
  }

  /** Whether this is one of the running program's submitted or given classes. */
  public static boolean isMetered(Class<?> type) {
    String name = type.getName().replace('.', '/');
    return program != null
        && (program.classes().byName().containsKey(name) || program.given().jarClass(name) != null);
  }

  /** The array slots and objects since {@link #start}. */
  public static long allocation() {
    return Hooks.allocation;
  }

  /** How many metered methods are running. */
  public static int depth() {
    return Hooks.depth;
  }

  /** Whether a class is being initialised, which has counts of its own. */
  public static boolean inInitialiser() {
    return Initialisers.running();
  }

  /** Notes the run's peak of memory, once it is over. */
  public static void held(long bytes, @Nullable MemoryHolder holder) {
    runCounters.count(Metric.BYTES, bytes);
    runCounters.memoryHolder = holder;
  }

  /** Notes that the run printed something that no check reads. */
  public static void printedInVain() {
    runCounters.printedInVain = true;
  }

  public static Counts counts() {
    return runCounters.counts();
  }

  /** The counts with the lines and the call tree, which take longer to gather. */
  public static MeterReading read() {
    return new MeterReading(
        counts(),
        runCounters.lines(),
        Tracer.tree(),
        runCounters.strayPrints(),
        location(runCounters.largestSite),
        runCounters.memoryHolder);
  }

  /** Why submitted code was stopped, if it was. It stays stopped until {@link #start}. */
  public static @Nullable Stop stop() {
    return StopState.stop();
  }

  /** Sets the value of {@link #steps} past which code is stopped, and returns the old one. */
  public static long swapStepLimit(long limit) {
    long old = runCounters.stepLimit;
    runCounters.stepLimit = limit;
    armTripwire();
    return old;
  }

  /** Stops the code at its current line. The message says what was refused, as a sentence. */
  @SuppressWarnings("DoNotCallSuggester") // Throwing is its job.
  public static void refuse(String message) {
    throw StopState.halt(Stop.Kind.REFUSED, StopMessages.refusal(Hooks.site, message));
  }

  /** The submitted line that is making a call, if there is one. */
  public static @Nullable Location location() {
    return location(Hooks.site);
  }

  /** The line that a site of the running program lies on, if any. */
  public static @Nullable Location location(int site) {
    return site == CodeMap.NOWHERE ? null : runCounters.site(site).location();
  }

  /**
   * Sets the static fields of the loader's initialised classes to their first values, except in
   * enums and interfaces. Call {@link #start} afterwards.
   */
  public static void resetStatics(ClassLoader loader) {
    start(budget);
    Initialisers.reset(loader);
  }

  /** A number that keeps changing while submitted code runs. */
  public static long progress() {
    VarHandle.acquireFence();
    return earlierSteps + Hooks.steps;
  }

  /** Whether a submitted method is running, or waiting for the JDK. */
  public static boolean inSubmittedCode() {
    VarHandle.acquireFence();
    return Hooks.depth > 0;
  }

  /** Adds the price of a library call, such as {@code ArrayList.remove}, to the current line. */
  public static void charge(long steps, String call) {
    long price = steps < 0 ? 0 : steps > MOST_STEPS ? MOST_STEPS : steps;
    if (StopState.stopped()) {
      throw StopState.STOPPED;
    }
    RunCounters.Charge latest = runCounters.charges[Hooks.site];
    if (latest != null && latest.isOf(call)) {
      latest.steps += price;
    } else {
      runCounters.charge(Hooks.site, call, price);
    }
    Hooks.librarySteps += price;
    Hooks.steps += price;
    if (Hooks.steps > Hooks.tripwire) {
      throw StopState.outOfSteps(call, price);
    }
  }

  /** Counts slots or objects that are about to be made at once, and refuses too many. */
  public static void allocate(long slots) {
    allocate(slots, Math.min(slots, MOST_BYTES) * USUAL_SLOT_BYTES);
  }

  static void allocate(long slots, long bytes) {
    if (bytes > MOST_BYTES) {
      throw StopState.halt(
          Stop.Kind.ALLOCATION, StopMessages.hugeRequest(Hooks.site, slots, MOST_BYTES));
    }
    hold(slots);
    Hooks.allocation += slots < 0 ? 0 : slots;
    if (Hooks.allocation > runCounters.allocationLimit) {
      throw StopState.outOfAllocation();
    }
  }

  /** Counts one more slot of a collection that has this many. */
  public static void grow(int size) {
    hold(size + 1L);
    if (++Hooks.allocation > runCounters.allocationLimit) {
      throw StopState.outOfAllocation();
    }
  }

  /** Notes that one array or collection is about to have this many slots. */
  public static void hold(long slots) {
    if (slots > runCounters.largestAllocation) {
      runCounters.largestAllocation = slots;
      runCounters.largestSite = Hooks.site;
    }
  }

  /** Adds to a count of operations. Steps and allocation have their own methods. */
  public static void count(Metric metric, long amount) {
    runCounters.count(metric, amount);
  }

  /** Notes a library call that has no price. */
  public static void unpriced(String call) {
    UNPRICED.add(call);
  }

  /** The unpriced calls since this was last called, sorted. */
  public static List<String> takeUnpriced() {
    List<String> calls = UNPRICED.stream().sorted().toList();
    UNPRICED.clear();
    return calls;
  }
}
