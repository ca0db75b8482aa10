package tally.worker.runtime.meter;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import tally.api.Probe;

/**
 * What instrumented class initialisers call. When one runs depends on what ran before it, so it has
 * a budget of its own and leaves no mark on the counts.
 */
public final class Initialisers {
  /** The static method that sets a class's static fields afresh. */
  public static final String RESET = "reset$statics";

  static final Budget BUDGET = new Budget(300_000_000, 10_000, 100_000_000);

  /** Names, because a class would keep its loader alive. They are in order of completion. */
  private static final Map<ClassLoader, List<String>> RESETTABLE = new WeakHashMap<>();

  private static @Nullable Suspended suspended;

  /** The run that the outermost initialiser interrupted. */
  private record Suspended(
      RunCounters runCounters,
      long[] hits,
      CycleTrace[] cycles,
      int runningCycle,
      long steps,
      long librarySteps,
      long allocation,
      long probes,
      int depth,
      int deepest,
      int site) {}

  private Initialisers() {}

  public static void enter() {
    if (StopState.stopped()) {
      throw StopState.STOPPED;
    }
    if (suspended != null || ProgramMeter.countsInitialisers) {
      return;
    }
    RunCounters runCounters = Meter.runCounters;
    suspended =
        new Suspended(
            runCounters,
            Arrays.copyOf(Hooks.HITS, runCounters.map.blocks().size()),
            Tracer.cycles,
            Tracer.running,
            Hooks.steps,
            Hooks.librarySteps,
            Hooks.allocation,
            Probe.hits(),
            Hooks.depth,
            Hooks.deepest,
            Hooks.site);
    Meter.open(
        runCounters.map,
        new Budget(BUDGET.steps(), Hooks.depth + BUDGET.depth(), BUDGET.allocation()));
  }

  /** Called however an initialiser ends. */
  public static void leave() {
    Suspended run = suspended;
    if (run == null || Hooks.depth > run.depth()) {
      return;
    }
    suspended = null;
    Meter.retireSteps(run.steps());
    Meter.runCounters = run.runCounters();
    Meter.runCounters.probesBefore += Probe.hits() - run.probes();
    System.arraycopy(run.hits(), 0, Hooks.HITS, 0, run.hits().length);
    Tracer.cycles = run.cycles();
    Tracer.running = run.runningCycle();
    Hooks.librarySteps = run.librarySteps();
    Hooks.allocation = run.allocation();
    Hooks.deepest = run.deepest();
    Hooks.site = run.site();
    Meter.armTripwire();
  }

  /** Called when a class that has a {@link #RESET} method has been initialised. */
  public static void resettable(Class<?> type) {
    RESETTABLE
        .computeIfAbsent(type.getClassLoader(), unused -> new ArrayList<>())
        .add(type.getName());
  }

  static boolean running() {
    return suspended != null;
  }

  static void abandon() {
    suspended = null;
  }

  static void reset(ClassLoader loader) {
    for (String name : List.copyOf(RESETTABLE.getOrDefault(loader, List.of()))) {
      try {
        Method reset = Class.forName(name, false, loader).getDeclaredMethod(RESET);
        reset.setAccessible(true);
        reset.invoke(null);
      } catch (InvocationTargetException failedThisTime) {
        // The fields stay as the initialiser left them, which is all that can be done.
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("cannot reset the static fields of " + name, e);
      }
    }
  }
}
