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
public final class Recursions {
  /** Recursions whose exponents are this close grow alike. */
  private static final double SAME_GROWTH = 0.25;

  private final List<Rung> rungs;
  private final List<Candidate> candidates;
  private final Map<Integer, Optional<Analysis>> analyses = new HashMap<>();

  /** Takes the rungs in ascending order. */
  public Recursions(List<Rung> rungs) {
    this.rungs = List.copyOf(rungs);
    this.candidates = outermost(this.rungs);
  }

  /**
   * The solution's main recursion, or null if it has none. Its recurrence is null while nothing
   * fits, which more rungs may change.
   */
  public @Nullable Recursion main(String family) {
    double fastest = candidates.stream().mapToDouble(Candidate::growth).max().orElse(0);
    // Of two that grow alike, the earlier one prepares the input: it is a presort, say.
    return candidates.stream()
        .filter(candidate -> candidate.growth() >= fastest - SAME_GROWTH)
        .max(
            Comparator.comparing(Candidate::branches)
                .thenComparingLong(candidate -> candidate.cycle().ended()))
        .flatMap(this::analysis)
        .map(analysis -> analysis.recursion(family))
        .orElse(null);
  }

  /**
   * Whether any recursion's own work grows faster than n^exponent log^logs n. The offending one
   * comes without the name of its family.
   */
  public Verdict ownWorkExceeds(double exponent, int logs) {
    Verdict.Answer answer = Verdict.Answer.NO;
    for (Candidate candidate : candidates) {
      Optional<Analysis> analysis = analysis(candidate);
      Verdict.Answer own =
          analysis.map(read -> read.ownWorkExceeds(exponent, logs)).orElse(Verdict.Answer.NO);
      if (own == Verdict.Answer.YES) {
        return new Verdict(own, analysis.orElseThrow().recursion(""));
      }
      answer = own == Verdict.Answer.UNCLEAR ? own : answer;
    }
    return new Verdict(answer, null);
  }

  /** The exponent of the steps that are taken outside every recursion; 0 when they are few. */
  public double growthOutside() {
    Rung top = rungs.get(rungs.size() - 1);
    Rung earlier = rungs.get(Math.max(0, rungs.size() - 3));
    double outside = stepsOutside(top);
    return outside < Candidate.LEAST_SHARE * top.reading().counts().steps()
        ? 0
        : Series.exponent(earlier.n(), stepsOutside(earlier), top.n(), outside);
  }

  private Optional<Analysis> analysis(Candidate candidate) {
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
  private static List<Candidate> outermost(List<Rung> rungs) {
    if (rungs.isEmpty()) {
      return List.of();
    }
    List<Candidate> all =
        rungs.get(rungs.size() - 1).reading().tree().cycles().stream()
            .map(cycle -> new Candidate(cycle, rungs))
            .filter(Candidate::matters)
            .toList();
    return all.stream()
        .filter(
            inner -> all.stream().noneMatch(outer -> outer.cycle().id() == inner.cycle().within()))
        .toList();
  }
}
