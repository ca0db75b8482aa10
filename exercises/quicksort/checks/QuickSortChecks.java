package tally.reference;

import static tally.api.Metric.BYTES;
import static tally.api.Metric.DEPTH;
import static tally.api.Metric.LARGEST_ALLOCATION;
import static tally.api.Metric.STEPS;
import static tally.checks.Order.ASCENDING;
import static tally.checks.Order.BY_FIRST_ENTRY;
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

class QuickSortChecks {
  private static final Generator<Integer[]> ARRAYS = IntegerArrays.toSort();
  private static final Generator<Integer[]> MEASURED =
      ARRAYS.only("random", "sorted", "reversed", "all equal");

  @Test
  @Points(3)
  void sortsAscendingAndDescending(Inputs inputs) {
    inputs.sizes(2, 20).count(150).forAll(ARRAYS, sort(DESCENDING));
    inputs.sizes(2, 150).count(40).forAll(IntegerArrays.ofEveryShape(), sort(ASCENDING));
  }

  @Test
  @Points(0.5)
  void sortsAnyTypeByAnyComparator(Inputs inputs) {
    inputs.sizes(2, 80).count(20).forAll(IntegerArrays.rows(), sort(BY_FIRST_ENTRY));
  }

  @Test
  @Points(1)
  @DisplayName("handles no items, one item and two items")
  void edgeCases(Inputs inputs) {
    Integer[][] arrays = {{}, {7}, {1, 2}, {2, 1}, {3, 3}};
    inputs.forEach(List.of(arrays), sort(ASCENDING));
  }

  @Test
  @Points(3.5)
  @DisplayName("steps grow like n log n")
  void steps(Ladder ladder) {
    // Random splitters make the counts scatter, and small sizes are cheap to average.
    ladder.sizes(16, 8192).climb(MEASURED, sort(ASCENDING)).assertComplexity(STEPS, Growth.N_LOG_N);
  }

  @Test
  @Points(1.5)
  @DisplayName("sorts in place: arrays and collections grow no faster than log n")
  void inPlace(Ladder ladder, Inputs inputs) {
    // A stack of ranges doubles now and then, which makes stairs, so a tolerance is needed.
    ladder
        .sizes(16, 1024, 4)
        .climb(ARRAYS.only("random"), sort(DESCENDING))
        .assertGrowth(LARGEST_ALLOCATION, Growth.LOGARITHMIC.within(0.35));
    // One huge buffer does not grow at all.
    Call<Integer[], Integer[]> lean = sort(ASCENDING).atMost(BYTES, "bytes", a -> 16_384, "16,384");
    inputs.sizes(100, 100).count(1).forAll(ARRAYS.only("random"), lean);
  }

  @Test
  @Points(0.5)
  @DisplayName("calls nest at most 12⌈lg n⌉ deep")
  void depth(Ladder ladder) {
    Call<Integer[], Integer[]> shallow =
        sort(ASCENDING).atMost(DEPTH, "nested calls", a -> 12 * Lg.ceiling(a.length), "12⌈lg n⌉");
    ladder.sizes(512, 1024).climb(MEASURED, shallow).assertBounds();
  }

  private static <T> Call<T[], T[]> sort(Order<T> order) {
    return Call.of(
            (T[] a) -> {
              QuickSort.sort(a, order.counted());
              return a;
            })
        .oracle(order::sorted)
        .reportedAs("left the array as")
        .shownAs(a -> Source.call("QuickSort.sort", a, order.shown()));
  }
}
