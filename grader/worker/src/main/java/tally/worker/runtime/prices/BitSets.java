package tally.worker.runtime.prices;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a BitSet's calls that stop early cost, in 64-bit words. Words are looked at in windows that
 * double, so a distance is known within a factor of two, in time that is in proportion to it.
 */
public final class BitSets {
  private BitSets() {}

  /** Clearing the highest bit makes the set look for the next highest. */
  public static double lowering(@Nullable BitSet bits, int index) {
    return isPlain(bits) && bits != null && index >= 0 && index == bits.length() - 1
        ? (index - bits.previousSetBit(index - 1)) / (double) Long.SIZE
        : 0;
  }

  /** From the highest word down to one in which the two sets meet. */
  public static double meeting(@Nullable BitSet first, @Nullable BitSet second) {
    if (first == null || second == null || !isPlain(first) || !isPlain(second)) {
      return 0;
    }
    int top = Math.min(first.length(), second.length());
    long window = Long.SIZE;
    while (window < top
        && !first.get(top - (int) window, top).intersects(second.get(top - (int) window, top))) {
      window *= 2;
    }
    return Math.min(window, top) / (double) Long.SIZE;
  }

  /** The stream of set bits, charging for the words between them. It looks one bit ahead. */
  public static IntStream byWord(IntStream indices, BitSet bits, String call) {
    if (!isPlain(bits)) {
      return indices;
    }
    Charges.pay(bits.nextSetBit(0) / (double) Long.SIZE, call);
    return indices.peek(
        index ->
            Charges.pay(
                (bits.nextSetBit(Math.max(index, index + 1)) - index) / (double) Long.SIZE, call));
  }

  /** From the lowest word up to the first that differs. Different lengths are told at once. */
  static double commonWords(BitSet first, BitSet second) {
    if (!isPlain(second) || (first.length() - 1) / Long.SIZE != (second.length() - 1) / Long.SIZE) {
      return 0;
    }
    long window = Long.SIZE;
    while (window < first.length()
        && first.get(0, (int) window).equals(second.get(0, (int) window))) {
      window *= 2;
    }
    return Math.min(window, first.length()) / (double) Long.SIZE;
  }

  private static boolean isPlain(@Nullable BitSet bits) {
    return bits != null && bits.getClass() == BitSet.class;
  }
}
