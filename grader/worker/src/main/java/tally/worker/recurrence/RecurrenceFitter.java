package tally.worker.recurrence;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tally.protocol.outcome.Recursion;
import tally.worker.runtime.meter.CallTree;

/** Reads recurrences from the call trees of one family's rungs. */
public final class RecurrenceFitter {
  /** Recursions whose exponents are this close grow alike. */
  private static final double SAME_GROWTH = 0.25;

  private final List<Rung> rungs;
  private final List<RecursiveCycle> candidates;
  private final Map<Integer, Optional<RecursionAnalysis>> analyses = new HashMap<>();
  private final Map<String, Optional<Recursion>> mains = new HashMap<>();

  /** Takes the rungs in ascending order. */
  public RecurrenceFitter(List<Rung> rungs) {
    this.rungs = List.copyOf(rungs);
    this.candidates = outermost(this.rungs);
  }

  /**
   * The solution's main recursion, or null if it has none. Its recurrence is null while nothing
   * fits, which more rungs may change.
   */
  public @Nullable Recursion main(String family) {
    return mains.computeIfAbsent(family, this::findMain).orElse(null);
  }

  private Optional<Recursion> findMain(String family) {
    double fastest = candidates.stream().mapToDouble(RecursiveCycle::growth).max().orElse(0);
    // Of two that grow alike, the earlier one prepares the input: it is a presort, say.
    return candidates.stream()
        .filter(candidate -> candidate.growth() >= fastest - SAME_GROWTH)
        .max(
            Comparator.comparing(RecursiveCycle::branches)
                .thenComparingLong(candidate -> candidate.cycle().ended()))
        .flatMap(main -> analysis(main).map(read -> read.recursion(family, main.nameIfAPart())));
  }

  /**
   * Whether any recursion's own work grows faster than n^exponent log^logs n. The offending one
   * comes without the name of its family.
   */
  public OwnWorkFinding ownWorkExceeds(double exponent, int logs) {
    OwnWorkFinding.Answer answer = OwnWorkFinding.Answer.NO;
    for (RecursiveCycle candidate : candidates) {
      Optional<RecursionAnalysis> analysis = analysis(candidate);
      OwnWorkFinding.Answer own =
          analysis
              .map(read -> read.ownWorkExceeds(exponent, logs))
              .orElse(OwnWorkFinding.Answer.NO);
      if (own == OwnWorkFinding.Answer.YES) {
        return new OwnWorkFinding(
            own, analysis.orElseThrow().recursion("", candidate.nameIfAPart()));
      }
      answer = own == OwnWorkFinding.Answer.UNCLEAR ? own : answer;
    }
    return new OwnWorkFinding(answer, null);
  }

  /** The exponent of the steps that are taken outside every recursion; 0 when they are few. */
  public double growthOutside() {
    Rung top = rungs.get(rungs.size() - 1);
    Rung earlier = rungs.get(Math.max(0, rungs.size() - 3));
    double outside = stepsOutside(top);
    return outside < RecursiveCycle.LEAST_SHARE * top.reading().counts().steps()
        ? 0
        : OwnWorkSeries.exponent(earlier.n(), stepsOutside(earlier), top.n(), outside);
  }

  private Optional<RecursionAnalysis> analysis(RecursiveCycle candidate) {
    return analyses.computeIfAbsent(candidate.cycle().id(), unused -> candidate.analysis());
  }

  private static double stepsOutside(Rung rung) {
    List<CallTree.Cycle> cycles = rung.reading().tree().cycles();
    return rung.reading().counts().steps()
        - cycles.stream()
            .filter(inner -> cycles.stream().noneMatch(outer -> outer.id() == inner.within()))
            .mapToDouble(cycle -> (double) cycle.steps())
            .sum();
  }

  /** The recursions that matter, less those that are part of another's own work. */
  private static List<RecursiveCycle> outermost(List<Rung> rungs) {
    if (rungs.isEmpty()) {
      return List.of();
    }
    List<RecursiveCycle> all =
        rungs.get(rungs.size() - 1).reading().tree().cycles().stream()
            .map(cycle -> new RecursiveCycle(cycle, rungs))
            .filter(RecursiveCycle::matters)
            .toList();
    return all.stream()
        .filter(
            inner -> all.stream().noneMatch(outer -> outer.cycle().id() == inner.cycle().within()))
        .toList();
  }
}
