package tally.worker.check.inputs;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tally.api.Call;
import tally.api.Source;
import tally.protocol.job.Answer;
import tally.protocol.job.Counts;
import tally.protocol.util.Amounts;
import tally.worker.check.Fault;
import tally.worker.check.Metrics;
import tally.worker.check.Session;
import tally.worker.check.Values;
import tally.worker.runtime.meter.Budget;
import tally.worker.runtime.meter.Meter;
import tally.worker.runtime.meter.Reading;
import tally.worker.runtime.meter.Stop;
import tally.worker.runtime.pins.Pins;

/** Puts single inputs to a solution and judges what comes back. */
public final class Trial<I, O> {
  private final Session session;
  private final Call.Parts<I, O> call;

  /**
   * One run.
   *
   * @param reading the lines and calls, when they were asked for
   */
  public record Attempt(@Nullable Fault fault, Counts counts, @Nullable Reading reading) {}

  /** Where an input comes from, which decides what its answer is compared with. */
  public enum Origin {
    GENERATED,
    RUNG,
    SHRUNK
  }

  public Trial(Session session, Call<I, O> call) {
    this.session = session;
    this.call = call.parts();
  }

  /** Whether an input that the reference never saw can be judged. */
  boolean judgesAnyInput() {
    return call.oracle() != null || call.acceptor() != null;
  }

  String source(I input) {
    return call.source() == null
        ? "The input " + Source.of(input)
        : call.source().apply(Values.copy(input));
  }

  public Attempt attempt(I input, String key, Origin origin, Budget budget) {
    I handed = Values.copy(input);
    Pins.reset();
    Meter.start(budget);
    if (origin == Origin.RUNG) {
      Meter.keepTree();
    }
    Counts counts = null;
    Reading reading = null;
    Fault fault;
    try {
      O answer = call.body().apply(handed);
      counts = Meter.counts();
      reading = origin == Origin.RUNG ? Meter.read() : null;
      // The check's own code may call given types, which must not spend what the solution has left.
      Meter.swapStepLimit(counts.steps() + session.budgets().check().steps());
      fault = judge(input, handed, answer, counts, key, origin);
    } catch (Throwable thrown) {
      counts = counts == null ? Meter.counts() : counts;
      reading = null;
      fault = Meter.stop() == null ? session.solution().exceptions().describe(thrown) : null;
    }
    Stop stop = Meter.stop();
    if (stop != null) {
      fault = session.solution().exceptions().describe(stop);
    }
    if (fault != null) {
      // Showing the input may run given types, which a stopped meter would stop too.
      Meter.start(session.budgets().check());
    }
    return new Attempt(fault, counts, reading);
  }

  private @Nullable Fault judge(
      I input, I handed, O answer, Counts counts, String key, Origin origin) {
    if (session.isRecording() && origin != Origin.SHRUNK) {
      session.record(
          key,
          new Answer(
              call.acceptor() == null ? Values.digest(answer) : 0,
              call.acceptor() == null ? Mismatch.text(answer) : "",
              counts));
    }
    String wrong = wrongAnswer(input, answer, key, origin);
    if (wrong != null) {
      return new Fault(Fault.Kind.ANSWER, wrong, null);
    } else if (call.keepsInput() && Values.digest(handed) != Values.digest(input)) {
      return new Fault(
          Fault.Kind.ANSWER,
          "changed its input, which must be left as it was. Work on a copy.",
          null);
    }
    for (Call.Bound<I> bound : call.bounds()) {
      long count = Metrics.of(counts, bound.metric());
      long limit = bound.limit().applyAsLong(input);
      if (count > limit || (bound.exact() && count < limit)) {
        String allowed = bound.exact() ? "it should be exactly " : "the limit is ";
        String rule = bound.rule().isEmpty() ? "" : " (" + bound.rule() + ")";
        return new Fault(
            Fault.Kind.BOUND,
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
        call.acceptor().accept(Values.copy(input), answer);
        return null;
      } catch (AssertionError e) {
        return "gave a wrong answer: " + e.getMessage();
      }
    }
    Answer recorded = origin == Origin.SHRUNK ? null : session.recorded(key);
    // The oracle also proves the reference, whose record would otherwise be compared with itself.
    if (call.oracle() != null
        && origin != Origin.RUNG
        && (recorded == null || session.isRecording())) {
      O expected = call.oracle().apply(Values.copy(input));
      return matches(answer, Values.digest(expected), () -> Mismatch.text(expected))
          ? null
          : call.verb() + " " + Mismatch.between(answer, expected);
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
            ? Mismatch.between(answer, call.oracle().apply(Values.copy(input)))
            : Mismatch.withRecorded(answer, recorded.text()));
  }

  private boolean matches(O answer, long digest, Supplier<String> expectedText) {
    if (Values.digest(answer) == digest) {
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
