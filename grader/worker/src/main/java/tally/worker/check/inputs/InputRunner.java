package tally.worker.check.inputs;

import org.jspecify.annotations.Nullable;
import tally.api.Call;
import tally.api.Source;
import tally.api.values.ValueCopy;
import tally.protocol.job.Counts;
import tally.protocol.source.Location;
import tally.worker.check.CheckContext;
import tally.worker.check.InputLog;
import tally.worker.check.RunFault;
import tally.worker.check.Thrown;
import tally.worker.check.values.ValueComparer;
import tally.worker.runtime.meter.Budget;
import tally.worker.runtime.meter.Meter;
import tally.worker.runtime.meter.MeterReading;
import tally.worker.runtime.meter.Stop;
import tally.worker.runtime.meter.Stopped;
import tally.worker.runtime.pins.Pins;

/** Puts single inputs to a solution and judges what comes back. */
public final class InputRunner<I, O> {
  private static final int LONGEST_REFUSED = 120;

  private final CheckContext context;
  private final Call.Parts<I, O> call;
  private final AnswerJudge<I, O> answers;
  private final CostBounds<I> bounds;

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
    this.answers = new AnswerJudge<>(context, this.call);
    this.bounds = new CostBounds<>(call);
  }

  /** Measures memory held in every later run. Returns whether earlier runs went without. */
  public boolean startMeasuringMemory() {
    return bounds.startMeasuringMemory();
  }

  /** Whether an input that the reference never saw can be judged. */
  boolean judgesAnyInput() {
    return answers.judgesAnyInput();
  }

  /** The call as Java; null when showing it runs code that fails or does not end. */
  @Nullable String source(I input) {
    Meter.start(context.budgets().call(null));
    try {
      return call.source() == null
          ? "The input " + Source.of(input)
          : call.source().apply(ValueCopy.of(input).value());
    } catch (Stopped stopped) {
      return null;
    } finally {
      Meter.start(context.budgets().check());
    }
  }

  public Attempt attempt(I input, String key, Origin origin, Budget budget) {
    Attempt first = attemptOnce(input, key, origin, budget);
    Runnable resetStatics = context.solution().resetStatics();
    if (resetStatics == null || !bounds.heldTooMuch()) {
      return first;
    }
    // Static fields may still hold what a larger input left there, which is not this call's memory.
    resetStatics.run();
    Attempt afresh = attemptOnce(input, key, origin, budget);
    RunFault fault = afresh.fault();
    return fault == null || fault.kind() == RunFault.Kind.BOUND ? afresh : first;
  }

  private Attempt attemptOnce(I input, String key, Origin origin, Budget budget) {
    // The order of a copied hash set follows its items' pinned hash codes.
    Pins.reset();
    ValueCopy<I> handed = ValueCopy.of(input);
    if (context.isRecording()) {
      requireFaithful(handed, input);
    }
    Pins.reset();
    Meter.start(budget);
    if (origin == Origin.RUNG) {
      Meter.keepTree();
    }
    Counts counts = null;
    MeterReading reading = null;
    RunFault fault = null;
    InputLog.begin();
    try {
      Object result = bounds.measure(this::run, handed.value());
      counts = Meter.counts();
      if (Meter.stop() == null) {
        reading = origin == Origin.RUNG ? Meter.read() : null;
        // The check's own code may call given types, which must not spend what the solution has
        // left.
        Meter.swapStepLimit(counts.steps() + context.budgets().check().steps());
        fault = judge(input, handed, result, counts, key, origin);
      }
    } catch (Throwable thrown) {
      counts = counts == null ? Meter.counts() : counts;
      reading = null;
      fault = Meter.stop() == null ? context.solution().exceptions().describe(thrown) : null;
    }
    Stop stop = Meter.stop();
    if (stop != null) {
      fault = context.solution().exceptions().describe(stop);
    }
    InputLog.end(fault != null, counts.steps());
    // Making the next input, or showing this one, may run given types.
    Pins.reset();
    Meter.start(context.budgets().check());
    return new Attempt(fault, counts, reading);
  }

  /**
   * Runs an input for its cost alone, with that sequence of pinned random numbers. Null if the run
   * throws or is stopped.
   */
  public @Nullable MeterReading measure(I input, long sequence, Budget budget) {
    Pins.reset(sequence);
    I handed = ValueCopy.of(input).value();
    Pins.reset(sequence);
    Meter.start(budget);
    MeterReading reading = null;
    // Describing a fault notes a real lack of memory or stack, after which the worker is replaced.
    try {
      bounds.measure(this::run, handed);
      reading = Meter.read();
    } catch (Throwable thrown) {
      if (Meter.stop() == null) {
        context.solution().exceptions().describe(thrown);
      }
    }
    Stop stop = Meter.stop();
    if (stop != null) {
      context.solution().exceptions().describe(stop);
    }
    Pins.reset();
    Meter.start(context.budgets().check());
    return stop == null ? reading : null;
  }

  /** The answer, or a {@link Thrown} for an exception that may be the right one. */
  private @Nullable Object run(I input) throws Exception {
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
      I input,
      ValueCopy<I> handed,
      @Nullable Object result,
      Counts counts,
      String key,
      Origin origin) {
    // Judging an answer may restart the meter, which knows what held most memory.
    RunFault broken = bounds.broken(input, counts);
    // A validator may change the objects that it shares with the solution's input.
    boolean changed = call.keepsInput() && context.comparer().isChanged(input, handed.value());
    String wrong = answers.judge(handed, result, counts, key, origin);
    if (wrong != null) {
      Location location =
          result instanceof Thrown thrown
              ? context.solution().exceptions().describe(thrown.exception()).location()
              : null;
      return new RunFault(RunFault.Kind.ANSWER, wrong, location);
    } else if (changed) {
      return new RunFault(
          RunFault.Kind.ANSWER,
          "changed its input, which must be left as it was. Work on a copy.",
          null);
    }
    return broken;
  }
}
