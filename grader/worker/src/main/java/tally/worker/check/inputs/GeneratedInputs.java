package tally.worker.check.inputs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tally.api.Call;
import tally.api.Generator;
import tally.api.Inputs;
import tally.api.Metric;
import tally.api.Operations;
import tally.protocol.job.Counts;
import tally.protocol.outcome.Cause;
import tally.protocol.source.Location;
import tally.protocol.util.Amounts;
import tally.worker.check.AddedFamilies;
import tally.worker.check.Budgets;
import tally.worker.check.CheckContext;
import tally.worker.check.CheckFailure;
import tally.worker.check.Draw;
import tally.worker.check.RunFault;
import tally.worker.check.Trial;
import tally.worker.check.Trial.Purpose;
import tally.worker.check.operations.RunCosts;
import tally.worker.check.operations.Sequences;
import tally.worker.runtime.meter.Budget;

/**
 * Runs a check's small inputs, and explains the first that fails.
 *
 * @param excuse the steps after which a slow solution is let off; 0 when it is not
 */
public record GeneratedInputs(int smallest, int largest, int count, long excuse) implements Inputs {
  public static final GeneratedInputs USUAL = new GeneratedInputs(1, 40, 200, 0);

  /** How many of a family's inputs are looked at, to see what they all have in common. */
  private static final int SAMPLES = 24;

  /** The largest inputs of a series, which are run however many are skipped. */
  private static final int NEVER_SKIPPED = 20;

  public GeneratedInputs {
    if (smallest < 0 || largest < smallest || count < 1) {
      throw new IllegalArgumentException(
          "Inputs need 0 <= smallest <= largest, and a positive count");
    }
  }

  @Override
  public GeneratedInputs sizes(int from, int to) {
    return new GeneratedInputs(from, to, count, excuse);
  }

  @Override
  public Inputs count(int inputs) {
    return new GeneratedInputs(smallest, largest, inputs, excuse);
  }

  @Override
  public GeneratedInputs excusedAfter(long steps) {
    return new GeneratedInputs(smallest, largest, count, steps);
  }

  @Override
  public <I, O> void forAll(Generator<I> generator, Call<I, O> call) {
    CheckContext context = CheckContext.current();
    InputRunner<I, O> runner = new InputRunner<>(context, call);
    if (generator.valid() != null && !runner.judgesAnyInput()) {
      context.advise(
          "shrinkingWhere has no effect: a smaller input needs an oracle or a validator to judge it.");
    }
    tryEach(
        CallTrial.familiesOf(generator, largest).stream()
            .map(
                family ->
                    new CallTrial<>(
                            context, runner, family, input -> shrinkable(generator, family, input))
                        .typically(() -> family.maker().make(context.random("typical"), largest)))
            .toList());
  }

  @Override
  public <S> void forAll(Operations<S> operations) {
    CheckContext context = CheckContext.current();
    Sequences<S> sequences = new Sequences<>(context, operations, false);
    List<Trial.Run<RunCosts>> runs = tryEach(sequences.trials(Metric.STEPS));
    sequences.requireLoiteringCouldShow(runs);
  }

  /** Takes the families in turn, from small inputs to large. */
  private <D> List<Trial.Run<D>> tryEach(List<? extends Trial<D>> trials) {
    CheckContext context = CheckContext.current();
    List<Trial.Run<D>> runs = new ArrayList<>();
    List<Schedule.Turn<D>> turns = new Schedule(smallest, largest, count).turns(trials);
    trials.stream()
        .filter(trial -> !trial.isAdded())
        .filter(trial -> turns.stream().noneMatch(turn -> turn.trial().equals(trial)))
        .forEach(
            trial ->
                context.advise(
                    "The family \"" + trial.family() + "\" is never tried. Raise the count."));
    series(
        turns.size(),
        (i, key, budget) -> {
          Trial<D> trial = turns.get(i).trial();
          Trial.Run<D> run =
              trial.run(context.draw(key, turns.get(i).n()), budget, Purpose.EXAMPLE);
          runs.add(run.costOnly());
          if (context.catches().isOn()) {
            boolean isForgiven =
                !isExcused(run.fault()) && context.catches().forgives(context, trial, run, budget);
            return new Tried(run.counts(), isForgiven ? null : run.fault(), fault -> fault);
          }
          return new Tried(
              run.counts(),
              run.fault(),
              fault -> {
                RunFault explained = run.explain().apply(fault).onFamily(trial.family());
                return trial.isAdded()
                    ? inShape(explained, turns.subList(i, turns.size()))
                    : explained;
              });
        });
    return runs;
  }

