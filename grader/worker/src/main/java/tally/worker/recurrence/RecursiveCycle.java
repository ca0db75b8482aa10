package tally.worker.recurrence;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import tally.protocol.job.Counts;
import tally.worker.runtime.meter.CallTree;
import tally.worker.runtime.meter.TracedCall;

/** One cycle of the call graph that recursed on the top rung, followed down the ladder. */
record RecursiveCycle(CallTree.Cycle cycle, List<Rung> rungs) {
  /** Work that is less of the steps than this says nothing about the solution. */
  static final double LEAST_SHARE = 0.04;

  /** The fewest steps for each item that a pass over the input takes. */
  private static final long PASS_STEPS = 10;

  private static final int MOST_RUNGS = 7;
  private static final int MOST_METHODS = 4;

  /** Whether this is a recursion of the solution, not a helper that its loops call. */
  boolean matters() {
    long total = rungs.get(rungs.size() - 1).reading().counts().steps();
    boolean branches = branches();
    // A method that calls itself once to swap or pad its arguments is no recursion.
    boolean trivial =
        !branches
            && cycle.height() <= 2
            && on(rungs.get(0))
                .map(first -> first.height() >= cycle.height())
                .orElse(cycle.height() == 1);
    return !trivial
        && cycle.steps() >= LEAST_SHARE * total
        && cycle.root().steps() * (branches ? 16 : 3) >= cycle.steps();
  }

  /**
   * The recursive method's name, when the solution does more than this recursion: it has another,
   * or it goes over the input again afterwards. Otherwise null.
   */
  @Nullable String nameIfAPart() {
    Rung top = rungs.get(rungs.size() - 1);
    long after = top.reading().counts().steps() - cycle.ended();
    boolean another =
        top.reading().tree().cycles().stream()
            .anyMatch(it -> it.id() != cycle.id() && it.within() != cycle.id() && it.height() > 2);
    boolean named = !cycle.method().contains("$");
    return named && (another || after > PASS_STEPS * top.n() + 1000) ? cycle.method() : null;
  }

  boolean branches() {
    TracedCall call = cycle.root();
    while (call.children().size() == 1) {
      call = call.children().get(0);
    }
    return !call.children().isEmpty();
  }

  /** The exponent of its steps over the top rungs; 0 if it ran on only one. */
  double growth() {
    Rung top = rungs.get(rungs.size() - 1);
    for (Rung rung : rungs.subList(Math.max(0, rungs.size() - 3), rungs.size() - 1)) {
      Optional<CallTree.Cycle> earlier = on(rung);
      if (earlier.isPresent()) {
        return OwnWorkSeries.exponent(
            rung.n(), (double) earlier.get().steps(), top.n(), (double) cycle.steps());
      }
    }
    return 0;
  }

  /**
   * The most telling view. One method's view takes the cycle's other methods for helpers. The view
   * of them all suits methods that take turns to split the problem.
   */
  Optional<RecursionAnalysis> analysis() {
    List<IntPredicate> views = new ArrayList<>();
    for (int method : methods()) {
      views.add(called -> called == method);
    }
    if (views.size() > 1) {
      views.add(called -> true);
    }
    RecursionAnalysis best = null;
    for (IntPredicate view : views) {
      List<RungTree> samples = samples(view);
      if (!samples.isEmpty()) {
        RecursionAnalysis analysis = new RecursionAnalysis(samples);
        best = best == null || analysis.betterThan(best) ? analysis : best;
      }
    }
    return Optional.ofNullable(best);
  }

  /** The methods nearest the top of the tree. */
  private Set<Integer> methods() {
    Set<Integer> methods = new LinkedHashSet<>();
    Deque<TracedCall> calls = new ArrayDeque<>(List.of(cycle.root()));
    while (!calls.isEmpty() && methods.size() < MOST_METHODS) {
      methods.add(calls.element().method());
      calls.addAll(calls.remove().children());
    }
    return methods;
  }

  /** The top rungs on which this view recurses, ascending. */
  private List<RungTree> samples(IntPredicate view) {
    List<RungTree> samples = new ArrayList<>();
    for (Rung rung : rungs.subList(Math.max(0, rungs.size() - MOST_RUNGS), rungs.size())) {
      Counts counts = rung.reading().counts();
      boolean bigProducts = counts.bigMultiplications() + counts.bigDivisions() > 0;
      Optional<RungTree> sample =
          on(rung)
              .flatMap(
                  traced ->
                      CallNode.tree(traced.root(), view)
                          .filter(CallNode::recurses)
                          .map(root -> new RungTree(rung.n(), root, traced.height(), bigProducts)));
      sample.ifPresentOrElse(samples::add, samples::clear);
    }
    return samples;
  }

  private Optional<CallTree.Cycle> on(Rung rung) {
    return rung.reading().tree().cycles().stream()
        .filter(other -> other.id() == cycle.id())
        .findFirst();
  }
}
