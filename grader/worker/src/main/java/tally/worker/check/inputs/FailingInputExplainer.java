package tally.worker.check.inputs;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tally.api.values.ValueWriter;
import tally.protocol.job.Answer;
import tally.protocol.util.Amounts;
import tally.worker.check.CheckContext;
import tally.worker.check.CheckFailure;
import tally.worker.check.RunFault;
import tally.worker.runtime.meter.Budget;
import tally.worker.runtime.meter.Meter;

/** Turns a failing input into a message: the smallest input, or the news that state is leaking. */
public final class FailingInputExplainer<I, O> {
  private static final int LONGEST_CALL = 200_000;
  private static final int LONGEST_AFTER_A_STOP = 4000;
  private static final int LONGEST_IN_LINE = 240;

  private final CheckContext context;
  private final InputRunner<I, O> inputRunner;

  /**
   * An input that failed.
   *
   * @param described stands for the input where it is too long to show
   */
  public record Failing<I>(
      I input,
      String key,
      InputRunner.Origin origin,
      Budget budget,
      RunFault fault,
      String described) {}

  public FailingInputExplainer(CheckContext context, InputRunner<I, O> inputRunner) {
    this.context = context;
    this.inputRunner = inputRunner;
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
    RunFault fault = failing.fault();
    if (fault.kind() == RunFault.Kind.REFUSED || leaks(failing)) {
      return context.fail(explain(failing), fault.location());
    }
    I input = failing.input();
    // Each try at an endless loop would spend a whole budget.
    if (valid != null && inputRunner.judgesAnyInput() && fault.kind() != RunFault.Kind.BUDGET) {
      Function<I, InputRunner.Attempt> attempt =
          candidate -> afresh(candidate, "", InputRunner.Origin.SHRUNK, failing.budget());
      input = new Shrinker<>(valid, attempt).shrink(input, fault.kind());
      // Run last, so that the captured output is this input's.
      RunFault again = attempt.apply(input).fault();
      input = again == null ? failing.input() : input;
      fault = again == null ? fault : again;
    }
    return context.fail(
        describe(input, fault, failing) + "\nThis is the smallest failing input found.",
        fault.location());
  }

  private boolean leaks(Failing<I> failing) {
    RunFault.Kind kind = failing.fault().kind();
    return context.solution().resetStatics() != null
        && kind != RunFault.Kind.BUDGET
        && kind != RunFault.Kind.REFUSED
        && afresh(failing.input(), failing.key(), failing.origin(), failing.budget()).fault()
            == null;
  }

  private InputRunner.Attempt afresh(
      I input, String key, InputRunner.Origin origin, Budget budget) {
    Runnable reset = context.solution().resetStatics();
    if (reset != null) {
      Meter.start(budget);
      reset.run();
    }
    context.solution().console().take();
    return inputRunner.attempt(input, key, origin, budget);
  }

  private static boolean isWhole(String call, int longest) {
    return !call.isEmpty() && call.length() <= longest && !call.contains(" more */");
  }

  @SuppressWarnings("ReferenceEquality") // Shrinking makes a new input.
  private String describe(I input, RunFault fault, Failing<I> failing) {
    String call = Objects.requireNonNullElse(inputRunner.source(input), "");
    boolean isShort = isWhole(call, LONGEST_IN_LINE);
    // A long call is worth its room only where the student will want to paste it.
    boolean isRung = failing.origin() == InputRunner.Origin.RUNG;
    boolean wanted = !isShort && fault.kind() != RunFault.Kind.BOUND && !(isRung && fault.isStop());
    String whole =
        wanted
            ? ValueWriter.inFull(() -> Objects.requireNonNullElse(inputRunner.source(input), ""))
            : "";
    boolean follows = isWhole(whole, fault.isStop() ? LONGEST_AFTER_A_STOP : LONGEST_CALL);
    String original =
        input != failing.input() ? "part of " + failing.described() : failing.described();
    String named = !follows ? original : isRung ? original + " (below)" : "the input below";
    String below = follows ? "\n" + whole : "";
    if (!fault.isStop()) {
      return isShort
          ? call + "\n" + fault.text()
          : "On " + named + ", your code " + fault.text() + below;
    }
    Answer recorded = context.recorded(failing.key());
    String reference =
        fault.kind() == RunFault.Kind.BUDGET && recorded != null
            ? "\nThe reference takes " + Amounts.of(recorded.counts().steps()) + " steps on it."
            : "";
    return fault.text()
        + (isShort ? "\n" + call : "\nThis was on " + named + ".")
        + reference
        + below;
  }
}
