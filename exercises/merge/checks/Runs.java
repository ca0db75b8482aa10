package tally.reference;

import java.util.Arrays;
import java.util.Random;
import tally.api.Generator;
import tally.checks.IntegerArrays;
import tally.checks.Order;

/** Two sorted arrays to merge. Generated ones are never empty: that is an edge case. */
record Runs<T>(T[] left, T[] right) {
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
              cutAnywhere(random, IntegerArrays.asRows(spread(random, n)), Order.BY_FIRST_ENTRY));

  static Generator<Runs<Integer>> numbers(Order<Integer> order) {
    return Generator.<Runs<Integer>>of(
            "equal lengths", (random, n) -> cut(spread(random, n), n / 2, order))
        .and("any lengths", (random, n) -> cutAnywhere(random, spread(random, n), order))
        .and("left first", (random, n) -> cut(order.sorted(spread(random, n)), n / 2, order))
        .and("right first", (random, n) -> rightFirst(order.sorted(spread(random, n))))
        .and("few values", (random, n) -> cut(IntegerArrays.between(random, n, 0, 3), n / 2, order))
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

  private static Integer[] spread(Random random, int n) {
    return IntegerArrays.spread(random, n);
  }

  private static <T> Runs<T> cutAnywhere(Random random, T[] items, Order<T> order) {
    return cut(items, 1 + random.nextInt(items.length - 1), order);
  }

  private static <T> Runs<T> cut(T[] items, int at, Order<T> order) {
    return new Runs<>(
        order.sorted(Arrays.copyOf(items, at)),
        order.sorted(Arrays.copyOfRange(items, at, items.length)));
  }

  private static <T> Runs<T> rightFirst(T[] sorted) {
    int at = sorted.length / 2;
    return new Runs<>(Arrays.copyOfRange(sorted, at, sorted.length), Arrays.copyOf(sorted, at));
  }
}
