package tally.worker.check.ladder;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.protocol.job.Answer;
import tally.protocol.outcome.Cause;
import tally.protocol.outcome.CountsOverBound;
import tally.protocol.outcome.Measurement;
import tally.worker.check.AddedFamilies;
import tally.worker.check.CheckContext;
import tally.worker.check.CheckFailure;
import tally.worker.check.RunFault;
import tally.worker.check.Trial;
import tally.worker.check.Trial.Purpose;
import tally.worker.check.Trial.Run;
import tally.worker.growth.CountsAtSize;
import tally.worker.growth.Evidence;
import tally.worker.growth.Finding;
import tally.worker.growth.OrderEstimate;
import tally.worker.growth.Sampler;
import tally.worker.recurrence.Rung;
import tally.worker.runtime.meter.Budget;

/**
 * One family's way up a ladder. Sizes are run once, when they are first needed, and only from
 * within {@link CheckContext#apart}.
 */
final class FamilyClimb<D> {
  /** A rung may cost this power of the ladder's factor times the one below it. */
  private static final double STEEPEST_GROWTH = 3.3;

  private final CheckContext context;
  private final SizeLadder ladder;
  private final Trial<D> trial;
  private final String series;
  private final List<Integer> sizes;
  private final List<Rung> rungs = new ArrayList<>();
  private final FamilyRecursion recursion;
  private final RepeatedRuns<D> runs;
  private final List<FamilyClimb<D>> screened;

  /** The next size's run, if it was stopped for its steps or its depth. */
  private @Nullable Run<D> exhausted;

  private boolean hasFaulted;
  private long stepsAllowed;

  /** {@code screened} holds, or will hold, the climb's families that are screened. */
  FamilyClimb(
      CheckContext context,
      SizeLadder ladder,
      Trial<D> trial,
      String series,
      List<FamilyClimb<D>> screened) {
    this.screened = screened;
    this.context = context;
    this.ladder = ladder;
    this.trial = trial;
    this.series = series;
    this.sizes = ladder.rungs();
    List<String> keys = sizes.stream().map(this::key).toList();
    this.recursion =
        new FamilyRecursion(
            context.reference(), name(), trial.isOneCall() ? rungs : List.of(), keys);
    this.runs = new RepeatedRuns<>(context, trial);
  }

  String name() {
    return trial.family();
  }

  boolean isLeftToChance() {
    return !trial.isAdded() && !trial.isPicked() && trial.isRandom(ladder.screeningSize());
  }

  boolean isScreened() {
    return screened.contains(this);
  }

  /** Words that name the family in a message, where that is wanted. */
  String on(boolean wanted) {
    return wanted ? " on \"" + name() + "\" " + trial.noun() : "";
  }

  List<Rung> rungs() {
    return rungs;
  }

  RepeatedRuns<D> runs() {
    return runs;
  }

  int sizesRun() {
    return rungs.size();
  }

  /** The first run of the size at this index. */
  Run<D> first(int index) {
    return runs.first(index);
  }

  Run<D> top() {
    return first(sizesRun() - 1);
  }

  long steps() {
    return rungs.isEmpty() ? 0 : top().counts().steps();
  }

  boolean atTop() {
    return sizesRun() == sizes.size();
  }

  boolean mayDecide() {
    return !rungs.isEmpty() && ladder.mayDecideAt(top().n());
  }

  /** Climbs until there are rungs enough to judge by and {@code done} holds, or to the top. */
  void climbUntil(BooleanSupplier done) {
    while (!atTop() && (sizesRun() < OrderEstimate.FEWEST_SIZES || !done.getAsBoolean())) {
      climbOne();
    }
  }

  /** Like {@link #climbUntil}, but a size that spends its budget only ends the climb. */
  void screenUntil(BooleanSupplier done) {
    while (!atTop()
        && !ranOutOfBudget()
        && (sizesRun() < OrderEstimate.FEWEST_SIZES || !done.getAsBoolean())) {
      Run<D> run = runNext();
      if (!ranOutOfBudget()) {
        requireNoFault(run);
      }
    }
  }

