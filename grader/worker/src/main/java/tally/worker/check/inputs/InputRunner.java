package tally.worker.check.inputs;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tally.api.Call;
import tally.api.Metric;
import tally.api.Source;
import tally.api.values.ValueCopy;
import tally.protocol.job.Counts;
import tally.protocol.outcome.Cause.Kind;
import tally.worker.check.CheckContext;
import tally.worker.check.CountSource;
import tally.worker.check.InputLog;
import tally.worker.check.Metered;
import tally.worker.check.Metrics;
import tally.worker.check.RunFault;
import tally.worker.check.StatedLimits;
import tally.worker.check.Thrown;
import tally.worker.check.Trial.Purpose;
import tally.worker.check.values.ValueComparer;
import tally.worker.runtime.memory.PeakMemory;
import tally.worker.runtime.meter.Budget;
import tally.worker.runtime.meter.Meter;
import tally.worker.runtime.meter.MeterReading;
import tally.worker.runtime.pins.Pins;

/** Puts single inputs to a solution and judges what comes back. */
public final class InputRunner<I, O> {
  private static final int LONGEST_REFUSED = 120;

  private final CheckContext context;
  private final Call.Parts<I, O> call;
  private final AnswerJudge<I, O> answers;
  private final StatedLimits<I> limits;
  private final @Nullable ProgramCall program;
  private boolean measuresMemory;
  private boolean heldTooMuch;

  /**
   * One run.
   *
   * @param reading the lines and calls, of a run on a ladder that came to its end
   */
  record Attempt(@Nullable RunFault fault, Counts counts, @Nullable MeterReading reading) {}

  /** What the solution returned, and what was read before the meter moved on. */
  private record Returned(
      @Nullable Object result, List<Long> calls, @Nullable MeterReading reading) {}

  public InputRunner(CheckContext context, Call<I, O> call) {
    this.context = context;
    this.call = call.parts();
    this.program = call.runsMain() ? new ProgramCall(context, this.call) : null;
    this.answers = new AnswerJudge<>(context, call);
    this.limits = new StatedLimits<>(this.call.bounds(), call.callLimits());
    this.measuresMemory = limits.isOn(Metric.BYTES);
  }

  /** Measures memory held in every later run. Returns whether earlier runs went without. */
  public boolean startMeasuringMemory() {
    boolean news = !measuresMemory;
    measuresMemory = true;
    return news;
  }

  /** Null unless the call runs a program. */
  @Nullable ProgramCall program() {
    return program;
  }

  boolean measuresMemory() {
    return measuresMemory;
  }

  /** Whether an input that the reference never saw can be judged. */
  boolean judgesAnyInput() {
    return answers.judgesAnyInput();
  }

  /** The call as Java; empty when showing it runs code that does not end. */
  String source(I input) {
    Metered<String> shown =
        Metered.run(
            context.budgets().call(null),
            () ->
                call.source() == null
                    ? "The input " + Source.of(input)
                    : call.source().apply(ValueCopy.of(input).value()));
    if (shown.stop() == null) {
      shown.rethrow();
    }
    return Objects.requireNonNullElse(shown.value(), "");
  }

  Attempt attempt(I input, String key, Purpose purpose, Budget budget) {
    Attempt first = attemptOnce(input, key, purpose, budget);
    if (context.solution().resetStatics() == null || !heldTooMuch) {
      return first;
    }
    // Static fields may still hold what a larger input left there, which is not this call's memory.
    context.startAfresh();
    Attempt afresh = attemptOnce(input, key, purpose, budget);
    RunFault fault = afresh.fault();
    return fault == null || fault.kind() == Kind.BOUND ? afresh : first;
  }

  private Attempt attemptOnce(I input, String key, Purpose purpose, Budget budget) {
    boolean isJudged = purpose != Purpose.REPEAT;
    long pins = purpose.pins(context, key);
    // The order of a copied hash set follows its items' pinned hash codes.
    Pins.reset(pins);
    ValueCopy<I> handed = ValueCopy.of(input);
    if (isJudged) {
      context.reference().whileRecording(() -> requireFaithful(handed, input));
    }
    Pins.reset(pins);
    heldTooMuch = false;
    InputLog.begin();
    Metered<Returned> run = Metered.run(budget, () -> run(handed.value(), key, purpose));
    RunFault fault = context.faultOf(run);
    Returned returned = fault == null ? run.value() : null;
    if (returned != null && isJudged) {
      // The check's own code may call given types, or read what the solution returned.
      Metered<RunFault> judged =
          Metered.run(
              context.budgets().check(),
              () -> judge(input, handed, returned, run.counts(), key, purpose));
      fault =
          judged.value() == null || judged.stop() != null
              ? context.faultOf(judged)
              : judged.value();
    }
    InputLog.end(fault != null && isJudged, isJudged ? run.counts().steps() : 0);
    // Making the next input, or showing this one, may run given types.
    Pins.reset();
    return new Attempt(fault, run.counts(), returned == null ? null : returned.reading());
  }

