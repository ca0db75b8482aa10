package tally.reference;

import static tally.api.Metric.PROBES;
import static tally.api.Metric.STEPS;
import static tally.checks.Order.ASCENDING;
import static tally.checks.Order.BY_FIRST_ENTRY;
import static tally.checks.Order.BY_TENS;
import static tally.checks.Order.DESCENDING;

import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tally.api.Call;
import tally.api.Generator;
import tally.api.Growth;
import tally.api.Inputs;
import tally.api.Ladder;
import tally.api.Points;
import tally.api.Source;
import tally.checks.IntegerArrays;
import tally.checks.Lg;
import tally.checks.Order;

class MergeSortChecks {
  private static final Generator<Integer[]> ARRAYS = IntegerArrays.toSort();
  private static final Generator<Integer[]> SHAPES = IntegerArrays.ofEveryShape();

  @Test
  @Points(2)
  void sortsAscendingAndDescending(Inputs inputs) {
    inputs.sizes(2, 21).count(100).forAll(ARRAYS, sort(ASCENDING));
    inputs.sizes(33, 150).count(5).forAll(SHAPES, sort(ASCENDING));
    inputs.sizes(2, 40).count(20).forAll(ARRAYS, sort(DESCENDING));
  }

  @Test
  @Points(1.5)
  @DisplayName("is stable: items that compare equal keep their order")
  void isStable(Inputs inputs) {
    inputs.sizes(2, 21).count(40).forAll(IntegerArrays.withTies(), sort(BY_TENS));
    inputs.sizes(33, 150).count(10).forAll(IntegerArrays.withTies(), sort(BY_TENS));
  }

  @Test
  @Points(0.5)
  void sortsAnyTypeByAnyComparator(Inputs inputs) {
    inputs.sizes(2, 80).count(8).forAll(IntegerArrays.rows(), sort(BY_FIRST_ENTRY));
  }

  @Test
  @Points(1)
  @DisplayName("handles no items, one item and two items")
  void edgeCases(Inputs inputs) {
    Integer[][] arrays = {{}, {7}, {1, 2}, {2, 1}, {3, 3}};
    inputs.forEach(List.of(arrays), sort(ASCENDING));
  }

  @Test
  @Points(3)
  @DisplayName("steps grow like n log n")
  void steps(Ladder ladder) {
    ladder
        .sizes(64, 16384)
        .decidingFrom(1024)
        .climb(ARRAYS.only("random", "sorted", "reversed"), sort(ASCENDING))
        .assertComplexity(STEPS, Growth.N_LOG_N);
    // Small sizes cannot tell a factor of log n, but they show a worst case of n².
    ladder
        .sizes(16, 512)
        .climb(SHAPES, sort(ASCENDING))
        .assertGrowth(STEPS, Growth.N_LOG_N.within(0.4));
  }

  @Test
  @Points(2)
  @DisplayName("makes at most 1.5 n⌈lg n⌉ comparisons")
  void comparisons(Ladder ladder) {
    ladder.sizes(1024, 1024).climb(SHAPES, frugalSort(ASCENDING)).assertBounds();
    // A sort that never asks the comparator is within any bound, but wrong in another order.
    ladder.sizes(3000, 3000).climb(ARRAYS.only("random"), frugalSort(DESCENDING)).assertBounds();
  }

  private static Call<Integer[], Integer[]> frugalSort(Order<Integer> order) {
    return sort(order)
        .atMost(PROBES, "comparisons", a -> 3 * a.length * Lg.ceiling(a.length) / 2, "1.5 n⌈lg n⌉");
  }

  private static <T> Call<T[], T[]> sort(Order<T> order) {
    return Call.of(
            (T[] a) -> {
              MergeSort.sort(a, order.counted());
              return a;
            })
        .oracle(order::sorted)
        .reportedAs("left the array as")
        .shownAs(a -> Source.call("MergeSort.sort", a, order.shown()));
  }
}
