package tally.worker.runtime.meter;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Follows the calls of one cycle. Only the top levels of the tree are kept: when it outgrows its
 * room the lowest ones go, so a call below them costs a few additions.
 */
final class CycleTrace {
  private static final int ROOM = 2800;

  private final int id;

  /** For each level, the latest of its kept calls that have children, where the tree can be cut. */
  private @Nullable TracedCall[] parents = new TracedCall[16];

  private int parentLevels;
  private int kept;
  private @Nullable TracedCall current;
  private int levelsWanted = 1;
  private int within;

  // The tracer itself counts the calls below the kept levels.
  int open;
  int keptLevels;
  int height;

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

  /** Notes a call near the top, and returns its record if it is kept. */
  @Nullable TracedCall open(int method, int arguments) {
    if (open == 0) {
      parentLevels = 0;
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
    TracedCall call = new TracedCall(parent, method, arguments);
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
    if (parent.childCount++ == 0) {
      if (parent.level < parentLevels) {
        parent.olderParent = parents[parent.level];
      } else if (parentLevels++ == parents.length) {
        parents = Arrays.copyOf(parents, 2 * parents.length);
      }
      parents[parent.level] = parent;
    }
    child.olderSibling = parent.lastChild;
    parent.lastChild = child;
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
      TracedCall parent = parents[--parentLevels];
      parents[parentLevels] = null;
      for (; parent != null; parent = parent.olderParent) {
        kept -= parent.childCount;
        parent.childCount = 0;
        parent.lastChild = null;
        parent.cut = true;
      }
    }
    keptLevels = parentLevels + 1;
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
