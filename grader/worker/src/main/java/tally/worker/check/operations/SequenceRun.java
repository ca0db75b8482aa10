package tally.worker.check.operations;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;
import tally.api.Metric;
import tally.api.Operations;
import tally.api.Operations.Operation;
import tally.api.Operations.Role;
import tally.api.values.BuiltInput;
import tally.api.values.ValueCopy;
import tally.protocol.job.Counts;
import tally.protocol.outcome.LineSteps;
import tally.worker.check.CheckContext;
import tally.worker.check.Draw;
import tally.worker.check.InputLog;
import tally.worker.check.Metered;
import tally.worker.check.Metrics;
import tally.worker.check.RunFault;
import tally.worker.check.Thrown;
import tally.worker.check.Trial;
import tally.worker.runtime.meter.Budget;
import tally.worker.runtime.meter.Meter;
import tally.worker.runtime.meter.MeterReading;
import tally.worker.runtime.pins.Pins;

/** One sequence on one new object: its calls, their results and their costs. It ends at a fault. */
final class SequenceRun<S> implements Operations.Calls, Operations.History {
  /** Unwinds the script once a call has failed. */
  private static final class Ended extends Error {
    private static final long serialVersionUID = 1L;

    Ended(@Nullable Throwable thrownByTheCall) {
      super(null, thrownByTheCall, false, false);
    }
  }

  private final CheckContext context;
  private final Operations.Parts<S> parts;
  private final int n;
  private final boolean countsItems;
  private final Metric metric;
  private final Trial.Purpose purpose;
  private final CallCosts whole = new CallCosts();
  private final CallCosts lazy = new CallCosts();
  private final SequenceLimits limits;
  private final Map<String, Operation<S>> operations = new HashMap<>();
  private final Map<String, long[]> callsByName = new HashMap<>();
  private final List<Step<S>> steps = new ArrayList<>();
  private final List<@Nullable Object> results = new ArrayList<>();
  private @Nullable S structure;
  private @Nullable RunFault fault;
  private @Nullable Counts counts;
  private @Nullable MeterReading reading;
  private List<LineSteps> linesLeftOut = List.of();
  private int size;
  private int last = Integer.MAX_VALUE;
  private long atFirstItem;
  private int itemsDrained;

  SequenceRun(
      CheckContext context,
      Operations.Parts<S> parts,
      int n,
      Metric metric,
      Trial.Purpose purpose) {
    this.context = context;
    this.parts = parts;
    this.n = n;
    countsItems = !SequenceFamily.withRole(parts, Role.INSERTS).isEmpty();
    this.metric = metric;
    this.purpose = purpose;
    limits = new SequenceLimits(parts, this, metric == Metric.BYTES);
    for (Operation<S> operation : parts.operations()) {
      operations.put(operation.name(), operation);
      callsByName.put(operation.name(), new long[1]);
    }
  }

  /** Makes the run end with the call at this index, and count the lines of that call alone. */
  SequenceRun<S> endingAt(int index) {
    last = index;
    return this;
  }

  /** Makes the object and lets the driver call it. */
  SequenceRun<S> run(SequenceFamily.Driver<S> driver, Draw draw, Budget budget) {
    Pins.reset(purpose.pins(context, draw.key()));
    InputLog.begin();
    Metered<Object> run = Metered.run(budget, Executors.callable(() -> drive(driver, draw)));
    counts = run.counts();
    if (run.stop() != null) {
      fault = context.solution().exceptions().describe(run.stop());
    } else if (!(run.thrown() instanceof Ended ended)) {
      run.rethrow();
    } else if (ended.getCause() != null) {
      fault = context.solution().exceptions().describe(ended.getCause());
    }
    boolean isJudged = purpose != Trial.Purpose.REPEAT;
    InputLog.end(fault != null && isJudged, isJudged ? run.counts().steps() : 0);
    return this;
  }

  private void drive(SequenceFamily.Driver<S> driver, Draw draw) {
    limits.start();
    Object input = BuiltInput.current();
    try {
      BuiltInput.set(copyOf(input));
      limits.memory().handedIn(BuiltInput.current(), false);
      structure = costed(RunCosts.CONSTRUCTOR, -1, () -> parts.constructor().apply(n));
    } finally {
      BuiltInput.set(input);
    }
    leaveOutLinesSoFar();
    check(false);
    driver.drive(this, draw.random());
    check(true);
    read();
  }

  /** The calls from here on are a round trip that could go on for ever, so they alone count. */
  void averageFromHere() {
    whole.averageFromHere();
    lazy.averageFromHere();
    leaveOutLinesSoFar();
  }

  private void leaveOutLinesSoFar() {
    linesLeftOut = purpose.isOnALadder() ? Meter.read().lines() : List.of();
  }

  private void read() {
    reading = purpose.isOnALadder() ? Meter.read().without(linesLeftOut) : null;
  }

  @Override
  public void call(String name, @Nullable Object... arguments) {
    Operation<S> operation = operations.get(name);
    if (operation == null) {
      throw new IllegalArgumentException(
          "A script calls " + name + ", but no operation has that name");
    }
    call(new Step<>(operation, arguments));
  }

  void call(Operation<S> operation, Random random) {
    call(new Step<>(operation, operation.arguments().make(random, n)));
  }

