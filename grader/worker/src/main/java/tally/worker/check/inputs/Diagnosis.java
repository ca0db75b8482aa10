package tally.worker.check.inputs;

import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tally.protocol.job.Answer;
import tally.protocol.util.Amounts;
import tally.worker.check.CheckFailure;
import tally.worker.check.Fault;
import tally.worker.check.Session;
import tally.worker.check.Values;
import tally.worker.runtime.meter.Budget;
import tally.worker.runtime.meter.Meter;

/** Turns a failing input into a message: the smallest input, or the news that state is leaking. */
public final class Diagnosis<I, O> {
  private static final int LONGEST_CALL = 4000;
  private static final int LONGEST_IN_LINE = 240;

  private final Session session;
  private final Trial<I, O> trial;

  /**
   * An input that failed.
   *
   * @param described stands for the input where it is too long to show
   */
  public record Failing<I>(
      I input, String key, Trial.Origin origin, Budget budget, Fault fault, String described) {}

  public Diagnosis(Session session, Trial<I, O> trial) {
    this.session = session;
    this.trial = trial;
  }

  /** For an input that is shown as it is. */
  public String explain(Failing<I> failing) {
    String message = describe(failing.input(), failing.fault(), failing);
    return leaks(failing)
        ? message
            + "\n"
            + "The same call is right when it is the first, so static state is leaking from an"
            + " earlier call. Reset it on each call, or use a parameter or a local variable."
        : message;
  }

  /** For generated inputs, which come smallest first. */
  CheckFailure smallest(Failing<I> failing, @Nullable Predicate<I> valid) {
    Fault fault = failing.fault();
    if (fault.kind() == Fault.Kind.REFUSED || leaks(failing)) {
      return session.fail(explain(failing), fault.location());
    }
    I input = failing.input();
    // Each try at an endless loop would spend a whole budget.
    if (valid != null && trial.judgesAnyInput() && fault.kind() != Fault.Kind.BUDGET) {
      Function<I, Trial.Attempt> attempt =
          candidate -> afresh(candidate, "", Trial.Origin.SHRUNK, failing.budget());
      input = new Shrinker<>(valid, attempt).shrink(input, fault.kind());
      // Run last, so that the captured output is this input's.
      Fault again = attempt.apply(input).fault();
      input = again == null ? failing.input() : input;
      fault = again == null ? fault : again;
    }
    return session.fail(
        describe(input, fault, failing) + "\nThis is the smallest failing input found.",
        fault.location());
  }

  private boolean leaks(Failing<I> failing) {
    Fault.Kind kind = failing.fault().kind();
    return session.solution().resetStatics() != null
        && kind != Fault.Kind.BUDGET
        && kind != Fault.Kind.REFUSED
        && afresh(failing.input(), failing.key(), failing.origin(), failing.budget()).fault()
            == null;
  }

  private Trial.Attempt afresh(I input, String key, Trial.Origin origin, Budget budget) {
    Runnable reset = session.solution().resetStatics();
    if (reset != null) {
      Meter.start(budget);
      reset.run();
    }
    session.solution().console().take();
    return trial.attempt(input, key, origin, budget);
  }

  private String describe(I input, Fault fault, Failing<I> failing) {
    String call = trial.source(input);
    boolean isShort = call.length() <= LONGEST_IN_LINE;
    // A long call is worth its room only where the student will want to paste it.
    boolean follows =
        !isShort
            && failing.origin() != Trial.Origin.RUNG
            && fault.kind() != Fault.Kind.BOUND
            && call.length() <= LONGEST_CALL
            && !call.contains(" more */");
    String named =
        follows
            ? "the input below"
            : Values.digest(input) == Values.digest(failing.input())
                ? failing.described()
                : "part of " + failing.described();
    String below = follows ? "\n" + call : "";
    if (!fault.isStop()) {
      return isShort
          ? call + "\n" + fault.text()
          : "On " + named + ", your code " + fault.text() + below;
    }
    Answer recorded = session.recorded(failing.key());
    String reference =
        fault.kind() == Fault.Kind.BUDGET && recorded != null
            ? "\nThe reference takes " + Amounts.of(recorded.counts().steps()) + " steps on it."
            : "";
    return fault.text()
        + (isShort ? "\n" + call : "\nThis was on " + named + ".")
        + reference
        + below;
  }
}
