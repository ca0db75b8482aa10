package tally.api.shapes;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The draws that make a Fisher-Yates shuffle, such as {@code Collections.shuffle}, leave its items
 * in the order of a pattern. Draws that followed the pattern themselves would only scramble them.
 */
final class SteeredShuffle {
  private final int[] wanted;
  private final int[] itemAt;
  private final int[] placeOf;
  private int place;

  SteeredShuffle(Pattern pattern, int size, Random chance) {
    long[] keys = new long[size];
    Arrays.setAll(keys, i -> pattern.value(i, size, 0, Integer.MAX_VALUE, chance) * size + i);
    Arrays.sort(keys);
    wanted = new int[size];
    for (int rank = 0; rank < size; rank++) {
      wanted[(int) (keys[rank] % size)] = rank;
    }
    itemAt = IntStream.range(0, size).toArray();
    placeOf = itemAt.clone();
    place = size - 1;
  }

  /** Draws that are all alike are left so: one end or the other keeps any shuffle's order. */
  static boolean suits(Pattern pattern) {
    return switch (pattern.curve()) {
      case RANDOM, FLAT, MIDDLE -> false;
      default -> true;
    };
  }

  boolean isAt(int last) {
    return place == last;
  }

  /** Where the item is that belongs in the last open place. */
  int next() {
    int from = placeOf[wanted[place]];
    int displaced = itemAt[place--];
    itemAt[from] = displaced;
    placeOf[displaced] = from;
    return from;
  }
}
