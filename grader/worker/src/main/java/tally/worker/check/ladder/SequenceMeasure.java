package tally.worker.check.ladder;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import tally.api.Growth;
import tally.api.Metric;
import tally.protocol.util.Amounts;
import tally.worker.check.CountSource;
import tally.worker.check.Metrics;
import tally.worker.check.RunFault;
import tally.worker.check.Trial.Run;
import tally.worker.check.operations.RunCosts;
import tally.worker.check.operations.RunCosts.Costliest;
import tally.worker.check.operations.RunCosts.Sample;
import tally.worker.check.operations.Sequences;
import tally.worker.growth.Rate;

/** The numbers that are taken from a sequence of operations. */
sealed interface SequenceMeasure extends Measure<RunCosts> {
  /** Its name at the start of a sentence. */
  String subject();

  @Override
  default String headline(@Nullable String yours, String bound) {
    boolean isConstant = bound.equals(Rate.CONSTANT.toString());
    return subject()
        + " grow "
        + (yours != null ? "like " + yours : isConstant ? "with n" : "faster than " + bound)
        + (isConstant ? "; they must stay constant" : yours == null ? "" : "; this needs " + bound);
  }

  @Override
  default double weightOfAStep(Run<RunCosts> run) {
    return 0;
  }

  @Override
  default String advice(FamilyClimb<RunCosts> failed, List<FamilyClimb<RunCosts>> passed) {
    return "";
  }

  /** Draining n items fits in no bound below n, so there an iterator is charged by the item. */
  private static RunCosts.Calls calls(Run<RunCosts> run, Growth bound) {
    return bound.exponent() < 1 ? run.detail().lazy() : run.detail().whole();
  }

  private static void requireAdditive(Metric metric) {
    if (Metrics.isPeak(metric)) {
      throw new IllegalArgumentException(
          metric + " is a peak, not a cost of each call. Use assertHeld, or a limit with atMost");
    }
  }

  /** An average is judged as the total of n calls, as a function that made them would be. */
  record AverageCall(Metric metric, Growth bound) implements SequenceMeasure {
    public AverageCall {
      requireAdditive(metric);
    }

    @Override
    public String id() {
      return Metrics.id(metric) + "-per-operation";
    }

    @Override
    public String subject() {
      return "The " + Metrics.unit(metric) + " of an average call";
    }

    @Override
    public String unit() {
      return Metrics.unit(metric) + " in an average call";
    }

    @Override
    public double value(Run<RunCosts> run) {
      return calls(run, bound).amortised();
    }

    @Override
    public double judged(Run<RunCosts> run) {
      return Math.max(1, value(run)) * run.n();
    }

    @Override
    public boolean isJudgedInTotal() {
      return true;
    }

    @Override
    public double weightOfAStep(Run<RunCosts> run) {
      RunCosts.Calls all = run.detail().whole();
      return metric == Metric.STEPS && calls(run, bound).equals(all)
          ? (double) run.n() / Math.max(1, all.averaged())
          : 0;
    }

    @Override
    public RunFault withSource(RunFault fault, FamilyClimb<RunCosts> failed) {
      return CostMessages.withHotLine(fault, failed);
    }

    @Override
    public String advice(FamilyClimb<RunCosts> failed, List<FamilyClimb<RunCosts>> passed) {
      // Only where plainer sequences pass are the thresholds to blame.
      return failed.top().detail().wentToAndFro() && !passed.isEmpty()
          ? "\nThat sequence goes to and fro across a size at which a call of yours is costly. Let the sizes at which you grow and shrink lie far apart."
          : "";
    }
  }

  /** The calls to one operation together; with none named, the whole sequence. */
  record AllCalls(@Nullable String operation, Metric metric) implements SequenceMeasure {
    public AllCalls {
      if (operation != null) {
        requireAdditive(metric);
      }
    }

    @Override
    public String id() {
      return Metrics.id(metric) + (operation == null ? "" : "-of-" + operation);
    }

    @Override
    public String subject() {
      return "The " + unit();
    }

    @Override
    public String unit() {
      String where = RunCosts.CONSTRUCTOR.equals(operation) ? "the constructor" : operation;
      return Metrics.unit(metric) + (operation == null ? "" : " in " + where);
    }

    @Override
    public double value(Run<RunCosts> run) {
      return (double)
          (operation == null
              ? Metrics.of(run.counts(), metric)
              : run.detail().whole().totals().getOrDefault(operation, 0L));
    }

    @Override
    public RunFault withSource(RunFault fault, FamilyClimb<RunCosts> failed) {
      RunCosts top = failed.top().detail();
      // A run's own lines leave out the constructor's.
      Costliest call =
          operation != null
              ? top.whole().costliest().get(operation)
              : 2.0 * top.whole().totals().getOrDefault(RunCosts.CONSTRUCTOR, 0L)
                      > value(failed.top())
                  ? top.whole().costliest().get(RunCosts.CONSTRUCTOR)
                  : null;
      return CountSource.ofBusiestLine(
          fault, call == null ? failed.top().lines() : top.linesOfCall().apply(call.index()));
    }
  }

