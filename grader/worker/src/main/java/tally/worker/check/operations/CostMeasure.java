package tally.worker.check.operations;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.api.Metric;
import tally.protocol.outcome.LineSteps;
import tally.worker.check.Metrics;
import tally.worker.check.operations.HeldMemory.Sample;
import tally.worker.growth.Rate;

/**
 * One number that is taken from each run and held to an order of growth.
 *
 * @param id its name in results, such as "steps-per-operation"
 * @param subject its name in messages, such as "the steps of an average call"
 * @param metric what each call's cost is counted in; BYTES where memory is sampled instead
 * @param operation the operation whose costliest call it is; empty for any other measure
 * @param floor what is judged in place of the value, where it is larger
 */
record CostMeasure(
    String id,
    String subject,
    String advice,
    Metric metric,
    String operation,
    Rate bound,
    ToDoubleFunction<RunCosts> value,
    ToDoubleFunction<RunCosts> floor) {
  /** Memory that a nearly empty structure may keep, beyond twice what it held on its way up. */
  private static final int SLACK_BYTES = 1024;

  /** Memory is judged from this share of a sequence's size on, which takes in any resizing. */
  private static final int SMALLEST_PART = 8;

  /** What is kept of a run, once its calls and its object have been let go. */
  record RunCosts(
      int n,
      long steps,
      int calls,
      double amortised,
      Map<String, CallCosts.Costliest> costliest,
      List<Sample> memory,
      List<LineSteps> lines) {}

  /** An average is judged as the total of n calls, since the estimator disregards small counts. */
  double judged(RunCosts run) {
    return Math.max(value.applyAsDouble(run), floor.applyAsDouble(run))
        * (isAverage() ? run.n() : 1);
  }

  /** The bound on what is judged. */
  Rate judgedBound() {
    return isAverage() ? new Rate(bound.exponent() + 1, bound.logs()) : bound;
  }

  /** The order of the value, from that of what was judged. */
  @Nullable Rate orderFrom(@Nullable Rate judged) {
    if (judged == null || judged.isExponential() || !isAverage()) {
      return judged;
    }
    return judged.exponent() < 1
        ? Rate.CONSTANT
        : new Rate(Math.round(1000 * (judged.exponent() - 1)) / 1000.0, judged.logs());
  }

  private boolean isAverage() {
    return metric != Metric.BYTES && operation.isEmpty();
  }

  static CostMeasure amortised(Metric metric, Rate bound) {
    return new CostMeasure(
        Metrics.id(additive(metric)) + "-per-operation",
        "the " + Metrics.unit(metric) + " of an average call",
        "",
        metric,
        "",
        bound,
        RunCosts::amortised,
        run -> 1);
  }

  static CostMeasure eachCall(String operation, Metric metric, Rate bound) {
    String call =
        operation.equals(CallCosts.CONSTRUCTOR) ? "constructor" : "costliest " + operation;
    return new CostMeasure(
        Metrics.id(additive(metric)) + "-of-the-" + call.replace(' ', '-'),
        "the " + Metrics.unit(metric) + " of the " + call,
        "",
        metric,
        operation,
        bound,
        run -> (double) run.costliest().getOrDefault(operation, CallCosts.Costliest.NONE).cost(),
        run -> 1);
  }

  /**
   * The most bytes held. What is judged is the most for each item, scaled to n items: for an array
   * that resizes, that does not depend on how lately it was resized.
   */
  static CostMeasure held(Rate bound) {
    return new CostMeasure(
        Metrics.id(Metric.BYTES),
        "the bytes held",
        "",
        Metric.BYTES,
        "",
        bound,
        run -> (double) run.memory().stream().mapToLong(Sample::bytes).max().orElse(0),
        run ->
            run.memory().stream()
                .filter(sample -> sample.size() > run.n() / SMALLEST_PART)
                .mapToDouble(sample -> sample.bytes() * bound.at(run.n()) / bound.at(sample.peak()))
                .max()
                .orElse(0));
  }

  /** The bytes held once a structure of n items is down to a few, which must not grow with n. */
  static CostMeasure heldWhenNearlyEmpty() {
    return new CostMeasure(
        Metrics.id(Metric.BYTES) + "-when-nearly-empty",
        "the bytes held once all but " + SequenceLimits.FEW_ITEMS + " of n items are removed",
        "Give memory back as items leave.",
        Metric.BYTES,
        "",
        Rate.CONSTANT,
        run -> (double) mostBytes(run.memory().stream()),
        run ->
            2.0
                    * mostBytes(
                        run.memory().stream()
                            .filter(sample -> sample.peak() <= SequenceLimits.FEW_ITEMS))
                + SLACK_BYTES);
  }

  private static long mostBytes(Stream<Sample> samples) {
    return samples
        .filter(sample -> sample.size() <= SequenceLimits.FEW_ITEMS)
        .mapToLong(Sample::bytes)
        .max()
        .orElse(0);
  }

  private static Metric additive(Metric metric) {
    if (metric == Metric.BYTES || metric == Metric.DEPTH || metric == Metric.LARGEST_ALLOCATION) {
      throw new IllegalArgumentException(
          metric + " is a peak, not a cost of each call. Use assertHeld, or a limit with atMost");
    }
    return metric;
  }
}
