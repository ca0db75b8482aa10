package tally.worker.check.inputs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tally.api.Generator;
import tally.api.Growth;
import tally.protocol.util.Amounts;
import tally.worker.check.CheckContext;
import tally.worker.check.Draw;
import tally.worker.check.RunFault;
import tally.worker.check.Trial;
import tally.worker.runtime.meter.Budget;

/** A family of inputs, each of which is one call to the solution. */
public final class CallTrial<I> implements Trial<MadeInput<I>> {
  /** What making and copying an item, and setting up a run, take in the time of a step. */
  private static final long EFFORT_OF_AN_ITEM = 30;

  private static final long EFFORT_OF_A_RUN = 10_000;

  /** About how many times longer a step takes while the memory held is measured. */
  private static final int SLOWDOWN_FOR_MEMORY = 20;

  private final CheckContext context;
  private final InputRunner<I, ?> runner;
  private final Generator.Family<I> family;
  private final Function<I, @Nullable Predicate<I>> shrinkable;
  private final List<Growth.Order.Term<I>> watched = new ArrayList<>();
  private List<Growth.Order.Term<I>> sizes = List.of();

  /**
   * Makes the trial of one family.
   *
   * @param shrinkable gives the smaller inputs that may stand for a failing one; null when none may
   */
  public CallTrial(
      CheckContext context,
      InputRunner<I, ?> runner,
      Generator.Family<I> family,
      Function<I, @Nullable Predicate<I>> shrinkable) {
    this.context = context;
    this.runner = runner;
    this.family = family;
    this.shrinkable = shrinkable;
  }

  /** Works these out as each later input is made, which saves making it again. */
  public void watch(List<Growth.Order.Term<I>> terms) {
    watched.addAll(terms);
  }

  /** Has messages give these in place of n. */
  public void nameSizes(List<Growth.Order.Term<I>> terms) {
    sizes = terms;
  }

  @Override
  public Map<String, Long> sizesOf(MadeInput<I> input) {
    Map<String, Long> values = new LinkedHashMap<>();
    sizes.forEach(size -> values.put(size.name(), Math.round(input.valueOf(size))));
    return values;
  }

  @Override
  public String family() {
    return family.name();
  }

  @Override
  public String noun() {
    return "inputs";
  }

  @Override
  public boolean isOneCall() {
    return true;
  }

  @Override
  public Run<MadeInput<I>> run(Draw draw, Budget budget, Purpose purpose) {
    MadeInput<I> made = new MadeInput<>(family.maker(), draw);
    I input = made.make(watched);
    InputRunner.Attempt attempt = runner.attempt(input, draw.key(), purpose, budget);
    long effort =
        (runner.measuresMemory() ? SLOWDOWN_FOR_MEMORY - 1 : 0) * attempt.counts().steps()
            + EFFORT_OF_AN_ITEM * InputWeight.of(input, draw.n())
            + EFFORT_OF_A_RUN;
    return new Run<>(
        draw.n(),
        attempt.counts(),
        attempt.reading(),
        effort,
        made,
        attempt.fault(),
        fault -> explain(input, made, draw, budget, purpose, fault));
  }

  private RunFault explain(
      I input, MadeInput<I> made, Draw draw, Budget budget, Purpose purpose, RunFault fault) {
    String described =
        "the \""
            + family()
            + "\" input "
            + (sizes.isEmpty()
                ? "of size " + Amounts.exact(draw.n())
                : "with " + size(draw.n(), made));
    FailingInput<I> failing =
        new FailingInput<>(context, runner, input, draw.key(), purpose, budget, described);
    return purpose == Purpose.RUNG
        ? failing.explain(fault)
        : failing.explainSmallest(fault, shrinkable.apply(input));
  }
}
