package tally.worker.runtime.meter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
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
  final List<TracedCall> children = new ArrayList<>();
  boolean cut;
  long steps;
  long librarySteps;

  private final int method;
  private final Location caller;

  TracedCall(@Nullable TracedCall parent, int method, Location caller, int arguments) {
    this.parent = parent;
    this.level = parent == null ? 0 : parent.level + 1;
    this.method = method;
    this.caller = caller;
    this.arguments = new long[arguments];
  }

  /** Tells methods apart, the same way in every run of a program. */
  public int method() {
    return method;
  }

  /** The line that made the call. */
  public Location caller() {
    return caller;
  }

  /** The values of its whole-number arguments and the sizes of the others, in order. */
  public long[] arguments() {
    return Arrays.copyOf(arguments, arguments.length);
  }

  /** The nearest calls within it to methods of its cycle. */
  public List<TracedCall> children() {
    return children.isEmpty() ? List.of() : Collections.unmodifiableList(children);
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
