package tally.reference;

import static tally.api.Metric.PROBES;
import static tally.api.Metric.STEPS;
import static tally.checks.Order.ASCENDING;
import static tally.checks.Order.BY_FIRST_ENTRY;
import static tally.checks.Order.BY_TENS;
import static tally.checks.Order.DESCENDING;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tally.api.Call;
import tally.api.Growth;
import tally.api.Inputs;
import tally.api.Ladder;
import tally.api.Points;
import tally.api.Source;
import tally.checks.Order;

class MergeChecks {
  @Test
  @Points(2)
  void mergesAscendingAndDescending(Inputs inputs) {
    inputs.sizes(2, 80).count(100).forAll(Runs.numbers(ASCENDING), merge(ASCENDING));
    inputs.sizes(2, 40).count(40).forAll(Runs.numbers(DESCENDING), merge(DESCENDING));
  }

  @Test
  @Points(1.5)
  @DisplayName("is stable: a tie goes to the left array")
  void isStable(Inputs inputs) {
    inputs.sizes(2, 60).count(60).forAll(Runs.TIED, merge(BY_TENS));
  }

  @Test
  @Points(0.5)
  @DisplayName("merges any type by any comparator, and leaves its inputs unchanged")
  void anyType(Inputs inputs) {
    inputs.sizes(2, 40).count(40).forAll(Runs.ROWS, merge(BY_FIRST_ENTRY).keepingInput());
  }

  @Test
  @Points(1)
  void handlesEmptyArrays(Inputs inputs) {
    Integer[] none = {};
    Integer[] some = {1, 2};
    inputs.forEach(
        List.of(new Runs<>(none, none), new Runs<>(none, some), new Runs<>(some, none)),
        merge(ASCENDING));
  }

  @Test
  @Points(2.5)
  @DisplayName("makes at most l + r - 1 comparisons")
  void comparisons(Inputs inputs, Ladder ladder) {
    inputs.sizes(2, 60).count(80).forAll(Runs.numbers(DESCENDING), frugalMerge(DESCENDING));
    ladder.sizes(64, 1024, 4).climb(Runs.HALVES, frugalMerge(ASCENDING)).assertBounds();
  }

  @Test
  @Points(2.5)
  @DisplayName("steps grow like n")
  void steps(Ladder ladder) {
    ladder
        .sizes(32, 16384)
        .climb(Runs.HALVES.only("random", "random, falling"), merge(ASCENDING))
        .assertComplexity(STEPS, Growth.LINEAR);
    // Small sizes cannot tell a factor of log n, but they show a worst case of n².
    ladder
        .sizes(16, 512)
        .climb(Runs.HALVES, merge(ASCENDING))
        .assertGrowth(STEPS, Growth.LINEAR.within(0.4));
  }

  private static <T> Call<Runs<T>, T[]> frugalMerge(Order<T> order) {
    return merge(order).atMost(PROBES, "comparisons", runs -> runs.length() - 1, "l + r - 1");
  }

  private static <T> Call<Runs<T>, T[]> merge(Order<T> order) {
    return Call.of(
            (Runs<T> runs) -> {
              T[] into = runs.joined();
              Arrays.fill(into, null);
              Merge.merge(runs.left(), runs.right(), into, order.counted());
              return into;
            })
        .oracle(runs -> order.sorted(runs.joined()))
        .reportedAs("filled the third array with")
        .shownAs(r -> Source.call("Merge.merge", r.left(), r.right(), into(r), order.shown()));
  }

  private static Object into(Runs<?> runs) {
    String type = runs.left().getClass().getSimpleName();
    return Source.code("new " + type.replaceFirst("\\[", "[" + runs.length()));
  }
}
