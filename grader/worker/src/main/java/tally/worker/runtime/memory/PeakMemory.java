package tally.worker.runtime.memory;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tally.protocol.source.Location;
import tally.worker.runtime.meter.MemoryHolder;
import tally.worker.runtime.meter.Meter;

/**
 * Finds the most memory that one call to a solution holds. Memory grows only by allocation, so it
 * is measured after allocations: after each at first, and then once they come to a share of what
 * the last measurement cost. That keeps the cost in proportion, and can only miss a peak, never
 * invent one.
 */
public final class PeakMemory implements AutoCloseable {
  /** Until this many references have been followed, every allocation is measured. */
  private static final long EXACT_REFERENCES = 20_000;

  private static final int REFERENCES_PER_ALLOCATION = 8;

  /** What it costs to begin a measurement, in references followed. */
  private static final int FIXED_COST = 256;

  /** So many calls in a row that allocate nothing are a lull. */
  private static final int LULL = 8;

  final ReachableBytes reachable = new ReachableBytes();

  /** The loader of the solution's classes, once one of them has been called. */
  private @Nullable ClassLoader loader;

  private long uncountedObjects;
  private long allocatedAtLastWalk;
  private long allocatedAtLastPoll;
  private long quietPolls;
  private boolean awaitsALull;
  private long interval = 1;
  private long references;
  private long peak;
  private @Nullable MemoryHolder holder;
  private boolean walking;

  private record Root(@Nullable String name, int site) {}

  private PeakMemory() {}

  /** Starts to measure, just after {@link Meter#start}. Closing it ends that. */
  public static PeakMemory watch(@Nullable Object input) {
    if (!Meter.program().tracksMemory()) {
      throw new IllegalStateException(
          "Memory is measured only where the checks or lib/ spell out Metric.BYTES");
    }
    PeakMemory memory = new PeakMemory();
    memory.reachable.leaveOut(input);
    FrameHooks.start(memory);
    return memory;
  }

  /** Measures once more, with the answer and what was added to the input, and tells the meter. */
  public void finish() {
    measure(FrameHooks.lastReturned(), true);
    Meter.held(peak, holder);
  }

  @Override
  public void close() {
    FrameHooks.stop();
  }

  /**
   * Hears that a submitted method begins. What an earlier call left in static fields counts only if
   * this one still holds it at its end.
   */
  void entered(Class<?> owner) {
    if (loader == null) {
      loader = owner.getClassLoader();
      StaticFields.of(loader).forEach(field -> reachable.noteLeftOver(field.value()));
    }
  }

  /** Notes an object that the meter does not count as allocation, such as a box or a lambda. */
  void objectMade() {
    uncountedObjects++;
  }

  /** A peak comes where allocation ends, so the first lull after each measurement earns another. */
  boolean isDue() {
    long allocated = Meter.allocation() + uncountedObjects;
    quietPolls = allocated == allocatedAtLastPoll ? quietPolls + 1 : 0;
    allocatedAtLastPoll = allocated;
    if (isWorthMeasuring(allocated - allocatedAtLastWalk)) {
      awaitsALull = true;
      return true;
    }
    boolean lull = awaitsALull && quietPolls == LULL && allocated > allocatedAtLastWalk;
    awaitsALull &= !lull;
    return lull && isWorthMeasuring(interval);
  }

  boolean isWorthMeasuring(long allocated) {
    return allocated >= interval && !walking && !Meter.inInitialiser();
  }

  void measure(List<TrackedFrame> frames, boolean full) {
    // A submitted subclass of a collection may run its own code as it is read.
    walking = true;
    try {
      ReachableBytes.Walk walk = reachable.walk(full);
      Map<Root, Long> shares = shares(frames, walk);
      long bytes = shares.values().stream().mapToLong(Long::longValue).sum();
      if (full) {
        bytes += walk.addInput();
      }
      if (bytes > peak) {
        peak = bytes;
        holder = largest(shares, bytes);
      }
      references += walk.references();
      interval =
          references < EXACT_REFERENCES
              ? 1
              : (FIXED_COST + walk.references()) / REFERENCES_PER_ALLOCATION;
      allocatedAtLastWalk = Meter.allocation() + uncountedObjects;
    } finally {
      walking = false;
    }
  }

  private Map<Root, Long> shares(List<TrackedFrame> frames, ReachableBytes.Walk walk) {
    Map<Root, Long> shares = new LinkedHashMap<>();
    for (StaticFields.Value field : StaticFields.of(loader)) {
      shares.put(new Root(field.name(), 0), walk.add(field.value()));
    }
    for (TrackedFrame frame : frames) {
      for (int i = 0; i < frame.live.length(); i++) {
        int slot = frame.live.charAt(i);
        long bytes = walk.add(slot < frame.values.length ? frame.values[slot] : null);
        if (bytes > 0) {
          shares.merge(new Root(frame.names[slot], frame.sites[slot]), bytes, Long::sum);
        }
      }
    }
    return shares;
  }

  private static @Nullable MemoryHolder largest(Map<Root, Long> shares, long total) {
    Map.Entry<Root, Long> most =
        shares.entrySet().stream().max(Map.Entry.comparingByValue()).orElse(null);
    if (most == null || most.getValue() < total / 4) {
      return null;
    }
    Location location = Meter.location(most.getKey().site());
    return new MemoryHolder(most.getKey().name(), location, most.getValue());
  }
}
