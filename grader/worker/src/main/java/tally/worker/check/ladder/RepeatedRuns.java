package tally.worker.check.ladder;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import tally.protocol.outcome.LineSteps;
import tally.protocol.source.Location;
import tally.worker.check.CheckContext;
import tally.worker.check.Draw;
import tally.worker.check.Trial;
import tally.worker.check.Trial.Run;
import tally.worker.growth.CountsAtSize;
import tally.worker.growth.Evidence;
import tally.worker.runtime.meter.Budget;

/** Every run of one family: each size's first, and the repeats that average out luck. */
final class RepeatedRuns<D> {
  /** So many runs of each size show whether a solution remembers its earlier calls. */
  private static final int RUNS_TO_SEE_MEMORY = 4;

  private static final int RUNS_TO_EVEN_OUT_LUCK = 12;

  private final CheckContext context;
  private final Trial<D> trial;
  private final List<AtSize<D>> sizes = new ArrayList<>();
  private final Set<Integer> closed = new HashSet<>();

  private record AtSize<D>(String key, Budget budget, List<Run<D>> runs) {}

  RepeatedRuns(CheckContext context, Trial<D> trial) {
    this.context = context;
    this.trial = trial;
  }

  /** Adds a size with its first run. */
  void add(String key, Budget budget, Run<D> run) {
    sizes.add(new AtSize<>(key, budget, new ArrayList<>(List.of(run.costOnly()))));
  }

  Run<D> first(int index) {
    return sizes.get(index).runs.get(0);
  }

  /** What one more run of a size would take, in the time of a step. */
  long effort(int index) {
    List<Run<D>> runs = sizes.get(index).runs;
    return runs.stream().mapToLong(run -> run.counts().steps() + run.effort()).sum() / runs.size();
  }

  /** Runs a size again. A run that goes wrong is left out, and ends the size's repeats. */
  boolean repeat(int index) {
    AtSize<D> size = sizes.get(index);
    if (closed.contains(index) || (size.runs.size() >= RUNS_TO_SEE_MEMORY && remembers())) {
      return false;
    }
    Draw draw = context.draw(size.key + "/" + size.runs.size(), first(index).n());
    Run<D> run = trial.run(draw, size.budget, Trial.Purpose.REPEAT);
    if (run.fault() != null) {
      closed.add(index);
      return false;
    }
    return size.runs.add(run.costOnly());
  }

  /** A measure of a size's first input, averaged over the solution's own random numbers. */
  double meanOverChance(int index, Measure<D> measure) {
    AtSize<D> size = sizes.get(index);
    int n = first(index).n();
    DoubleSummaryStatistics counts = new DoubleSummaryStatistics();
    counts.accept(measure.value(first(index)));
    for (int i = 1;
        i < RUNS_TO_EVEN_OUT_LUCK && (i == 1 || counts.getMin() < counts.getMax());
        i++) {
      // A static cache would know this input.
      context.startAfresh();
      Draw same = new Draw(n, size.key + "/again/" + i, context.draw(size.key, n).seed());
      Run<D> run = trial.run(same, size.budget, Trial.Purpose.REPEAT);
      if (run.fault() == null) {
        counts.accept(measure.value(run));
      }
    }
    return counts.getAverage();
  }

  /** What is judged of a measure, with each line's part of it. */
  Evidence evidence(Measure<D> measure) {
    return evidence(measure, Set.of());
  }

  /** The same, as it would be if some lines cost nothing. */
  Evidence evidence(Measure<D> measure, Set<Location> leftOut) {
    List<CountsAtSize> total =
        series(run -> measure.judged(run) - measure.weightOfAStep(run) * steps(run, leftOut));
    Map<Location, List<CountsAtSize>> lines = new LinkedHashMap<>();
    for (int index = 0; index < sizes.size(); index++) {
      for (Run<D> run : sizes.get(index).runs.subList(0, total.get(index).runs())) {
        double weight = measure.weightOfAStep(run);
        if (weight == 0) {
          return Evidence.of(total);
        }
        for (LineSteps line : run.lines()) {
          if (leftOut.contains(line.location())) {
            continue;
          }
          List<CountsAtSize> series =
              lines.computeIfAbsent(line.location(), unused -> zeroes(total));
          series.set(index, series.get(index).replacingAZero(weight * line.steps()));
        }
      }
    }
    return new Evidence(total, lines);
  }

  List<CountsAtSize> series(ToDoubleFunction<Run<D>> count) {
    boolean firstOnly = remembers();
    List<CountsAtSize> series = new ArrayList<>();
    for (AtSize<D> size : sizes) {
      CountsAtSize counts = CountsAtSize.of(size.runs.get(0).n());
      for (Run<D> run : firstOnly ? size.runs.subList(0, 1) : size.runs) {
        counts = counts.plus(count.applyAsDouble(run));
      }
      series.add(counts);
    }
    return series;
  }

  private static long steps(Run<?> run, Set<Location> lines) {
    return lines.isEmpty()
        ? 0
        : run.lines().stream()
            .filter(line -> lines.contains(line.location()))
            .mapToLong(LineSteps::steps)
            .sum();
  }

  private static List<CountsAtSize> zeroes(List<CountsAtSize> like) {
    List<CountsAtSize> zeroes = new ArrayList<>();
    like.forEach(at -> zeroes.add(new CountsAtSize(at.size(), at.runs(), 0, 0)));
    return zeroes;
  }

  /**
   * Whether a static cache makes repeats cheaper than first runs: a little on every size, or by
   * nine tenths on one.
   */
  private boolean remembers() {
    if (context.solution().resetStatics() == null) {
      return false;
    }
    boolean cheaper = false;
    boolean dearer = false;
    for (AtSize<D> size : sizes) {
      long first = size.runs.get(0).counts().steps();
      long dearest =
          size.runs.stream().skip(1).mapToLong(run -> run.counts().steps()).max().orElse(first);
      if (10 * dearest < first) {
        return true;
      }
      cheaper |= dearest < first;
      dearer |= dearest > first;
    }
    return cheaper && !dearer;
  }
}
