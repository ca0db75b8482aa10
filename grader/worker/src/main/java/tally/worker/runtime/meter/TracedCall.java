package tally.worker.runtime.meter;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tally.protocol.source.Location;

/** One call to a method that may recurse. It does not change once the call has returned. */
public final class TracedCall {
  /** How many of a call's arguments are kept. */
  public static final int MOST_ARGUMENTS = 8;

  /** In place of an argument that has no size. */
  public static final long UNSIZED = Long.MIN_VALUE;

  final @Nullable TracedCall parent;
  final int level;
  final long[] arguments;
  boolean cut;
  long steps;
  long librarySteps;

  // Links, since most calls are dropped unread and a list for each would double their cost.
  @Nullable TracedCall lastChild;
  @Nullable TracedCall olderSibling;
  int childCount;

  /** The call before this one that has children on the same level. */
  @Nullable TracedCall olderParent;

  private final int method;
  private final CodeMap map;
  private final int site;
  private @Nullable List<TracedCall> children;

  TracedCall(@Nullable TracedCall parent, int method, int arguments) {
    this.parent = parent;
    this.level = parent == null ? 0 : parent.level + 1;
    this.method = method;
    this.map = Meter.runCounters.map;
    this.site = Hooks.site;
    this.arguments = new long[arguments];
  }

  /** Tells methods apart, the same way in every run of a program. */
  public int method() {
    return method;
  }

  /** The line that made the call. */
  public Location caller() {
    return map.sites().get(site).location();
  }

  /** The values of its whole-number arguments and the sizes of the others, in order. */
  public long[] arguments() {
    return Arrays.copyOf(arguments, arguments.length);
  }

  /** The nearest calls within it to methods of its cycle. */
  public List<TracedCall> children() {
    if (children == null) {
      TracedCall[] inOrder = new TracedCall[childCount];
      int at = childCount;
      for (TracedCall child = lastChild; child != null; child = child.olderSibling) {
        inOrder[--at] = child;
      }
      children = List.of(inOrder);
    }
    return children;
  }

  /** Whether it had children that were dropped to keep the tree small. */
  public boolean cut() {
    return cut;
  }

  /** Its steps, with those of everything it called. */
  public long steps() {
    return steps;
  }

  /** The part of {@link #steps} that is the price of library calls. */
  public long librarySteps() {
    return librarySteps;
  }
}
