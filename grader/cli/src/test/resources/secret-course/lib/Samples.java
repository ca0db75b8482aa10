package shared;

import tally.api.Generator;

/** SECRET in a library comment. */
public final class Samples {
  public static Generator<int[]> arrays() {
    return Generator.of("random", (random, n) -> random.ints(n, 0, 100).toArray());
  }

  public static Generator<int[]> arrays(int value) {
    return Generator.of("SECRET family", (random, n) -> random.ints(n, value, value + 1).toArray());
  }
}
