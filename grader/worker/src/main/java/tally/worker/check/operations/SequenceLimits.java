package tally.worker.check.operations;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tally.api.Metric;
import tally.api.Operations;
import tally.api.Operations.History;
import tally.api.Source;
import tally.protocol.outcome.Cause;
import tally.protocol.util.Amounts;
import tally.worker.check.Metrics;
import tally.worker.check.RunFault;
import tally.worker.check.StatedLimits;
import tally.worker.runtime.meter.Meter;

/**
 * Holds one run to its stated limits, and samples its memory. A look takes time in proportion to
 * the structure, so a long sequence is looked at only where its size or its arrays have changed.
 */
final class SequenceLimits {
  private static final int CALLS_ALL_LOOKED_AT = 256;
  private static final int MOST_LOOKS_AFTER_RESIZING = 64;

  /** By how much the size changes between looks: for a stated limit, and for an order of growth. */
  private static final double FINE = 1.15;

  private static final double COARSE = 2;

  private final Operations.Parts<?> parts;
  private final History history;
  private final StatedLimits<History> stated;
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
    stated = new StatedLimits<>(parts.bounds(), parts.callLimits());
    memory = new HeldMemory(samplesMemory || stated.isOn(Metric.BYTES), parts.forbidsLoitering());
    limited = !stated.isEmpty() || parts.forbidsLoitering();
    watching = limited || samplesMemory;
  }

  HeldMemory memory() {
    return memory;
  }

  /** Call it just after the meter was started. */
  void start() {
    stated.watchCalls();
  }

  /** The limit that the structure breaks after a call, if any. */
  @Nullable RunFault after(Object structure, boolean isLast) {
    if (!watching) {
      return null;
    }
    int size = history.size();
    long calls = history.calls();
    boolean resized =
        Meter.allocation() - allocated > Sequences.FEW_ITEMS + size / 8 && size >= peak / 8;
    allocated = Meter.allocation();
    peak = Math.max(peak, size);
    double spacing = limited ? FINE : COARSE;
    boolean due =
        isLast
            || (limited && calls <= CALLS_ALL_LOOKED_AT)
            || (size == Sequences.FEW_ITEMS && size != sizeAtLook)
            || size > sizeAtLook * spacing
            || (size * spacing < sizeAtLook && (limited || size < Sequences.FEW_ITEMS))
            || calls > 2 * callsAtLook
            || (resized && looksAfterResizing++ < MOST_LOOKS_AFTER_RESIZING);
    if (!due) {
      return null;
    }
    sizeAtLook = size;
    callsAtLook = calls;
    return broken(structure, memory.sample(structure, size, peak, (int) calls - 1), isLast);
  }

  private @Nullable RunFault broken(Object structure, long bytes, boolean isLast) {
    StatedLimits.Breach breach =
        stated.broken(
            history,
            metric -> metric == Metric.BYTES ? bytes : Metrics.of(Meter.counts(), metric),
            stated.calls(),
            isLast);
    if (breach != null) {
      return RunFault.of(
          Cause.Kind.BOUND,
          breach.metric() == Metric.BYTES
              ? "left it holding "
                  + breach.amount()
                  + items()
                  + breach.rule()
                  + memory.largestField(structure)
              : (breach.over() ? "brought the total to " : "left the total at ")
                  + breach.amount()
                  + breach.rule());
    }
    String huge = memory.hugeField(structure, bytes, peak).orElse(null);
    if (huge != null) {
      return RunFault.of(
          Cause.Kind.BOUND,
          "left it holding %s bytes%s, far too many to measure again and again. Most are in %s. Start small, and grow as items come."
              .formatted(Amounts.of(bytes), items(), huge));
    } else if (memory.isCostlyToSearch() && !isLast) {
      return null;
    }
    return memory
        .loiterer(structure)
        .map(
            path ->
                RunFault.of(
                    Cause.Kind.BOUND,
                    "left the removed item %s in %s. That is loitering: the item cannot be collected while it is there. Set that reference to null."
                        .formatted(Source.of(path.target()), path.text())))
        .orElse(null);
  }

  private String items() {
    List<? extends Operations.Operation<?>> inserts =
        SequenceFamily.withRole(parts, Operations.Role.INSERTS);
    return inserts.isEmpty()
        ? ""
        : " for " + Amounts.exact(history.size()) + (history.size() == 1 ? " item" : " items");
  }
}
