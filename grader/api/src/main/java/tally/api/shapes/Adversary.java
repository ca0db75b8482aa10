package tally.api.shapes;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * McIlroy's adversary, which settles the items' values only as a solution compares them. An item
 * that is compared again and again is likely a pivot, and gets the least value still free.
 *
 * <p>Make an input through {@link #make}, run the solution on it through {@link #oppose}, and make
 * the input once more. The second has the values that were settled.
 */
public final class Adversary {
  /** So many items have their values from the start. */
  public static final int SETTLED_AT_FIRST = 2;

  private static final int OPEN = Integer.MAX_VALUE;

  // Items and comparators are made by the checks, which know of no adversary. There is one thread.
  private static @Nullable Adversary making;
  private static @Nullable Adversary opposing;

  private int[] values = {};
  private int settled;
  private int likelyPivot;
  private boolean hasOpposed;

  /** The items of the input that an adversary is making; null when none is. */
  public static int @Nullable [] items(int n) {
    return making == null ? null : making.itemsOfSize(n);
  }

  /** The values by which two items are to be compared now; null when no adversary says. */
  public static int @Nullable [] valuesOf(int first, int second) {
    return opposing == null ? null : opposing.settle(first, second);
  }

  public static boolean isOpposing() {
    return opposing != null;
  }

  public <I> I make(Supplier<I> maker) {
    making = this;
    try {
      return maker.get();
    } finally {
      making = null;
    }
  }

  /** Returns whether the solution compared any items. */
  public boolean oppose(Runnable solution) {
    int before = settled;
    opposing = this;
    try {
      solution.run();
    } finally {
      opposing = null;
    }
    boolean compared = settled > before;
    for (int item = 0; item < values.length; item++) {
      values[item] = values[item] == OPEN ? settled++ : values[item];
    }
    hasOpposed = true;
    return compared;
  }

  private int[] itemsOfSize(int n) {
    if (hasOpposed && values.length == n) {
      return values.clone();
    } else if (!hasOpposed) {
      values = new int[n];
      Arrays.fill(values, OPEN);
      settled = 0;
      if (n > SETTLED_AT_FIRST) {
        // Out of order either way, or a first look for sorted input would settle every item.
        values[1] = settled++;
        values[0] = settled++;
      }
    }
    return IntStream.range(0, n).toArray();
  }

  private int @Nullable [] settle(int first, int second) {
    if (Math.min(first, second) < 0 || Math.max(first, second) >= values.length) {
      return null;
    }
    if (first != second && values[first] == OPEN && values[second] == OPEN) {
      values[first == likelyPivot ? first : second] = settled++;
    }
    if (values[first] == OPEN) {
      likelyPivot = first;
    } else if (values[second] == OPEN) {
      likelyPivot = second;
    }
    return new int[] {
      Math.min(values[first], values.length), Math.min(values[second], values.length)
    };
  }
}
