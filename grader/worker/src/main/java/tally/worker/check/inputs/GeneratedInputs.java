package tally.worker.check.inputs;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tally.api.Call;
import tally.api.Generator;
import tally.api.Inputs;
import tally.protocol.util.Amounts;
import tally.worker.check.Fault;
import tally.worker.check.Session;
import tally.worker.runtime.meter.Budget;

/**
 * Runs a check's small inputs, and explains the first that fails.
 *
 * @param excuse the steps after which a slow solution is let off; 0 when it is not
 */
public record GeneratedInputs(int smallest, int largest, int count, long excuse) implements Inputs {
  public static final Inputs USUAL = new GeneratedInputs(1, 40, 200, 0);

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
    Session session = Session.current();
    Trial<I, O> trial = new Trial<>(session, call);
    String series = session.nextSeries();
    int families = generator.families().size();
    int rounds = (count + families - 1) / families;
    session.apart(
        () -> {
          for (int i = 0; i < count; i++) {
            Generator.Family<I> family = generator.families().get(i % families);
            int n =
                rounds == 1
                    ? largest
                    : smallest
                        + (int) ((long) (largest - smallest) * (i / families) / (rounds - 1));
            String key = series + "/" + i;
            I input = family.maker().make(session.random(key), n);
            Diagnosis.Failing<I> failing =
                attempt(session, trial, input, key, () -> describe(family.name(), n));
            if (failing != null && isExcused(failing.fault())) {
              return;
            } else if (failing != null) {
              throw new Diagnosis<>(session, trial).smallest(failing, generator.valid());
            }
          }
        });
  }

  @Override
  public <I, O> void forEach(List<I> examples, Call<I, O> call) {
    if (examples.isEmpty()) {
      throw new IllegalArgumentException("A check with no examples cannot fail");
    }
    Session session = Session.current();
    Trial<I, O> trial = new Trial<>(session, call);
    String series = session.nextSeries();
    session.apart(
        () -> {
          for (int i = 0; i < examples.size(); i++) {
            Diagnosis.Failing<I> failing =
                attempt(session, trial, examples.get(i), series + "/" + i, () -> "a large example");
            if (failing != null && isExcused(failing.fault())) {
              return;
            } else if (failing != null) {
              throw session.fail(
                  new Diagnosis<>(session, trial).explain(failing), failing.fault().location());
            }
          }
        });
  }

  public static String describe(String family, int n) {
    return "the \"" + family + "\" input of size " + Amounts.exact(n);
  }

  private boolean isExcused(Fault fault) {
    return excuse > 0 && fault.isExhaustion() && !Session.current().isRecording();
  }

  private <I, O> Diagnosis.@Nullable Failing<I> attempt(
      Session session, Trial<I, O> trial, I input, String key, Supplier<String> described) {
    session.requireStepsLeft();
    Budget usual = session.budgets().call(session.recorded(key));
    Budget budget =
        excuse > 0 && !session.isRecording()
            ? new Budget(excuse, usual.depth(), usual.allocation())
            : usual;
    Trial.Attempt attempt = trial.attempt(input, key, Trial.Origin.GENERATED, budget);
    session.spend(attempt.counts());
    return attempt.fault() == null
        ? null
        : new Diagnosis.Failing<>(
            input, key, Trial.Origin.GENERATED, budget, attempt.fault(), described.get());
  }
}
