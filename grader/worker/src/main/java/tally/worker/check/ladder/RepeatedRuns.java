package tally.worker.check.ladder;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tally.api.Generator;
import tally.api.Metric;
import tally.protocol.job.Counts;
import tally.protocol.outcome.LineSteps;
import tally.protocol.source.Location;
import tally.worker.check.CheckContext;
import tally.worker.check.Metrics;
import tally.worker.check.inputs.InputRunner;
import tally.worker.growth.CountsAtSize;
import tally.worker.growth.Evidence;
import tally.worker.runtime.meter.Budget;
import tally.worker.runtime.meter.Meter;
import tally.worker.runtime.meter.MeterReading;

/**
 * Every run of one family: each rung's first, and the repeats that average out luck.
 *
 * <p>A repeat has a new input and its own pinned random numbers. It measures cost alone, because a
 * kit holds the reference's answer only to each rung's first input.
 */
final class RepeatedRuns<I, O> {
  /** What making and copying an item, and setting up a run, take in the time of a step. */
  private static final long EFFORT_OF_AN_ITEM = 30;

  private static final long EFFORT_OF_A_RUN = 10_000;

  /** About how many times longer a step takes while the memory held is measured. */
  private static final int SLOWDOWN_FOR_MEMORY = 20;

  /** So many runs of each rung show whether a solution remembers its earlier calls. */
  private static final int RUNS_TO_SEE_MEMORY = 4;

  private final CheckContext context;
  private final Generator.Maker<I> maker;
  private final InputRunner<I, O> inputRunner;
  private final List<RungRuns> rungs = new ArrayList<>();
  private Function<I, List<Double>> watched = input -> List.of();

  /**
   * One run.
   *
   * @param key the seed of its input
   * @param values what {@link #watch} asks of its input
   */
  private record Run(String key, Counts counts, List<LineSteps> lines, List<Double> values) {}

  private static final class RungRuns {
    final int n;
    final Budget budget;
    final long weight;
    final List<Run> runs = new ArrayList<>();
    boolean closed;

    RungRuns(int n, Budget budget, long weight) {
      this.n = n;
      this.budget = budget;
      this.weight = weight;
    }
  }

  RepeatedRuns(CheckContext context, Generator.Maker<I> maker, InputRunner<I, O> inputRunner) {
    this.context = context;
    this.maker = maker;
    this.inputRunner = inputRunner;
  }

  /** Adds a rung with its first run. */
  void add(int n, String key, I input, Budget budget, MeterReading reading) {
    RungRuns rung = new RungRuns(n, budget, InputWeight.of(input, n));
    rung.runs.add(new Run(key, reading.counts(), reading.lines(), valuesOf(input)));
    rungs.add(rung);
  }

  /** Keeps these values of every input, those that were already run included. */
  void watch(Function<I, List<Double>> values) {
    watched = values;
    for (RungRuns rung : rungs) {
      rung.runs.replaceAll(
          run -> new Run(run.key, run.counts, run.lines, valuesOf(input(run.key, rung.n))));
    }
  }

  /** One of the watched values at each rung. */
  List<CountsAtSize> watched(int index) {
    return series(run -> run.values.get(index));
  }

  /** One of the watched values, for the first input of a rung. */
  double firstWatched(int rung, int index) {
    return rungs.get(rung).runs.get(0).values.get(index);
  }

  long effort(int index) {
    RungRuns rung = rungs.get(index);
    long steps = rung.runs.stream().mapToLong(run -> run.counts.steps()).sum() / rung.runs.size();
    boolean measuresMemory = rung.runs.get(0).counts.bytes() > 0;
    return (measuresMemory ? SLOWDOWN_FOR_MEMORY : 1) * steps
        + EFFORT_OF_AN_ITEM * rung.weight
        + EFFORT_OF_A_RUN;
  }

  /**
   * Runs a rung again. A run that throws or is stopped is left out, and ends the rung's repeats.
   */
  boolean repeat(int index) {
    RungRuns rung = rungs.get(index);
    if (rung.closed || (rung.runs.size() >= RUNS_TO_SEE_MEMORY && remembers())) {
      return false;
    }
    Run run = run(rung, rung.runs.get(0).key + "/" + rung.runs.size());
    if (run == null) {
      rung.closed = true;
      return false;
    }
    return rung.runs.add(run);
  }

  Evidence evidence(Metric metric) {
    List<CountsAtSize> total = total(metric);
    if (metric != Metric.STEPS || rungs.isEmpty()) {
      return Evidence.of(total);
    }
    Map<Location, List<CountsAtSize>> lines = new LinkedHashMap<>();
    for (int index = 0; index < rungs.size(); index++) {
      int runs = total.get(index).runs();
      for (Run run : rungs.get(index).runs.subList(0, runs)) {
        for (LineSteps line : run.lines) {
          List<CountsAtSize> series =
              lines.computeIfAbsent(line.location(), unused -> zeroes(total));
          series.set(index, series.get(index).replacingAZero((double) line.steps()));
        }
      }
    }
    return new Evidence(total, lines);
  }

  List<CountsAtSize> total(Metric metric) {
    return series(run -> (double) Metrics.of(run.counts, metric));
  }

  private static List<CountsAtSize> zeroes(List<CountsAtSize> like) {
    List<CountsAtSize> zeroes = new ArrayList<>();
    like.forEach(at -> zeroes.add(new CountsAtSize(at.size(), at.runs(), 0, 0)));
    return zeroes;
  }

  private List<CountsAtSize> series(Function<Run, Double> count) {
    boolean firstOnly = remembers();
    List<CountsAtSize> series = new ArrayList<>();
    for (RungRuns rung : rungs) {
      CountsAtSize counts = CountsAtSize.of(rung.n);
      for (Run run : firstOnly ? rung.runs.subList(0, 1) : rung.runs) {
        counts = counts.plus(count.apply(run));
      }
      series.add(counts);
    }
    return series;
  }

  /**
   * Whether a static cache makes repeats cheaper than first runs: a little on every rung, or by
   * nine tenths on one.
   */
  private boolean remembers() {
    if (context.solution().resetStatics() == null) {
      return false;
    }
    boolean cheaper = false;
    boolean dearer = false;
    for (RungRuns rung : rungs) {
      long first = rung.runs.get(0).counts.steps();
      long dearest =
          rung.runs.stream().skip(1).mapToLong(run -> run.counts.steps()).max().orElse(first);
      if (10 * dearest < first) {
        return true;
      }
      cheaper |= dearest < first;
      dearer |= dearest > first;
    }
    return cheaper && !dearer;
  }

  private @Nullable Run run(RungRuns rung, String key) {
    I input = input(key, rung.n);
    List<Double> values = valuesOf(input);
    MeterReading reading =
        inputRunner.measure(input, context.random(key + "/pins").nextLong(), rung.budget);
    return reading == null ? null : new Run(key, reading.counts(), reading.lines(), values);
  }

  private I input(String key, int n) {
    Meter.start(context.budgets().check());
    return maker.make(context.random(key), n);
  }

  private List<Double> valuesOf(I input) {
    Meter.start(context.budgets().check());
    return watched.apply(input);
  }
}
