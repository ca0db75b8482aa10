package tally.worker.runtime.pins;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Collection;
import java.util.Objects;
import java.util.concurrent.ForkJoinTask;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;

/** Runs fork/join tasks at once, on the thread that forks them. */
public final class SequentialForkJoin {

  private static final Thread STAND_IN = new Thread("main");

  private SequentialForkJoin() {}

  /** The real one is the grader's, and as a Runnable it would run the grader's code. */
  public static Thread standInThread() {
    return STAND_IN;
  }

  /** A failure stays in the task until it is joined, as after a real fork. */
  public static Object started(Object task) {
    Object runnable = task instanceof ForkJoinTask ? task : ForkJoinTask.adapt((Runnable) task);
    ((ForkJoinTask<?>) runnable).quietlyInvoke();
    return runnable;
  }

  public static @Nullable Object finished(ForkJoinTask<?> task) {
    return task.invoke();
  }

  public static Object allFinished(Object tasks) {
    for (Object task : tasks instanceof Collection<?> many ? many.toArray() : (Object[]) tasks) {
      ((ForkJoinTask<?>) task).invoke();
    }
    return tasks;
  }

  public static void sortRange(Object[] items, int from, int to) {
    Arrays.sort(items, from, to);
  }

  /** Arrays.parallelPrefix, for which the JDK has no sequential form. */
  @SuppressWarnings("unchecked") // The operator was declared for this array's items.
  public static void prefix(Object array, int from, int to, Object operator) {
    Objects.checkFromToIndex(from, to, Array.getLength(array));
    for (int i = from + 1; i < to; i++) {
      if (array instanceof int[] items) {
        items[i] = ((IntBinaryOperator) operator).applyAsInt(items[i - 1], items[i]);
      } else if (array instanceof long[] items) {
        items[i] = ((LongBinaryOperator) operator).applyAsLong(items[i - 1], items[i]);
      } else if (array instanceof double[] items) {
        items[i] = ((DoubleBinaryOperator) operator).applyAsDouble(items[i - 1], items[i]);
      } else if (array instanceof Object[] items) {
        items[i] = ((BinaryOperator<Object>) operator).apply(items[i - 1], items[i]);
      }
    }
  }
}
