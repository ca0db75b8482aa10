package tally.worker.check.inputs;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tally.api.Call;
import tally.api.Source;
import tally.protocol.job.Answer;
import tally.protocol.job.Counts;
import tally.protocol.util.Amounts;
import tally.worker.check.CheckContext;
import tally.worker.check.Metrics;
import tally.worker.check.RunFault;
import tally.worker.check.StructuralValues;
import tally.worker.runtime.meter.Budget;
import tally.worker.runtime.meter.Meter;
import tally.worker.runtime.meter.MeterReading;
import tally.worker.runtime.meter.Stop;
import tally.worker.runtime.pins.Pins;

/** Puts single inputs to a solution and judges what comes back. */
public final class InputRunner<I, O> {
  private final CheckContext context;
  private final Call.Parts<I, O> call;

  /**
   * One run.
   *
   * @param reading the lines and calls, when they were asked for
   */
  public record Attempt(@Nullable RunFault fault, Counts counts, @Nullable MeterReading reading) {}

  /** Where an input comes from, which decides what its answer is compared with. */
  public enum Origin {
    GENERATED,
    RUNG,
    SHRUNK
  }

  public InputRunner(CheckContext context, Call<I, O> call) {
    this.context = context;
    this.call = call.parts();
  }

  /** Whether an input that the reference never saw can be judged. */
  boolean judgesAnyInput() {
    return call.oracle() != null || call.acceptor() != null;
  }

  String source(I input) {
    return call.source() == null
        ? "The input " + Source.of(input)
        : call.source().apply(StructuralValues.copy(input));
  }

  public Attempt attempt(I input, String key, Origin origin, Budget budget) {
    I handed = StructuralValues.copy(input);
    Pins.reset();
    Meter.start(budget);
    if (origin == Origin.RUNG) {
      Meter.keepTree();
    }
    Counts counts = null;
    MeterReading reading = null;
    RunFault fault;
    try {
      O answer = call.body().apply(handed);
      counts = Meter.counts();
      reading = origin == Origin.RUNG ? Meter.read() : null;
      // The check's own code may call given types, which must not spend what the solution has left.
      Meter.swapStepLimit(counts.steps() + context.budgets().check().steps());
      fault = judge(input, handed, answer, counts, key, origin);
    } catch (Throwable thrown) {
      counts = counts == null ? Meter.counts() : counts;
      reading = null;
      fault = Meter.stop() == null ? context.solution().exceptions().describe(thrown) : null;
    }
    Stop stop = Meter.stop();
    if (stop != null) {
      fault = context.solution().exceptions().describe(stop);
    }
    if (fault != null) {
      // Showing the input may run given types, which a stopped meter would stop too.
      Meter.start(context.budgets().check());
    }
    return new Attempt(fault, counts, reading);
  }

  private @Nullable RunFault judge(
      I input, I handed, O answer, Counts counts, String key, Origin origin) {
    if (context.isRecording() && origin != Origin.SHRUNK) {
      context.record(
          key,
          new Answer(
              call.acceptor() == null ? StructuralValues.digest(answer) : 0,
              call.acceptor() == null ? AnswerDiff.text(answer) : "",
              counts));
    }
    String wrong = wrongAnswer(input, answer, key, origin);
    if (wrong != null) {
      return new RunFault(RunFault.Kind.ANSWER, wrong, null);
    } else if (call.keepsInput()
        && StructuralValues.digest(handed) != StructuralValues.digest(input)) {
      return new RunFault(
          RunFault.Kind.ANSWER,
          "changed its input, which must be left as it was. Work on a copy.",
          null);
    }
    for (Call.Bound<I> bound : call.bounds()) {
      long count = Metrics.of(counts, bound.metric());
      long limit = bound.limit().applyAsLong(input);
      if (count > limit || (bound.exact() && count < limit)) {
        String allowed = bound.exact() ? "it should be exactly " : "the limit is ";
        String rule = bound.rule().isEmpty() ? "" : " (" + bound.rule() + ")";
        return new RunFault(
            RunFault.Kind.BOUND,
            "used "
                + Amounts.exact(count)
                + " "
                + bound.what()
                + "; "
                + allowed
                + Amounts.exact(limit)
                + rule
                + ".",
            null);
      }
    }
    return null;
  }

  private @Nullable String wrongAnswer(I input, O answer, String key, Origin origin) {
    if (call.acceptor() != null) {
      try {
        call.acceptor().accept(StructuralValues.copy(input), answer);
        return null;
      } catch (AssertionError e) {
        return "gave a wrong answer: " + e.getMessage();
      }
    }
    Answer recorded = origin == Origin.SHRUNK ? null : context.recorded(key);
    // The oracle also proves the reference, whose record would otherwise be compared with itself.
    if (call.oracle() != null
        && origin != Origin.RUNG
        && (recorded == null || context.isRecording())) {
      O expected = call.oracle().apply(StructuralValues.copy(input));
      return matches(answer, StructuralValues.digest(expected), () -> AnswerDiff.text(expected))
          ? null
          : call.verb() + " " + AnswerDiff.between(answer, expected);
    } else if (recorded == null) {
      return "cannot be judged: the reference has no answer for this input. Please tell your"
          + " instructor.";
    }
    if (matches(answer, recorded.digest(), recorded::text)) {
      return null;
    }
    return call.verb()
        + " "
        + (call.oracle() != null && origin != Origin.RUNG
            ? AnswerDiff.between(answer, call.oracle().apply(StructuralValues.copy(input)))
            : AnswerDiff.withRecorded(answer, recorded.text()));
  }

  private boolean matches(O answer, long digest, Supplier<String> expectedText) {
    if (StructuralValues.digest(answer) == digest) {
      return true;
    }
    if (call.tolerance() == 0
        || !(answer instanceof Double real)
        || !expectedText.get().matches("-?\\d.*")) {
      return false;
    }
    double expected = Double.parseDouble(expectedText.get());
    return Math.abs(real - expected) <= call.tolerance() * Math.abs(expected);
  }
}
