package tally.worker.check.inputs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tally.api.Generator;
import tally.api.Growth;
import tally.api.shapes.Census;
import tally.api.shapes.Recipe;
import tally.protocol.outcome.Cause;
import tally.protocol.util.Amounts;
import tally.worker.check.CheckContext;
import tally.worker.check.Draw;
import tally.worker.check.Metered;
import tally.worker.check.RunFault;
import tally.worker.check.Trial;
import tally.worker.runtime.meter.Budget;
import tally.worker.runtime.meter.Meter;

/** A family of inputs, each of which is one call to the solution. */
public final class CallTrial<I> implements Trial<MadeInput<I>> {
  /** What making and copying an item, and setting up a run, take in the time of a step. */
  private static final long EFFORT_OF_AN_ITEM = 30;

  private static final long EFFORT_OF_A_RUN = 10_000;

  private static final int MAKINGS_OF_A_SHAPE = 3;

  /** About how many times longer a step takes while the memory held is measured. */
  private static final int SLOWDOWN_FOR_MEMORY = 20;

  /** A message shows the largest of these sizes that fits on a line or two. */
  private static final int[] SAMPLE_SIZES = {8, 6, 4, 3};

  private static final int LONGEST_SAMPLE = 200;

  private final CheckContext context;
  private final InputRunner<I, ?> runner;
  private final Generator.Family<I> family;
  private final Function<I, @Nullable Predicate<I>> shrinkable;
  private final @Nullable Opponent<I> opponent;
  private final List<Growth.Order.Term<I>> watched = new ArrayList<>();
  private List<Growth.Order.Term<I>> sizes = List.of();
  private Supplier<@Nullable I> typical = () -> null;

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
    Recipe<I> recipe = family.recipe();
    this.opponent =
        recipe != null && recipe.isOpposed()
            ? new Opponent<>(context, runner, family.maker())
            : null;
  }

  /** A generator's families, less the shapes that would only repeat others at a size like n. */
  public static <I> List<Generator.Family<I>> familiesOf(Generator<I> generator, int n) {
    Map<String, Census> censuses = new HashMap<>();
    List<Generator.Family<I>> suited = new ArrayList<>();
    for (Generator.Family<I> family : generator.families()) {
      Recipe<I> recipe = family.recipe();
      if (recipe == null
          || recipe.isHardCase()
          || suited.isEmpty()
          || censuses
              .computeIfAbsent(recipe.base(), base -> recipe.census(n))
              .suits(recipe.shape())) {
        suited.add(family);
      }
    }
    return suited;
  }

  /** Works these out as each later input is made, which saves making it again. */
  public void watch(List<Growth.Order.Term<I>> terms) {
    watched.addAll(terms);
  }

  /** Gives one of the largest inputs, for a message to say how a failing one differs. */
  CallTrial<I> typically(Supplier<I> input) {
    typical = input;
    return this;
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
  public Origin origin() {
    return Origin.of(family.recipe());
  }

  @Override
  public boolean isPicked() {
    return family.isPicked();
  }

  @Override
  public boolean isRandom(int n) {
    return context.dependsOnChance(random -> family.maker().make(random, n));
  }

  @Override
  public Purpose withoutARecord() {
    return runner.judgesAnyInput() ? Purpose.SHRUNK : Purpose.REPEAT;
  }

  @Override
  public String sample() {
    String how =
        opponent == null
            ? ""
            : "\nThe adversary puts the items in the order that is worst for your code, by watching what it compares.";
    String shown = smallCall().replaceFirst("^The input ", "");
    return shown.isEmpty() ? how : how + "\nA small input of this kind: " + shown;
  }

  /** One of the family's calls as Java; empty if none is short enough to show. */
  public String smallCall() {
    for (int n : SAMPLE_SIZES) {
      Draw draw = context.draw("sample", n);
      Budget budget = context.budgets().call(null);
      // The maker may not be meant for so small a size.
      String shown =
          Metered.run(budget, () -> runner.source(makerFor(draw, budget).make(draw.random(), n)))
              .value();
      if (shown != null && !shown.isEmpty() && shown.length() <= LONGEST_SAMPLE) {
        return shown;
      }
    }
    return "";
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
    boolean isOpposed = opponent != null && purpose.isOnALadder();
    MadeInput<I> made = new MadeInput<>(isOpposed ? makerFor(draw, budget) : family.maker(), draw);
    I input;
    try {
      input = made.make(watched);
    } catch (RuntimeException | StackOverflowError e) {
      if (!isAdded()) {
        throw e;
      }
      RunFault fault =
          RunFault.of(
              Cause.Kind.ANSWER,
              "The generator cannot make the \"%s\" input of size %d: %s"
                  .formatted(family(), draw.n(), e));
      return new Run<>(draw.n(), Meter.counts(), null, 1, made, fault, UnaryOperator.identity());
    }
    return run(
        input,
        made,
        draw,
        budget,
        isOpposed && purpose == Purpose.RUNG ? Purpose.OPPOSED : purpose);
  }

  private Generator.Maker<I> makerFor(Draw draw, Budget budget) {
    return opponent == null ? family.maker() : opponent.against(draw, budget);
  }

  private Run<MadeInput<I>> run(
      I input, MadeInput<I> made, Draw draw, Budget budget, Purpose purpose) {
    InputRunner.Attempt attempt = runner.attempt(input, draw.key(), purpose, budget);
    if (opponent != null) {
      opponent.replayed(attempt.counts().steps());
    }
    long effort =
        (runner.measuresMemory() ? SLOWDOWN_FOR_MEMORY - 1 : 0) * attempt.counts().steps()
            + (opponent == null ? 0 : opponent.stepsOpposed())
            + (origin() == Origin.SHAPE ? MAKINGS_OF_A_SHAPE : 1)
                * EFFORT_OF_AN_ITEM
                * InputWeight.of(input, draw.n())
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
    return purpose.isOnALadder()
        ? failing.explain(fault)
        : failing.explainSmallest(fault, shrinkable.apply(input), isAdded() ? null : typical.get());
  }
}
