package tally.worker.runtime.prices;

import java.util.ArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The latest sublists of array lists, and how many items lie beyond each. A recursion makes
 * millions and only reads them, so tracking them all would cost many times what they do. A change
 * through a sublist nearly always follows its making at once.
 */
final class RecentSublists {
  private static final int KEPT = 256;

  private static final @Nullable Object[] VIEWS = new Object[KEPT];
  private static final @Nullable Object[] SOURCES = new Object[KEPT];
  private static final double[] BEYOND = new double[KEPT];
  private static long made;

  private RecentSublists() {}

  static void add(@Nullable Object view, Object source, double beyond) {
    int slot = (int) (made++ & (KEPT - 1));
    VIEWS[slot] = view;
    SOURCES[slot] = source;
    BEYOND[slot] = beyond;
  }

  /** A sublist is younger than its source, so one pass from the youngest finds the whole chain. */
  static ContainerInfo shape(Object view) {
    double beyond = 0;
    Object wanted = view;
    for (long age = made - 1; age >= Math.max(0, made - KEPT); age--) {
      int slot = (int) (age & (KEPT - 1));
      if (VIEWS[slot] == wanted) {
        beyond += BEYOND[slot];
        wanted = SOURCES[slot];
        if (wanted instanceof ArrayList) {
          break;
        }
      }
    }
    return beyond == 0
        ? ContainerInfo.ARRAY
        : new ContainerInfo(ContainerKind.ARRAY, 0, beyond, -1, false);
  }

  static void clear() {
    if (made > 0) {
      Arrays.fill(VIEWS, null);
      Arrays.fill(SOURCES, null);
      made = 0;
    }
  }
}
