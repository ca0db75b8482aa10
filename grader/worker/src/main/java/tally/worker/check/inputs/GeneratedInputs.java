package tally.worker.check.inputs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tally.api.Call;
import tally.api.Generator;
import tally.api.Inputs;
import tally.api.Operations;
import tally.protocol.util.Amounts;
import tally.worker.check.CheckContext;
import tally.worker.check.RunFault;
import tally.worker.check.operations.SequenceInputs;
import tally.worker.runtime.meter.Budget;

/**
 * Runs a check's small inputs, and explains the first that fails.
 *
 * @param excuse the steps after which a slow solution is let off; 0 when it is not
 */
public record GeneratedInputs(int smallest, int largest, int count, long excuse) implements Inputs {
  public static final Inputs USUAL = new GeneratedInputs(1, 40, 200, 0);

  /** How many of a family's inputs are looked at, to see what they all have in common. */
  private static final int SAMPLES = 24;

  public GeneratedInputs {
    if (smallest < 0 || largest < smallest || count < 1) {
      throw new IllegalArgumentException(
          "Inputs need 0 <= smallest <= largest, and a positive count");
    }
  }

  @Override
  public Inputs sizes(int from, int to) {
    return new GeneratedInputs(from, to, count, excuse);
  }

  @Override
  public Inputs count(int inputs) {
    return new GeneratedInputs(smallest, largest, inputs, excuse);
  }

  @Override
  public Inputs excusedAfter(long steps) {
    return new GeneratedInputs(smallest, largest, count, steps);
  }

  @Override
  public <I, O> void forAll(Generator<I> generator, Call<I, O> call) {
    CheckContext context = CheckContext.current();
    InputRunner<I, O> inputRunner = new InputRunner<>(context, call);
    String series = context.nextSeries();
    int families = generator.families().size();
    context.apart(
        () -> {
          for (int i = 0; i < count; i++) {
            Generator.Family<I> family = generator.families().get(i % families);
            int n = sizeOf(i, families);
            String key = series + "/" + i;
            I input = family.maker().make(context.random(key), n);
            FailingInputExplainer.Failing<I> failing =
                attempt(context, inputRunner, input, key, () -> describe(family.name(), n));
            if (failing != null && isExcused(failing.fault())) {
              return;
            } else if (failing != null) {
              throw new FailingInputExplainer<>(context, inputRunner)
                  .smallest(failing, shrinkable(context, generator, family, input));
            }
          }
        });
  }

  @Override
  public <S> void forAll(Operations<S> operations) {
    CheckContext context = CheckContext.current();
    SequenceInputs<S> sequences = new SequenceInputs<>(context, operations);
    context.apart(() -> sequences.run(count, i -> sizeOf(i, sequences.families()), excuse));
  }

  /** Sizes rise evenly, once for each round through the families. */
  private int sizeOf(int input, int families) {
    int rounds = (count + families - 1) / families;
    return rounds == 1
        ? largest
        : smallest + (int) ((long) (largest - smallest) * (input / families) / (rounds - 1));
  }

  @Override
  public <I, O> void forEach(List<I> examples, Call<I, O> call) {
    if (examples.isEmpty()) {
      throw new IllegalArgumentException("A check with no examples cannot fail");
    }
    CheckContext context = CheckContext.current();
    InputRunner<I, O> inputRunner = new InputRunner<>(context, call);
    String series = context.nextSeries();
    context.apart(
        () -> {
          for (int i = 0; i < examples.size(); i++) {
            FailingInputExplainer.Failing<I> failing =
                attempt(
                    context,
                    inputRunner,
                    examples.get(i),
                    series + "/" + i,
                    () -> "a large example");
            if (failing != null && isExcused(failing.fault())) {
              return;
            } else if (failing != null) {
              throw context.fail(
                  new FailingInputExplainer<>(context, inputRunner).explain(failing),
                  failing.fault().location());
            }
          }
        });
  }

  public static String describe(String family, int n) {
    return "the \"" + family + "\" input of size " + Amounts.exact(n);
  }

  /** The smaller inputs that may stand for a failing one of this family; null when none may. */
  private <I> @Nullable Predicate<I> shrinkable(
      CheckContext context, Generator<I> generator, Generator.Family<I> family, I failing) {
    Predicate<I> valid = generator.valid();
    if (valid == null) {
      return null;
    }
    List<I> samples = new ArrayList<>(Collections.singletonList(failing));
    for (int i = 0; i < SAMPLES; i++) {
      int n = smallest + i % Math.min(SAMPLES, largest - smallest + 1);
      samples.add(family.maker().make(context.random("sample/" + i), n));
    }
    InputTraits traits = new InputTraits(samples);
    return input -> traits.holdFor(input) && valid.test(input);
  }

  private boolean isExcused(RunFault fault) {
    return excuse > 0 && fault.isExhaustion() && !CheckContext.current().isRecording();
  }

  private <I, O> FailingInputExplainer.@Nullable Failing<I> attempt(
      CheckContext context,
      InputRunner<I, O> inputRunner,
      I input,
      String key,
      Supplier<String> described) {
    context.requireStepsLeft();
    Budget usual = context.budgets().call(context.recorded(key));
    Budget budget =
        excuse > 0 && !context.isRecording()
            ? new Budget(excuse, usual.depth(), usual.allocation())
            : usual;
    InputRunner.Attempt attempt =
        inputRunner.attempt(input, key, InputRunner.Origin.GENERATED, budget);
    context.spend(attempt.counts());
    return attempt.fault() == null
        ? null
        : new FailingInputExplainer.Failing<>(
            input, key, InputRunner.Origin.GENERATED, budget, attempt.fault(), described.get());
  }
}
