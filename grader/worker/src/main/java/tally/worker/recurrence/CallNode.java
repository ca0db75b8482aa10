package tally.worker.recurrence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import tally.protocol.source.Location;
import tally.worker.runtime.meter.TracedCall;

/**
 * One call in a recursion tree. Whatever it calls that is not a child is its own work.
 *
 * @param nesting how many traced calls it lies within
 * @param complete false where the children are not known
 * @param caller the line that called it
 * @param firstHop the line of its parent that led to it, perhaps through a helper
 */
record CallNode(
    long[] arguments,
    long steps,
    long librarySteps,
    List<CallNode> children,
    int nesting,
    boolean complete,
    Location caller,
    Location firstHop) {
  /** Enough to halve a {@code long} down to 1, with a second call on each level. */
  private static final int MOST_LEVELS = 130;

  /** A child that costs less than this part of its dearest sibling is a trifle. */
  private static final int TRIFLE = 25;

  /** The tree of the calls to the chosen methods, from the dearest outermost one. */
  static Optional<CallNode> tree(TracedCall root, IntPredicate chosen) {
    List<CallNode> roots = new ArrayList<>();
    gather(root, chosen, root.caller(), 0, 0, roots);
    return roots.stream().max(Comparator.comparingLong(CallNode::steps));
  }

  /** Adds this call if it is chosen, else the nearest chosen ones below; false if some are lost. */
  private static boolean gather(
      TracedCall call,
      IntPredicate chosen,
      Location hop,
      int nesting,
      int level,
      List<CallNode> into) {
    boolean own = chosen.test(call.method());
    List<CallNode> below = own ? new ArrayList<>() : into;
    boolean complete = !call.cut() && (level < MOST_LEVELS || call.children().isEmpty());
    for (TracedCall child : complete ? call.children() : List.<TracedCall>of()) {
      complete &=
          gather(
              child,
              chosen,
              own ? child.caller() : hop,
              nesting + 1,
              own ? level + 1 : level,
              below);
    }
    if (own) {
      into.add(
          new CallNode(
              call.arguments(),
              call.steps(),
              call.librarySteps(),
              complete ? below : List.of(),
              nesting,
              complete,
              call.caller(),
              hop));
    }
    return own || complete;
  }

  boolean recurses() {
    return !children.isEmpty();
  }

  long ownSteps() {
    long own = steps;
    for (CallNode child : children) {
      own -= child.steps;
    }
    return own;
  }

  long ownLibrarySteps() {
    long own = librarySteps;
    for (CallNode child : children) {
      own -= child.librarySteps;
    }
    return own;
  }

  /** The nodes of this tree, level by level. */
  List<List<CallNode>> levels() {
    List<List<CallNode>> levels = new ArrayList<>();
    for (List<CallNode> level = List.of(this); !level.isEmpty(); level = below(level)) {
      levels.add(level);
    }
    return levels;
  }

  static List<CallNode> below(List<CallNode> level) {
    return level.stream().filter(CallNode::recurses).flatMap(it -> it.children.stream()).toList();
  }

  /** How many levels this tree has. */
  int depth() {
    int deepest = 0;
    for (int i = 0; i < children.size(); i++) {
      deepest = Math.max(deepest, children.get(i).depth());
    }
    return deepest + 1;
  }

  /** This tree with trifling calls, such as the empty side of a split, counted as own work. */
  CallNode withoutTrifles() {
    if (!recurses()) {
      return this;
    }
    long dearest = 0;
    for (CallNode child : children) {
      dearest = Math.max(dearest, child.steps);
    }
    List<CallNode> kept = new ArrayList<>();
    for (CallNode child : children) {
      if (child.steps * TRIFLE >= dearest) {
        kept.add(child.withoutTrifles());
      }
    }
    return new CallNode(arguments, steps, librarySteps, kept, nesting, complete, caller, firstHop);
  }

  /** This tree with each call that only hands its problem on merged into the one that takes it. */
  CallNode merged(BiPredicate<CallNode, CallNode> handsOn) {
    if (!recurses()) {
      return this;
    }
    CallNode last = this;
    while (last.children.size() == 1 && handsOn.test(last, last.children.get(0))) {
      last = last.children.get(0);
    }

    List<CallNode> below = new ArrayList<>(last.children.size());
    for (CallNode child : last.children) {
      below.add(child.merged(handsOn));
    }
    return new CallNode(
        last.arguments, steps, librarySteps, below, nesting, last.complete, caller, firstHop);
  }
}