  /** Says which of Tally's families a failing input is from, and finds the others that fail. */
  private static <D> RunFault inShape(RunFault fault, List<Schedule.Turn<D>> rest) {
    CheckContext context = CheckContext.current();
    Trial<D> failed = rest.get(0).trial();
    Supplier<Collection<String>> failing =
        () -> {
          Set<String> names = new LinkedHashSet<>(List.of(failed.family()));
          // Each further endless loop would spend a whole budget.
          boolean goesOn = !fault.isExhaustion();
          for (Schedule.Turn<D> turn : rest) {
            if (goesOn && turn.trial().isAdded() && !names.contains(turn.trial().family())) {
              Draw draw = context.draw("other", turn.n());
              RunFault other =
                  turn.trial().run(draw, context.budgets().check(), Purpose.EXAMPLE).fault();
              if (other != null) {
                names.add(turn.trial().family());
                goesOn = !other.isExhaustion();
              }
            }
          }
          return names;
        };
    String named = "\nIt was found among the \"%s\" %s.".formatted(failed.family(), failed.noun());
    return AddedFamilies.advised(context, fault.and(named), failing);
  }

  @Override
  public <I, O> void forEach(List<I> examples, Call<I, O> call) {
    if (examples.isEmpty()) {
      throw new IllegalArgumentException("A check with no examples cannot fail");
    }
    CheckContext context = CheckContext.current();
    InputRunner<I, O> runner = new InputRunner<>(context, call);
    if (!excusedAfter(0).equals(USUAL)) {
      context.advise("sizes and count have no effect on forEach.");
    }
    series(
        examples.size(),
        (i, key, budget) -> {
          I input = examples.get(i);
          InputRunner.Attempt attempt = runner.attempt(input, key, Purpose.EXAMPLE, budget);
          FailingInput<I> failing =
              new FailingInput<>(
                  context, runner, input, key, Purpose.EXAMPLE, budget, "a large example");
          return new Tried(attempt.counts(), attempt.fault(), failing::explain);
        });
  }

  @Override
  public void forData(String path, Call<String, String> call) {
    new StoredCases(CheckContext.current(), call, excuse).run(path);
  }

  private record Tried(Counts counts, @Nullable RunFault fault, UnaryOperator<RunFault> explain) {}

  private interface Example {
    Tried run(int index, String key, Budget budget);
  }

  /** Runs so many examples, each under its own budget, up to the first that fails. */
  private void series(int length, Example example) {
    CheckContext context = CheckContext.current();
    Budgets budgets = context.budgets();
    String series = context.nextSeries();
    context.apart(
        () -> {
          Tried poor = null;
          for (int i = 0; i < length; i++) {
            if (budgets.skipsAhead()
                && i < length - NEVER_SKIPPED
                && context.outOfSteps() != null) {
              continue;
            }
            String key = series + "/" + i;
            Budget usual = budgets.call(context.reference().answer(key));
            Tried tried = example.run(i, key, budgets.excusing(excuse, usual));
            context.spend(tried.counts());
            RunFault fault = tried.fault();
            if (isExcused(fault)) {
              break;
            } else if (fault != null && fault.kind() == Cause.Kind.QUALITY) {
              poor = poor == null ? tried : poor;
            } else if (fault != null) {
              throw context.fail(tried.explain().apply(fault));
            }
            RunFault spent = i + 1 < length && !budgets.skipsAhead() ? context.outOfSteps() : null;
            if (spent != null) {
              // Stopping the last input half way shows where its steps go.
              Budget half =
                  new Budget(tried.counts().steps() / 2, usual.depth(), usual.allocation());
              RunFault stop = example.run(i, key, half).fault();
              Location line = stop == null ? null : stop.location();
              throw context.fail(
                  line == null
                      ? spent
                      : spent
                          .and("\nThe last took " + Amounts.of(tried.counts().steps()))
                          .and(" steps. Look at " + line + ".")
                          .at(line));
            }
          }
          // Where every answer is valid, a poor one may still earn partial credit.
          if (poor != null) {
            throw new CheckFailure(poor.explain().apply(Objects.requireNonNull(poor.fault())));
          }
        });
  }

  private boolean isExcused(@Nullable RunFault fault) {
    return fault != null
        && fault.isExhaustion()
        && CheckContext.current().budgets().excuses(excuse);
  }

  /** The smaller inputs that may stand for a failing one of this family; null when none may. */
  private <I> @Nullable Predicate<I> shrinkable(
      Generator<I> generator, Generator.Family<I> family, I failing) {
    Predicate<I> valid = generator.valid();
    if (valid == null) {
      return null;
    }
    List<I> samples = new ArrayList<>(Collections.singletonList(failing));
    for (int i = 0; i < SAMPLES; i++) {
      int n = smallest + i % Math.min(SAMPLES, largest - smallest + 1);
      samples.add(family.maker().make(CheckContext.current().random("sample/" + i), n));
    }
    InputTraits traits = new InputTraits(samples);
    return input -> traits.holdFor(input) && valid.test(input);
  }
}
