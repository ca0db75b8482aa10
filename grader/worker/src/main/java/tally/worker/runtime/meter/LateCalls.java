package tally.worker.runtime.meter;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of one cycle's calls, recorded when the budget of steps is nearly spent. It shows the
 * bottom of a recursion that never finishes, which the top levels of its tree do not.
 */
final class LateCalls {
  private static final int ROOM = 20_000;

  /** The calls that have not returned, innermost first. */
  private final Deque<Call> open = new ArrayDeque<>();

  private int recorded;
  private @Nullable Call largest;

  /** A call, with the number of calls in its tree. */
  static final class Call {
    final int level;
    final int method;
    final long[] arguments;
    int calls = 1;
    @Nullable Call largestChild;

    private Call(int level, int method, long[] arguments) {
      this.level = level;
      this.method = method;
      this.arguments = arguments;
    }
  }

  boolean isFull() {
    return recorded == ROOM;
  }

  /** Notes the next call. Those that were on its level or below have returned. */
  void add(int level, int method, long[] arguments) {
    recorded++;
    while (!open.isEmpty() && open.element().level >= level) {
      Call returned = open.pop();
      largest = larger(largest, returned);
      Call parent = open.peek();
      if (parent != null) {
        parent.calls += returned.calls;
        parent.largestChild = larger(parent.largestChild, returned);
      }
    }
    open.push(new Call(level, method, arguments));
  }

  /** The largest call that was seen whole, then its largest child, and so on down. */
  List<Call> heaviestPath() {
    List<Call> path = new ArrayList<>();
    for (Call call = largest; call != null; call = call.largestChild) {
      path.add(call);
    }
    return path;
  }

  private static Call larger(@Nullable Call one, Call other) {
    return one == null || other.calls > one.calls ? other : one;
  }
}