  RunFault withSample(RunFault fault) {
    return withSample(fault, other -> false);
  }

  /** Ends the message about a family that Tally added with a small input of it. */
  RunFault withSample(RunFault fault, Predicate<FamilyClimb<D>> failsToo) {
    return advised(fault.and(trial.isAdded() ? trial.sample() : ""), failsToo);
  }

  /**
   * Tells the instructor how to leave out a family that Tally added.
   *
   * @param failsToo says whether another, run to as large a size, has the same fault
   */
  private RunFault advised(RunFault fault, Predicate<FamilyClimb<D>> failsToo) {
    if (!trial.isAdded()) {
      return fault;
    }
    Supplier<Collection<String>> failing =
        () -> {
          Set<String> names = new LinkedHashSet<>(List.of(name()));
          // Each further endless loop would spend a whole budget.
          for (int i = 0;
              i < screened.size() && screened.stream().noneMatch(FamilyClimb::ranOutOfBudget);
              i++) {
            FamilyClimb<D> other = screened.get(i);
            other.lookFurtherUntil(
                () ->
                    other.hasFaulted
                        || other.sizesRun() > sizesRun()
                        || other.steps() > Sampler.AMPLE_STEPS);
            if (other.hasFaulted || failsToo.test(other)) {
              names.add(other.name());
            }
          }
          return names;
        };
    return AddedFamilies.advised(context, fault, failing);
  }

  /** Climbs on only to learn more. Nothing that happens here changes the verdict already given. */
  void lookFurtherUntil(BooleanSupplier done) {
    while (!atTop() && !done.getAsBoolean()) {
      if (runNext().fault() != null) {
        return;
      }
    }
  }

  /** Climbs and repeats until the judge's finding is firm, or nothing more may be run. */
  Finding settle(Measure<D> measure, Function<Evidence, Finding> judge) {
    return Sampler.settle(new Subject(measure, judge));
  }

  boolean ranOutOfBudget() {
    return exhausted != null;
  }

  /** Whether the steps are exponential, taking a stopped rung to cost what it was allowed. */
  boolean looksExponential() {
    List<CountsAtSize> steps = runs.series(run -> (double) run.counts().steps());
    RunFault stop = exhausted == null ? null : exhausted.fault();
    if (exhausted == null || stop == null || stop.kind() != Cause.Kind.BUDGET) {
      return OrderEstimate.isExponential(steps);
    }
    List<CountsAtSize> further = new ArrayList<>(steps);
    further.add(CountsAtSize.of(exhausted.n(), (double) Math.max(1, exhausted.counts().steps())));
    return stop.isExponential()
        || OrderEstimate.isExponential(steps)
        || OrderEstimate.isExponential(further);
  }

  /** The size of the first input at this index, in the statement's terms. */
  String size(int index) {
    return trial.size(first(index).n(), first(index).detail());
  }

  String topSize() {
    return size(sizesRun() - 1);
  }

  /** The mean of a measure at each size, beside that of its bound. */
  CountsOverBound beside(
      Measure<D> measure, String rule, ToDoubleFunction<Run<D>> bound, boolean isLimit) {
    List<CountsAtSize> counts = runs.series(measure::value);
    List<CountsAtSize> bounds = runs.series(bound);
    List<CountsOverBound.Point> points = new ArrayList<>();
    Map<String, Long> own = Map.of();
    for (int i = 0; i < counts.size(); i++) {
      CountsAtSize at = counts.get(i);
      own = trial.sizesOf(first(i).detail());
      points.add(
          new CountsOverBound.Point(
              first(i).n(), at.runs(), at.mean(), bounds.get(i).mean(), List.copyOf(own.values())));
    }
    return new CountsOverBound(
        measure.id(), name(), rule, points, isLimit, List.copyOf(own.keySet()));
  }