  /** The costliest call to one operation, or the constructor. */
  record CostliestCall(String operation, Metric metric, Growth bound) implements SequenceMeasure {
    public CostliestCall {
      requireAdditive(metric);
    }

    private String call() {
      return operation.equals(RunCosts.CONSTRUCTOR) ? "constructor" : "costliest " + operation;
    }

    private @Nullable Costliest in(Run<RunCosts> run) {
      return calls(run, bound).costliest().get(operation);
    }

    @Override
    public String id() {
      return Metrics.id(metric) + "-of-the-" + call().replace(' ', '-');
    }

    @Override
    public String subject() {
      return "The " + Metrics.unit(metric) + " of the " + call();
    }

    @Override
    public String unit() {
      return Metrics.unit(metric) + " in the " + call();
    }

    @Override
    public double value(Run<RunCosts> run) {
      Costliest call = in(run);
      return call == null ? 0 : (double) call.cost();
    }

    @Override
    public double judged(Run<RunCosts> run) {
      return Math.max(1, value(run));
    }

    @Override
    public RunFault withSource(RunFault fault, FamilyClimb<RunCosts> failed) {
      RunCosts top = failed.top().detail();
      Costliest call = in(failed.top());
      if (call == null) {
        return fault;
      }
      RunFault placed =
          call.index() < 0
              ? fault
              : fault.and(
                  "\nThat was call %s of %s."
                      .formatted(Amounts.exact(call.index() + 1L), Amounts.exact(top.calls())));
      return CountSource.ofBusiestLine(placed, top.linesOfCall().apply(call.index()));
    }
  }

  /**
   * The most bytes held. What is judged is the most for each item, scaled to n items: for an array
   * that resizes, that does not depend on how lately it was resized.
   *
   * @param nearlyEmpty whether it is about a structure of n items that is down to a few, whose
   *     bytes must not grow with n
   */
  record Held(Growth bound, boolean nearlyEmpty) implements SequenceMeasure {
    /** Memory that a nearly empty structure may keep, beyond twice what it held on its way up. */
    private static final int SLACK_BYTES = 1024;

    /** Memory is judged from this share of a sequence's size on, which takes in any resizing. */
    private static final int SMALLEST_PART = 8;

    private static final int MOST_BYTES_OF_A_SLOT = 16;
    private static final int FEW = Sequences.FEW_ITEMS;

    @Override
    public Metric metric() {
      return Metric.BYTES;
    }

    @Override
    public String id() {
      return Metrics.id(Metric.BYTES) + (nearlyEmpty ? "-when-nearly-empty" : "");
    }

    @Override
    public String subject() {
      return "The bytes held"
          + (nearlyEmpty ? " once all but " + FEW + " of n items are removed" : "");
    }

    @Override
    public String unit() {
      return Metrics.unit(Metric.BYTES);
    }

    @Override
    public double value(Run<RunCosts> run) {
      return most(run, this::counts, Sample::bytes);
    }

    @Override
    public double judged(Run<RunCosts> run) {
      Rate rate = Rate.of(bound);
      return Math.max(
          value(run),
          nearlyEmpty
              ? 2 * most(run, sample -> sample.peak() <= FEW, Sample::bytes) + SLACK_BYTES
              : most(
                  run,
                  sample -> sample.size() > run.n() / SMALLEST_PART,
                  sample -> sample.bytes() * rate.at(run.n()) / rate.at(sample.peak())));
    }

    @Override
    public RunFault withSource(RunFault fault, FamilyClimb<RunCosts> failed) {
      Run<RunCosts> top = failed.top();
      RunFault named =
          top.detail().memory().stream()
              .filter(this::counts)
              .max(Comparator.comparingLong(Sample::bytes))
              .map(sample -> fault.and(top.detail().holderAfterCall().apply(sample.call())))
              .orElse(fault);
      boolean isAnArray = MOST_BYTES_OF_A_SLOT * top.counts().largestAllocation() >= value(top);
      return isAnArray
          ? CountSource.ofPeak(
              named, Objects.requireNonNull(top.reading()), Metric.LARGEST_ALLOCATION)
          : named;
    }

    private boolean counts(Sample sample) {
      return !nearlyEmpty || sample.size() <= FEW;
    }

    @Override
    public String advice(FamilyClimb<RunCosts> failed, List<FamilyClimb<RunCosts>> passed) {
      return nearlyEmpty ? "\nGive memory back as items leave." : "";
    }

    private static double most(
        Run<RunCosts> run, Predicate<Sample> among, ToDoubleFunction<Sample> bytes) {
      return run.detail().memory().stream().filter(among).mapToDouble(bytes).max().orElse(0);
    }
  }
}