  private Returned run(I input, String key, Purpose purpose) throws Exception {
    if (purpose == Purpose.RUNG || purpose == Purpose.OPPOSED || limits.isOn(Metric.DEPTH)) {
      Meter.keepTree();
    }
    limits.watchCalls();
    Object result;
    try (PeakMemory memory = measuresMemory ? PeakMemory.watch(input) : null) {
      result = resultOf(input, key);
      if (memory != null) {
        memory.finish();
      }
    }
    boolean isRead = purpose.isOnALadder() || !limits.isEmpty();
    return new Returned(result, limits.calls(), isRead ? Meter.read() : null);
  }

  /** The answer, or a {@link Thrown} for an exception that may be the right one. */
  private @Nullable Object resultOf(I input, String key) throws Exception {
    if (program != null) {
      return program.run((String) input, key);
    }
    try {
      return call.body().apply(input);
    } catch (Exception e) {
      return Thrown.among(call.exceptions(), e).orElseThrow(() -> e);
    }
  }

  private void requireFaithful(ValueCopy<I> copy, I input) {
    if (copy.uncopied() != null) {
      context.refuse(
          "Tally cannot copy an input that holds "
              + copy.uncopied()
              + ". Generate plain data, such as a list, and make that object from it inside the call.");
    } else if (copy.ranOwnCode()
        && ValueComparer.digest(copy.value()) != ValueComparer.digest(input)) {
      context.refuse(
          "Tally cannot copy the input "
              + ValueComparer.text(input, LONGEST_REFUSED)
              + ": a record's constructor changes the components that it is given. Generate plain data, and make the record from it inside the call.");
    }
  }

  private @Nullable RunFault judge(
      I input, ValueCopy<I> handed, Returned returned, Counts counts, String key, Purpose purpose) {
    Object result = returned.result();
    RunFault broken = brokenLimit(input, returned, counts);
    // A validator may change the objects that it shares with the solution's input.
    boolean changed = call.keepsInput() && context.comparer().isChanged(input, handed.value());
    RunFault wrong;
    if (program != null && program.comparesText()) {
      String text = program.judge((String) input, String.valueOf(result), counts, key, purpose);
      wrong = text == null ? null : RunFault.of(Kind.ANSWER, text);
    } else {
      wrong = answers.judge(handed, result, counts, key, purpose);
    }
    if (wrong != null) {
      return wrong;
    }
    context
        .reference()
        .whileRecording(
            () ->
                answers.watchForChance(
                    input,
                    counts.steps(),
                    copy ->
                        Metered.run(context.budgets().check(), () -> resultOf(copy, key)).value()));
    return changed
        ? RunFault.of(
            Kind.ANSWER, "changed its input, which must be left as it was. Work on a copy.")
        : broken;
  }

  private @Nullable RunFault brokenLimit(I input, Returned returned, Counts counts) {
    StatedLimits.Breach breach =
        limits.broken(input, metric -> Metrics.of(counts, metric), returned.calls(), true);
    if (breach == null) {
      return null;
    }
    boolean isMemory = breach.metric() == Metric.BYTES;
    heldTooMuch = isMemory && breach.over();
    String verb = isMemory ? "held " : breach.metric() == null ? "made " : "used ";
    RunFault fault = RunFault.of(Kind.BOUND, verb + breach.amount() + breach.rule());
    MeterReading reading = Objects.requireNonNull(returned.reading());
    if (breach.metric() != null && Metrics.isPeak(breach.metric())) {
      return CountSource.ofPeak(fault, reading, breach.metric());
    }
    // Of a recursion, its calls say more than any one line.
    return breach.over() && reading.tree().cycles().isEmpty()
        ? CountSource.ofBusiestLine(fault, reading.lines())
        : fault;
  }
}
