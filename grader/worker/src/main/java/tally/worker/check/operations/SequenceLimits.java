package tally.worker.check.operations;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tally.api.Call;
import tally.api.Metric;
import tally.api.Operations;
import tally.api.Operations.History;
import tally.api.Source;
import tally.protocol.util.Amounts;
import tally.worker.check.Metrics;
import tally.worker.check.RunFault;
import tally.worker.runtime.meter.GivenCalls;
import tally.worker.runtime.meter.Meter;

/**
 * Holds one run to its stated limits, and samples its memory. A look takes time in proportion to
 * the structure, so a long sequence is looked at only where its size or its arrays have changed.
 */
final class SequenceLimits {
  /** Up to this many items count as nearly empty. */
  static final int FEW_ITEMS = 8;

  private static final int CALLS_ALL_LOOKED_AT = 256;
  private static final int MOST_LOOKS_AFTER_RESIZING = 64;

  /** By how much the size changes between looks: for a stated limit, and for an order of growth. */
  private static final double FINE = 1.15;

  private static final double COARSE = 2;

  private final Operations.Parts<?> parts;
  private final History history;
  private final HeldMemory memory;
  private final boolean limited;
  private final boolean watching;
  private int peak;
  private int sizeAtLook;
  private long callsAtLook;
  private long allocated;
  private int looksAfterResizing;

  SequenceLimits(Operations.Parts<?> parts, History history, boolean samplesMemory) {
    this.parts = parts;
    this.history = history;
    boolean limitsBytes = parts.bounds().stream().anyMatch(bound -> bound.metric() == Metric.BYTES);
    memory = new HeldMemory(samplesMemory || limitsBytes, parts.forbidsLoitering());
    limited =
        !parts.bounds().isEmpty() || !parts.callLimits().isEmpty() || parts.forbidsLoitering();
    watching = limited || samplesMemory;
  }

  HeldMemory memory() {
    return memory;
  }

  /** Call it just after the meter was started. */
  void start() {
    GivenCalls.watch(parts.callLimits().stream().map(Call.CallLimit::method).toList());
  }

  /** The limit that the structure breaks after a call, if any. */
  @Nullable RunFault after(Object structure, boolean isLast) {
    if (!watching) {
      return null;
    }
    int size = history.size();
    long calls = history.calls();
    boolean resized = Meter.allocation() - allocated > FEW_ITEMS + size / 8 && size >= peak / 8;
    allocated = Meter.allocation();
    peak = Math.max(peak, size);
    double spacing = limited ? FINE : COARSE;
    boolean due =
        isLast
            || (limited && calls <= CALLS_ALL_LOOKED_AT)
            || (size == FEW_ITEMS && size != sizeAtLook)
            || size > sizeAtLook * spacing
            || (size * spacing < sizeAtLook && (limited || size < FEW_ITEMS))
            || calls > 2 * callsAtLook
            || (resized && looksAfterResizing++ < MOST_LOOKS_AFTER_RESIZING);
    if (!due) {
      return null;
    }
    sizeAtLook = size;
    callsAtLook = calls;
    return broken(structure, memory.sample(structure, size, peak), isLast);
  }

  private @Nullable RunFault broken(Object structure, long bytes, boolean isLast) {
    for (Call.Bound<History> bound : parts.bounds()) {
      boolean isMemory = bound.metric() == Metric.BYTES;
      long count = isMemory ? bytes : Metrics.of(Meter.counts(), bound.metric());
      long limit = bound.limit().applyAsLong(history);
      if (count > limit) {
        String used = Amounts.exact(count) + " " + bound.what();
        return fault(
            isMemory ? "left it holding " + used + items() : "brought the total to " + used,
            "the limit is",
            limit,
            bound.rule(),
            isMemory ? memory.largestField(structure) : "");
      }
    }
    for (Call.CallLimit<History> bound : parts.callLimits()) {
      long count = GivenCalls.count(bound.method());
      long limit = bound.limit().applyAsLong(history);
      if (bound.upper() ? count > limit : isLast && count < limit) {
        String made =
            Amounts.exact(count) + (count == 1 ? " call to " : " calls to ") + bound.method();
        return fault(
            (bound.upper() ? "brought the total to " : "In all, your code made ") + made,
            bound.upper() ? "the limit is" : "it needs at least",
            limit,
            bound.rule(),
            "");
      }
    }
    return memory
        .loiterer(structure)
        .map(
            path ->
                new RunFault(
                    RunFault.Kind.BOUND,
                    "left the removed item "
                        + Source.of(path.target())
                        + " in "
                        + path.text()
                        + ". That is loitering: the item cannot be collected while it is there. Set that reference to null.",
                    null))
        .orElse(null);
  }

  private String items() {
    List<? extends Operations.Operation<?>> inserts =
        SequenceFamily.withRole(parts, Operations.Role.INSERTS);
    return inserts.isEmpty()
        ? ""
        : " for " + Amounts.exact(history.size()) + (history.size() == 1 ? " item" : " items");
  }

  private static RunFault fault(
      String what, String relation, long limit, String rule, String advice) {
    return new RunFault(
        RunFault.Kind.BOUND,
        what
            + "; "
            + relation
            + " "
            + Amounts.exact(limit)
            + (rule.isEmpty() ? "." : " (" + rule + ").")
            + advice,
        null);
  }
}
