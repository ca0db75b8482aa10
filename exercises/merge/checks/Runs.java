package tally.reference;

import java.util.Arrays;
import java.util.Random;
import tally.api.Generator;
import tally.api.Generators;
import tally.checks.IntegerArrays;
import tally.checks.Order;

/** Two sorted arrays to merge. Generated ones are never empty: that is an edge case. */
record Runs<T>(T[] left, T[] right) {
  private static final Generator<Integer[]> NUMBERS =
      Generators.intArrays(-100_000, 100_000)
          .map(items -> Arrays.stream(items).boxed().toArray(Integer[]::new));

  static final Generator<Runs<Integer>> HALVES =
      NUMBERS.map(items -> cut(items, items.length / 2, Order.ASCENDING));

  static final Generator<Runs<Integer>> TIED =
      Generator.<Runs<Integer>>of(
              "many ties",
              (random, n) ->
                  cutAnywhere(random, IntegerArrays.between(random, n, 0, 40), Order.BY_TENS))
          .shrinkingWhere(runs -> runs.suit(Order.BY_TENS));

  static final Generator<Runs<int[]>> ROWS =
      Generator.of(
          "rows",
          (random, n) ->
              cutAnywhere(
                  random,
                  IntegerArrays.asRows(IntegerArrays.spread(random, n)),
                  Order.BY_FIRST_ENTRY));

  /** Numbers of every shape, cut anywhere. */
  static Generator<Runs<Integer>> numbers(Order<Integer> order) {
    return NUMBERS
        .with((random, items) -> cutAnywhere(random, items, order))
        .shrinkingWhere(runs -> runs.suit(order));
  }

  int length() {
    return left.length + right.length;
  }

  T[] joined() {
    T[] joined = Arrays.copyOf(left, length());
    System.arraycopy(right, 0, joined, left.length, right.length);
    return joined;
  }

  private boolean suit(Order<T> order) {
    return left.length > 0 && right.length > 0 && order.isSorted(left) && order.isSorted(right);
  }

  private static <T> Runs<T> cutAnywhere(Random random, T[] items, Order<T> order) {
    return cut(items, 1 + random.nextInt(items.length - 1), order);
  }

  private static <T> Runs<T> cut(T[] items, int at, Order<T> order) {
    return new Runs<>(
        order.sorted(Arrays.copyOf(items, at)),
        order.sorted(Arrays.copyOfRange(items, at, items.length)));
  }
}
