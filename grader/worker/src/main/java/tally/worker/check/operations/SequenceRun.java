package tally.worker.check.operations;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;
import tally.api.Metric;
import tally.api.Operations;
import tally.api.Operations.Operation;
import tally.api.Operations.Role;
import tally.api.values.ValueCopy;
import tally.protocol.job.Counts;
import tally.protocol.outcome.LineSteps;
import tally.worker.check.CheckContext;
import tally.worker.check.InputLog;
import tally.worker.check.RunFault;
import tally.worker.check.Thrown;
import tally.worker.runtime.meter.Budget;
import tally.worker.runtime.meter.Meter;
import tally.worker.runtime.meter.Stop;
import tally.worker.runtime.pins.Pins;

/** One sequence on one new object: its calls, their results and their costs. It ends at a fault. */
final class SequenceRun<S> implements Operations.Calls, Operations.History {
  /** Unwinds the script once a call has failed. */
  private static final class Ended extends Error {
    private static final long serialVersionUID = 1L;

    Ended() {
      super(null, null, false, false);
    }
  }

  private final CheckContext context;
  private final Operations.Parts<S> parts;
  private final int n;
  private final boolean countsItems;
  private final CallCosts costs;
  private final SequenceLimits limits;
  private final Map<String, Operation<S>> operations = new HashMap<>();
  private final Map<String, long[]> callsByName = new HashMap<>();
  private final List<Step<S>> steps = new ArrayList<>();
  private final List<@Nullable Object> results = new ArrayList<>();
  private @Nullable S structure;
  private @Nullable RunFault fault;
  private @Nullable Counts counts;
  private List<LineSteps> lines = List.of();
  private int size;
  private int last;
  private @Nullable Budget alone;

  SequenceRun(
      CheckContext context,
      Operations.Parts<S> parts,
      int n,
      Metric metric,
      boolean samplesMemory) {
    this.context = context;
    this.parts = parts;
    this.n = n;
    countsItems = !SequenceFamily.withRole(parts, Role.INSERTS).isEmpty();
    costs = new CallCosts(metric);
    limits = new SequenceLimits(parts, this, samplesMemory);
    for (Operation<S> operation : parts.operations()) {
      operations.put(operation.name(), operation);
      callsByName.put(operation.name(), new long[1]);
    }
  }

  /** Makes the run end with the call at this index, and count the lines of that call alone. */
  SequenceRun<S> endingAt(int index, Budget budget) {
    last = index;
    alone = budget;
    return this;
  }

  /**
   * Makes the object and lets the driver call it. {@code pins} picks the solution's random numbers.
   */
  SequenceRun<S> run(SequenceFamily.Driver<S> driver, Random random, Budget budget, long pins) {
    Pins.reset(pins);
    Meter.start(budget);
    limits.start();
    InputLog.begin();
    try {
      costs.begin();
      structure = guarded(() -> parts.constructor().apply(n));
      costs.end(CallCosts.CONSTRUCTOR, -1);
      check(false);
      driver.drive(this, random);
      check(true);
      counts = Meter.counts();
      lines = Meter.read().lines();
    } catch (Ended ended) {
      // The fault is kept.
    }
    InputLog.end(fault != null, counts().steps());
    Meter.start(context.budgets().check());
    return this;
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
    if (alone != null && steps.size() == last) {
      Meter.start(alone);
    }
    steps.add(step);
    Objects.requireNonNull(callsByName.get(operation.name()))[0]++;
    costs.begin();
    Object result = guarded(() -> invoke(operation, arguments));
    costs.end(operation.name(), steps.size() - 1);
    if (alone != null && steps.size() == last + 1) {
      counts = Meter.counts();
      lines = Meter.read().lines();
      throw new Ended();
    }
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

  /** A result as it is now. An iterator's items are its result, and part of the call's cost. */
  static @Nullable Object snapshot(@Nullable Object result) {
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
      return snapshot(result);
    } catch (RuntimeException e) {
      return Thrown.among(parts.exceptions(), e).orElseThrow(() -> e);
    }
  }

  private <T> @Nullable T guarded(Callable<@Nullable T> code) {
    Throwable thrown = null;
    T value = null;
    try {
      value = code.call();
    } catch (Throwable e) {
      thrown = e;
    }
    Stop stop = Meter.stop();
    if (stop == null && thrown == null) {
      return value;
    }
    counts = Meter.counts();
    fault =
        stop == null
            ? context.solution().exceptions().describe(Objects.requireNonNull(thrown))
            : context.solution().exceptions().describe(stop);
    throw new Ended();
  }

  private void check(boolean isLast) {
    fault = limits.after(Objects.requireNonNull(structure), isLast);
    if (fault != null) {
      counts = Meter.counts();
      throw new Ended();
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

  List<LineSteps> lines() {
    return lines;
  }

  CallCosts costs() {
    return costs;
  }

  HeldMemory memory() {
    return limits.memory();
  }
}
