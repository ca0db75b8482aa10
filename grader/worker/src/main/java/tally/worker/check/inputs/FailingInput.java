package tally.worker.check.inputs;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tally.api.values.ValueWriter;
import tally.protocol.job.Answer;
import tally.protocol.outcome.Cause.Kind;
import tally.protocol.util.Amounts;
import tally.worker.check.CheckContext;
import tally.worker.check.RunFault;
import tally.worker.check.Trial.Purpose;
import tally.worker.runtime.meter.Budget;

/**
 * Turns a failing input into a message: the smallest input, or the news that state is leaking.
 *
 * @param described stands for the input where it is too long to show
 */
record FailingInput<I>(
    CheckContext context,
    InputRunner<I, ?> runner,
    I input,
    String key,
    Purpose purpose,
    Budget budget,
    String described) {
  private static final int LONGEST_CALL = 200_000;
  private static final int LONGEST_AFTER_A_STOP = 4000;
  private static final int LONGEST_IN_LINE = 240;

  /** For an input that is shown as it is. */
  RunFault explain(RunFault fault) {
    RunFault explained = describe(input, fault);
    return leaks(fault)
        ? explained.and(
            "\nThe same call is right when it is the first, so static state is leaking from an"
                + " earlier call. Reset it on each call, or use a parameter or a local variable.")
        : explained;
  }

  /** For generated inputs, which come smallest first. */
  RunFault explainSmallest(RunFault fault, @Nullable Predicate<I> valid, @Nullable I typical) {
    if (fault.kind() == Kind.REFUSED || leaks(fault)) {
      return explain(fault);
    }
    RunFault explained = null;
    I shown = input;
    // Each try at an endless loop would spend a whole budget.
    if (valid != null && runner.judgesAnyInput() && fault.kind() != Kind.BUDGET) {
      Function<I, InputRunner.Attempt> attempt = candidate -> afresh(candidate, Purpose.SHRUNK);
      I smallest = new Shrinker<>(valid, attempt).shrink(input, fault.kind());
      // Run last, so that the captured output is this input's.
      RunFault again = attempt.apply(smallest).fault();
      explained = again == null ? null : describe(smallest, again);
      shown = again == null ? input : smallest;
    }
    return Objects.requireNonNullElseGet(explained, () -> describe(input, fault))
        .and("\nThis is the smallest failing input found.")
        .and(
            Repeats.in(typical).abound() && Repeats.in(shown).areAbsent()
                ? " It has no repeated item, so the fault is not about repeats."
                : "");
  }

  private boolean leaks(RunFault fault) {
    return context.solution().resetStatics() != null
        && runner.program() == null
        && fault.kind() != Kind.BUDGET
        && fault.kind() != Kind.REFUSED
        && afresh(input, purpose).fault() == null;
  }

  private InputRunner.Attempt afresh(I candidate, Purpose why) {
    context.startAfresh();
    return runner.attempt(candidate, key, why, budget);
  }

  private static boolean isWhole(String call, int longest) {
    return !call.isEmpty() && call.length() <= longest && !call.contains(" more */");
  }

  @SuppressWarnings("ReferenceEquality") // Shrinking makes a new input.
  private RunFault describe(I shown, RunFault fault) {
    ProgramCall program = runner.program();
    if (program != null) {
      return program.explain(
          (String) shown, fault, key, shown == input ? described : "part of " + described);
    }
    String call = runner.source(shown);
    boolean isShort = isWhole(call, LONGEST_IN_LINE);
    // A long call is worth its room only where the student will want to paste it.
    boolean isRung = purpose.isOnALadder();
    boolean wanted = !isShort && fault.kind() != Kind.BOUND && !(isRung && fault.isStop());
    String whole = wanted ? ValueWriter.inFull(() -> runner.source(shown)) : "";
    boolean follows = isWhole(whole, fault.isStop() ? LONGEST_AFTER_A_STOP : LONGEST_CALL);
    String original = shown != input ? "part of " + described : described;
    String named = !follows ? original : isRung ? original + " (below)" : "the input below";
    String below = follows ? "\n" + whole : "";
    if (!fault.isStop()) {
      return fault.saying(
          isShort
              ? call + "\n" + fault.text()
              : "On " + named + ", your code " + fault.text() + below);
    }
    Answer recorded = context.reference().answer(key);
    String reference =
        fault.kind() == Kind.BUDGET && recorded != null
            ? "\nThe reference takes " + Amounts.of(recorded.counts().steps()) + " steps on it."
            : "";
    return fault.and((isShort ? "\n" + call : "\nThis was on " + named + ".") + reference + below);
  }
}
