package tally.worker.runtime.memory;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tally.worker.runtime.meter.Meter;

/**
 * What instrumented code calls to show its variables to {@link PeakMemory}. The calls are inserted
 * only for an exercise that asks for memory, and do nothing unless the running check does.
 */
public final class FrameHooks {
  /** The running methods, outermost first, and then spare frames. */
  private static final List<TrackedFrame> FRAMES = new ArrayList<>();

  private static @Nullable PeakMemory memory;
  private static int running;

  /** The last outermost call to return, with its result. */
  private static TrackedFrame returned = new TrackedFrame();

  /** Whether a constructor is calling another, which looks like a call from its own caller. */
  private static boolean chaining;

  /** Whether the arguments that are being reported came from the check. */
  private static boolean fromCheck;

  private FrameHooks() {}

  static void start(PeakMemory watcher) {
    stop();
    memory = watcher;
  }

  static void stop() {
    memory = null;
    FRAMES.clear();
    running = 0;
    returned = new TrackedFrame();
    chaining = false;
  }

  static List<TrackedFrame> lastReturned() {
    return List.of(returned);
  }

  /** A submitted method begins. {@code takesInput} is false where its arguments were captured. */
  public static void enter(Class<?> owner, boolean takesInput) {
    if (memory != null && !Meter.inInitialiser()) {
      dropFramesDeeperThan(Meter.depth() - 1);
      fromCheck = running == 0 && takesInput && !chaining;
      memory.entered(owner);
      push();
    }
  }

  /** A given method begins. What it holds counts only while it works for submitted code. */
  public static void enterGiven() {
    if (memory != null && !Meter.inInitialiser()) {
      dropFramesDeeperThan(Meter.depth() - 1);
      fromCheck = false;
      if (running > 0) {
        push();
      }
    }
  }

  public static void argument(@Nullable Object value, int slot, @Nullable String name, int site) {
    if (memory != null && fromCheck && current() != null) {
      memory.reachable.leaveOut(value);
    }
    store(value, slot, name, site);
  }

  public static void store(@Nullable Object value, int slot, @Nullable String name, int site) {
    TrackedFrame frame = current();
    if (frame != null) {
      frame.set(slot, value, name, site);
    }
  }

  /** The method is about to make a call, during which these slots stay in use. */
  public static void beforeCall(String live) {
    TrackedFrame frame = current();
    if (frame != null) {
      frame.live = live;
      frame.allocatedAtCall = Meter.allocation();
    }
  }

  public static void beforeSuper() {
    chaining = memory != null && !Meter.inInitialiser();
  }

  /** A constructor goes on after calling another, and can now name its object. */
  public static void constructed(Object self) {
    if (memory != null && !Meter.inInitialiser()) {
      chaining = false;
      memory.objectMade();
      if (running == 1 && current() != null) {
        memory.reachable.neverLeaveOut(self);
      }
    }
  }

  public static void objectMade() {
    if (memory != null) {
      memory.objectMade();
    }
  }

  /** The method may just have allocated. */
  public static void poll(String live) {
    if (memory != null && memory.isDue()) {
      measure(memory, live);
    }
  }

  /** A stream keeps its items out of sight until it ends, even from a measurement in its midst. */
  public static void pollAfterStream(String live) {
    TrackedFrame frame = current();
    if (memory != null
        && frame != null
        && (memory.isDue()
            || memory.isWorthMeasuring(Meter.allocation() - frame.allocatedAtCall))) {
      measure(memory, live);
    }
  }

  /** The method returns. The result goes in a slot of its own, which {@code live} includes. */
  public static void leave(@Nullable Object result, int slot, String live) {
    TrackedFrame frame = current();
    if (memory != null && frame != null && --running == 0) {
      frame.set(slot, result, null, 0);
      frame.live = live;
      if (result != null) {
        memory.reachable.neverLeaveOut(result);
      }
      FRAMES.set(0, returned);
      returned = frame;
    }
  }

  private static void measure(PeakMemory watcher, String live) {
    TrackedFrame frame = current();
    if (frame != null) {
      frame.live = live;
      watcher.measure(List.copyOf(FRAMES.subList(0, running)), false);
    }
  }

  /** The frame of the method that is calling, unless that is not followed. */
  private static @Nullable TrackedFrame current() {
    if (memory == null) {
      return null;
    }
    int depth = Meter.depth();
    dropFramesDeeperThan(depth);
    return running > 0 && FRAMES.get(running - 1).depth == depth ? FRAMES.get(running - 1) : null;
  }

  /** Methods that an exception ended are dropped when their absence is first noticed. */
  private static void dropFramesDeeperThan(int depth) {
    while (running > 0 && FRAMES.get(running - 1).depth > depth) {
      running--;
    }
  }

  private static void push() {
    if (running == FRAMES.size()) {
      FRAMES.add(new TrackedFrame());
    }
    FRAMES.get(running++).open(Meter.depth());
    chaining = false;
  }
}
