package tally.worker.runtime.meter;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import tally.protocol.outcome.LineSteps;
import tally.protocol.source.Location;
import tally.protocol.util.Amounts;

/** Says where a spent budget of steps went: to a loop, to a recursion, or else to which line. */
final class SpentSteps {
  /** When calls take fewer steps than this on average, their number is the trouble. */
  private static final int CHEAP_CALL = 2000;

  /** In nested loops that end, the inner one makes about as many rounds as it has starts. */
  private static final int ENDLESS = 1000;

  private final RunCounters counters;
  private final CodeMap.Site busy;
  private final CodeMap.@Nullable Site recursive;
  private final long limit;
  private final long[] runs;

  /**
   * Takes what the stack showed as it unwound.
   *
   * @param busySite where the innermost call that took nearly all the steps had got to
   * @param commonestSite where most of the open calls were made
   */
  SpentSteps(RunCounters counters, int busySite, int commonestSite, long limit) {
    this.recursive = commonestSite == CodeMap.NOWHERE ? null : counters.site(commonestSite);
    this.limit = limit;
    this.counters = counters;
    this.runs = counters.map.runs();
    this.busy = counters.site(busySite);
  }

  Stop stop() {
    LineSteps hottest =
        counters.lines().stream().max(Comparator.comparingLong(LineSteps::steps)).orElse(null);
    if (hottest == null) {
      return stop("", null);
    }
    boolean dominant = hottest.steps() > Hooks.steps / 2;
    String call = dominant ? hottest.libraryCall() : null;
    Location line = hottest.location();
    long calls = busy.entry() == CodeMap.NONE ? 0 : runs[busy.entry()];
    if (recursive != null && Arrays.stream(Tracer.cycles).anyMatch(CycleTrace::exploded)) {
      return exponential(recursive);
    }
    CodeMap.Loop loop = busiestLoop(calls);
    if (loop != null) {
      String most = call == null ? "" : ", most in " + call + " at " + line;
      double starts = Math.max(1, starts(loop, calls));
      return stop(
          " Nearly all were in the loop at " + loop.location() + most + ".",
          loop.location(),
          runs[loop.head()] / starts > ENDLESS * starts ? Stop.Runaway.LOOP : Stop.Runaway.NONE);
    } else if (dominant && counters.strayPrints().contains(line)) {
      return stop(" Most were at " + line + ", which looks like a leftover debugging print.", line);
    } else if (call != null) {
      return stop(" Most were in " + call + " at " + line + ".", line);
    } else if (calls * CHEAP_CALL > Hooks.steps && inRecursion()) {
      return stop(inRecursionAt(busy.location(), calls), busy.location());
    }
    return stop(" The busiest line is " + line + ".", line);
  }

  private Stop exponential(CodeMap.Site call) {
    long calls = call.entry() == CodeMap.NONE ? 0 : runs[call.entry()];
    return stop(
        inRecursionAt(call.location(), calls)
            + "\nThe calls multiply on each level while the problem barely shrinks, so the work"
            + " is exponential. If the same subproblem comes up again, store its answer.",
        call.location(),
        Stop.Runaway.EXPONENTIAL);
  }

  private static String inRecursionAt(Location location, long calls) {
    return " Nearly all were in the recursion at %s, which made %s calls."
        .formatted(location, Amounts.of(calls));
  }

  /** Of the loops around the busy site, the one that makes the most rounds each time it starts. */
  private CodeMap.@Nullable Loop busiestLoop(long calls) {
    CodeMap.Loop busiest = null;
    double mostRounds = 0;
    int id = busy.loop();
    while (id != CodeMap.NONE) {
      CodeMap.Loop loop = counters.map.loops().get(id);
      double rounds = (double) rounds(id) / Math.max(1, starts(loop, calls));
      if (rounds > mostRounds && holdsMostOfItsMethod(id)) {
        mostRounds = rounds;
        busiest = loop;
      }
      id = loop.outer();
    }
    // A short loop in a method that is called very often is not what ran away.
    return mostRounds >= calls ? busiest : null;
  }

  private static boolean inRecursion() {
    return Tracer.tree().cycles().stream()
        .anyMatch(cycle -> cycle.root().steps() > Hooks.steps * 0.8);
  }

  private long starts(CodeMap.Loop loop, long calls) {
    return loop.outer() == CodeMap.NONE ? calls : rounds(loop.outer());
  }

  private long rounds(int loop) {
    return runs[counters.map.loops().get(loop).head()];
  }

  private boolean holdsMostOfItsMethod(int loop) {
    long[] steps = counters.stepsBySite();
    long inside = 0;
    long outside = 0;
    for (int site = 0; site < steps.length; site++) {
      int around = counters.site(site).loop();
      while (around != loop && around != CodeMap.NONE) {
        around = counters.map.loops().get(around).outer();
      }
      if (around == loop) {
        inside += steps[site];
      } else if (counters.site(site).entry() == busy.entry()) {
        outside += steps[site];
      }
    }
    return inside > 4 * outside || outside < Hooks.steps / 100;
  }

  private Stop stop(String where, @Nullable Location location) {
    return stop(where, location, Stop.Runaway.NONE);
  }

  private Stop stop(String where, @Nullable Location location, Stop.Runaway runaway) {
    String spent = "Stopped after " + Amounts.of(limit) + " steps.";
    return new Stop(Stop.Kind.STEPS, spent + where, location, runaway);
  }
}
