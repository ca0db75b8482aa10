package tally.worker.runtime.meter;

import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.LinkedList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What instrumented methods that may recurse call, besides {@link Hooks}, to record the tree. */
public final class Tracer {
  /** The innermost cycle that has a call open. */
  static int running = CodeMap.NONE;

  static CycleTrace[] cycles = {};

  /** The arguments of the call just opened, if it is kept. */
  private static long @Nullable [] arguments;

  private Tracer() {}

  public static void open(int cycle, int method, int argumentCount) {
    // All in one method, since the first JIT tier would not inline a second.
    CycleTrace trace = cycles[cycle];
    if (trace.open > trace.keptLevels) {
      trace.height = trace.open > trace.height ? trace.open : trace.height;
      trace.open++;
      if (arguments != null) {
        arguments = null;
      }
    } else {
      openNearTop(cycle, method, argumentCount);
    }
    if (Hooks.steps > Hooks.tripwire - (Hooks.tripwire >> 2)) {
      arguments = trace.openedLate(method, argumentCount, arguments);
    }
  }

  private static void openNearTop(int cycle, int method, int argumentCount) {
    TracedCall call = cycles[cycle].open(method, argumentCount);
    arguments = call == null ? null : call.arguments;
  }

  public static void argument(long value, int index) {
    if (arguments != null) {
      arguments[index] = value;
    }
  }

  public static void argument(@Nullable Object value, int index) {
    if (arguments != null) {
      arguments[index] = sizeOf(value);
    }
  }

  public static void close(int cycle) {
    cycles[cycle].close();
  }

  static void start(int cycleCount) {
    running = CodeMap.NONE;
    cycles = new CycleTrace[cycleCount];
    for (int id = 0; id < cycleCount; id++) {
      cycles[id] = new CycleTrace(id);
    }
  }

  static CallTree tree() {
    List<CallTree.Cycle> recursions = new ArrayList<>();
    for (CycleTrace trace : cycles) {
      CallTree.Cycle cycle = trace.result();
      if (cycle != null) {
        recursions.add(cycle);
      }
    }
    return new CallTree(List.copyOf(recursions));
  }

  /** Asks only objects that cannot answer by running submitted code. */
  private static long sizeOf(@Nullable Object value) {
    if (value == null) {
      return TracedCall.UNSIZED;
    }
    // Reflection comes last: without the optimising compiler it is slow.
    Class<?> type = value.getClass();
    if (value instanceof int[] items) {
      return items.length;
    } else if (value instanceof Object[] items) {
      return items.length;
    } else if (type == String.class || type == StringBuilder.class) {
      return ((CharSequence) value).length();
    } else if (type == BigInteger.class) {
      return ((BigInteger) value).bitLength();
    } else if (type == Integer.class || type == Long.class) {
      return ((Number) value).longValue();
    } else if (value instanceof Collection<?> collection && knowsItsSize(type)) {
      try {
        return collection.size();
      } catch (ConcurrentModificationException staleView) {
        return TracedCall.UNSIZED;
      }
    }
    return type.isArray() ? Array.getLength(value) : TracedCall.UNSIZED;
  }

  private static boolean knowsItsSize(Class<?> type) {
    if (type == ArrayList.class || type == LinkedList.class || type == ArrayDeque.class) {
      return true;
    }
    String name = type.getName();
    return name.equals("java.util.Arrays$ArrayList")
        || name.startsWith("java.util.ImmutableCollections$")
        || (name.startsWith("java.util.") && name.endsWith("SubList"));
  }
}