  void call(Step<S> step) {
    Operation<S> operation = step.operation();
    @Nullable Object[] arguments = step.arguments().clone();
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = copyOf(arguments[i]);
      limits.memory().handedIn(arguments[i], operation.role() == Role.INSERTS);
    }
    int index = steps.size();
    if (index == last) {
      leaveOutLinesSoFar();
    }
    steps.add(step);
    Objects.requireNonNull(callsByName.get(operation.name()))[0]++;
    Object result = costed(operation.name(), index, () -> invoke(operation, arguments));
    results.add(result);
    if (!(result instanceof Thrown)) {
      size +=
          operation.role() == Role.INSERTS
              ? 1
              : operation.role() == Role.REMOVES && size > 0 ? -1 : 0;
    }
    check(false);
  }

  /** Whether the structure has the item that the operation needs, if it needs one. */
  boolean allows(Operation<S> operation) {
    return size > 0 || operation.role() == Role.INSERTS || operation.role() == Role.OTHER;
  }

  /** A result as it is now. An iterator's items are its result. */
  static @Nullable Object snapshot(@Nullable Object result, Runnable afterEachItem) {
    Iterator<?> items =
        result instanceof Iterable<?> iterable && !(result instanceof Collection)
            ? iterable.iterator()
            : result instanceof BaseStream<?, ?> stream
                ? stream.iterator()
                : result instanceof Iterator<?> iterator ? iterator : null;
    if (items == null) {
      return copyOf(result);
    }
    List<@Nullable Object> list = new ArrayList<>();
    while (items.hasNext()) {
      list.add(copyOf(items.next()));
      afterEachItem.run();
    }
    return list;
  }

  static @Nullable Object copyOf(@Nullable Object value) {
    return value == null || value instanceof Integer || value instanceof Boolean
        ? value
        : ValueCopy.of(value).value();
  }

  private @Nullable Object invoke(Operation<S> operation, @Nullable Object[] arguments) {
    try {
      Object result = operation.invoker().invoke(Objects.requireNonNull(structure), arguments);
      if (operation.role() == Role.REMOVES) {
        limits.memory().takenOut(result);
      }
      return snapshot(result, () -> atFirstItem = itemsDrained++ == 0 ? spent() : atFirstItem);
    } catch (RuntimeException e) {
      return Thrown.among(parts.exceptions(), e).orElseThrow(() -> e);
    }
  }

  private <T> @Nullable T costed(String operation, int index, Supplier<@Nullable T> call) {
    long before = spent();
    itemsDrained = 0;
    T value;
    try {
      value = call.get();
    } catch (Throwable thrown) {
      throw new Ended(thrown);
    }
    if (Meter.stop() != null) {
      throw new Ended(null);
    }
    long after = spent();
    whole.add(operation, index, after - before);
    lazy.add(
        operation,
        index,
        itemsDrained < 2
            ? after - before
            : atFirstItem - before + (after - atFirstItem) / (itemsDrained - 1));
    if (index == last) {
      read();
      throw new Ended(null);
    }
    return value;
  }

  private long spent() {
    return switch (metric) {
      case STEPS, BYTES -> Meter.steps();
      case ALLOCATION -> Meter.allocation();
      default -> Metrics.of(Meter.counts(), metric);
    };
  }

  private void check(boolean isLast) {
    fault = limits.after(Objects.requireNonNull(structure), isLast);
    if (fault != null) {
      throw new Ended(null);
    }
  }

  @Override
  public int n() {
    return n;
  }

  @Override
  public int size() {
    return countsItems ? size : n;
  }

  @Override
  public long calls(String... names) {
    long calls = names.length == 0 ? steps.size() : 0;
    for (String name : names) {
      long[] count = callsByName.get(name);
      if (count == null) {
        throw new IllegalArgumentException(
            "A limit counts calls to " + name + ", but no operation has that name");
      }
      calls += count[0];
    }
    return calls;
  }

  /** The structure's class; null when its constructor failed. */
  @Nullable Class<?> type() {
    return structure == null ? null : structure.getClass();
  }

  /** The calls that were begun, so a fault belongs to the last. */
  List<Step<S>> steps() {
    return steps;
  }

  /** One for each call that ended: null for a void one, and a {@link Thrown} for an exception. */
  List<@Nullable Object> results() {
    return results;
  }

  @Nullable RunFault fault() {
    return fault;
  }

  Counts counts() {
    return Objects.requireNonNull(counts);
  }

  /** Its lines are those of the calls that the average is about. Null if it ended early. */
  @Nullable MeterReading reading() {
    return reading;
  }

  /** A line that names the field through which most is held now; empty if there is none. */
  String holder() {
    return structure == null ? "" : limits.memory().largestField(structure);
  }

  /** What the calls have cost so far. */
  CallCosts spending() {
    return whole;
  }

  RunCosts costs(
      boolean wentToAndFro,
      IntFunction<List<LineSteps>> linesOfCall,
      IntFunction<String> holderAfterCall) {
    HeldMemory memory = limits.memory();
    return new RunCosts(
        steps.size(),
        whole.summary(),
        lazy.summary(),
        memory.samples(),
        memory.trackedARemoval(),
        wentToAndFro,
        linesOfCall,
        holderAfterCall);
  }
}