  /** Each size's first run beside the reference's. */
  Stream<Measurement> measurements(Measure<D> measure) {
    return IntStream.range(0, sizesRun()).mapToObj(index -> measurement(measure, index));
  }

  Measurement measurement(Measure<D> measure, int index) {
    Run<D> run = first(index);
    long count = Math.round(measure.value(run));
    long reference = context.reference().count(key(run.n()) + "/" + measure.id(), count);
    return new Measurement(measure.id(), name(), run.n(), count, reference);
  }

  FamilyRecursion recursion() {
    return recursion;
  }

  /** The reference goes to the top, since a student may. */
  void recordToTop() {
    climbUntil(() -> false);
    if (!isScreened()) {
      recursion.record();
    }
  }

  private Run<D> runNext() {
    int n = sizes.get(sizesRun());
    long expected = (long) (steps() * Math.pow(ladder.factor(), STEEPEST_GROWTH));
    Budget budget =
        context
            .budgets()
            .rung(context.reference().answer(key(n)), Math.max(expected, stepsAllowed));
    Run<D> run = trial.run(context.draw(key(n), n), budget, Purpose.RUNG);
    hasFaulted |= run.fault() != null;
    if (run.reading() != null) {
      rungs.add(new Rung(n, run.reading()));
      runs.add(key(n), budget, run);
    } else if (run.fault() != null && run.fault().isExhaustion()) {
      exhausted = run;
    }
    return run;
  }

  private void climbOne() {
    requireNoFault(exhausted == null ? runNext() : exhausted);
  }

  private void requireNoFault(Run<D> run) {
    RunFault fault = run.fault();
    if (fault == null) {
      return;
    } else if (fault.kind() == Cause.Kind.DEPTH) {
      fault = CostMessages.tooDeep(fault, this, run.counts().depth());
    }
    RunFault explained = run.explain().apply(fault).onFamily(name());
    if (fault.kind() == Cause.Kind.BOUND && fault.location() == null && recursion.found() != null) {
      throw new CheckFailure(withSample(CostMessages.withRecursion(explained, this)));
    } else if (fault.kind() == Cause.Kind.BOUND || fault.isExhaustion()) {
      throw new CheckFailure(withSample(explained));
    }
    String why = fault.isStop() ? "" : "\nCost earns points only where the answers are right.";
    throw context.fail(advised(explained.and(why), other -> false));
  }

  String topKey() {
    return key(sizes.get(sizes.size() - 1));
  }

  /** Lets each size take this many times the steps that the reference takes at the top. */
  void allowTimesReference(double times) {
    Answer top = context.reference().answer(topKey());
    stepsAllowed = top == null ? 0 : (long) (times * top.counts().steps());
  }

  double meanOverChance(Measure<D> measure) {
    return runs.meanOverChance(sizesRun() - 1, measure);
  }

  private String key(int n) {
    return series + "/" + name() + "/" + n;
  }

  /** This climb as the sampler drives it. */
  private final class Subject implements Sampler.Subject {
    private final Measure<D> measure;
    private final Function<Evidence, Finding> judge;

    Subject(Measure<D> measure, Function<Evidence, Finding> judge) {
      this.measure = measure;
      this.judge = judge;
    }

    @Override
    public List<CountsAtSize> counts() {
      return runs.series(measure::judged);
    }

    @Override
    public Finding judge() {
      return judge.apply(runs.evidence(measure));
    }

    @Override
    public long steps() {
      return FamilyClimb.this.steps();
    }

    @Override
    public long effort(int index) {
      return runs.effort(index);
    }

    @Override
    public boolean atTop() {
      return FamilyClimb.this.atTop();
    }

    @Override
    public boolean mayDecide() {
      return FamilyClimb.this.mayDecide();
    }

    @Override
    public void climb() {
      climbOne();
    }

    @Override
    public boolean repeat(int index) {
      return runs.repeat(index);
    }
  }
}
