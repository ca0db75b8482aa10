package tally.worker.runtime.meter;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tally.protocol.source.Location;

/**
 * Follows the calls of one cycle. Only the top levels of the tree are kept: when it outgrows its
 * room the lowest ones go, so a call below them costs a few additions.
 */
final class CycleTrace {
  private static final int ROOM = 2800;

  private final int id;

  /** The kept calls of each level that have children, which is where the tree can be cut. */
  private final List<List<TracedCall>> parents = new ArrayList<>();

  private int kept;
  private @Nullable TracedCall current;
  private int levelsWanted = 1;
  private int open;
  private int keptLevels;
  private int height;
  private int within;

  private @Nullable TracedCall costliest;
  private int costliestHeight;
  private int costliestWithin;
  private long steps;
  private long ended;
  private @Nullable LateCalls late;

  CycleTrace(int id) {
    this.id = id;
  }

  /** Until this is called, only the outermost call is kept. */
  void keepTree() {
    levelsWanted = ROOM;
  }

  /** Notes a call that lies below the kept levels, and tells whether this one did. */
  boolean openedUnkept() {
    if (open <= keptLevels) {
      return false;
    }
    if (open > height) {
      height = open;
    }
    open++;
    return true;
  }

  /** Notes any other call, and returns its record if it is kept. */
  @Nullable TracedCall open(int method, Location caller, int arguments) {
    if (open == 0) {
      parents.clear();
      kept = 0;
      keptLevels = levelsWanted;
      height = 0;
      within = Tracer.running;
      Tracer.running = id;
    } else if (open < keptLevels && kept == ROOM) {
      dropLowestLevels();
    }
    height = Math.max(height, open);
    TracedCall parent = current;
    if (open++ >= keptLevels) {
      if (parent != null) {
        parent.cut = true;
      }
      return null;
    }
    TracedCall call = new TracedCall(parent, method, caller, arguments);
    call.steps = -Hooks.steps;
    call.librarySteps = -Hooks.librarySteps;
    if (parent != null) {
      adopt(parent, call);
    }
    kept++;
    current = call;
    return call;
  }

  /**
   * Notes the call just opened as one of the last before the budget runs out.
   *
   * @param kept where its arguments go, if it is kept in the tree
   * @return where its arguments go now
   */
  long @Nullable [] openedLate(int method, int arguments, long @Nullable [] kept) {
    if (late == null) {
      late = new LateCalls();
    } else if (late.isFull()) {
      return kept;
    }
    long[] values = kept == null ? new long[arguments] : kept;
    late.add(open, method, values);
    return values;
  }

  /** Whether this cycle took most of the steps, in calls that multiply exponentially. */
  boolean exploded() {
    return late != null && steps > Hooks.steps * 0.8 && ExponentialCalls.seenIn(late, height);
  }

  private void adopt(TracedCall parent, TracedCall child) {
    if (parent.children.isEmpty()) {
      if (parent.level == parents.size()) {
        parents.add(new ArrayList<>());
      }
      parents.get(parent.level).add(parent);
    }
    parent.children.add(child);
  }

  void close() {
    if (--open < keptLevels) {
      closeKept();
    }
  }

  private void closeKept() {
    TracedCall call = current;
    if (call == null) {
      return;
    }
    call.steps += Hooks.steps;
    call.librarySteps += Hooks.librarySteps;
    current = call.parent;
    if (current == null) {
      Tracer.running = within;
      steps += call.steps;
      ended = Hooks.steps;
      if (height > 0 && (costliest == null || call.steps > costliest.steps)) {
        costliest = call;
        costliestHeight = height;
        costliestWithin = within;
      }
    }
  }

  private void dropLowestLevels() {
    while (kept > ROOM * 3 / 4) {
      for (TracedCall parent : parents.remove(parents.size() - 1)) {
        kept -= parent.children.size();
        parent.children.clear();
        parent.cut = true;
      }
    }
    keptLevels = parents.size() + 1;
    while (current != null && current.level >= keptLevels) {
      current = current.parent;
    }
  }

  /** Null when no call was nested in another. */
  CallTree.@Nullable Cycle result() {
    return costliest == null
        ? null
        : new CallTree.Cycle(
            id,
            Meter.runCounters.map.methods().get(costliest.method()),
            costliest,
            costliestHeight,
            steps,
            ended,
            costliestWithin);
  }
}
