package tally.reference;

import static tally.api.Metric.PROBES;
import static tally.api.Metric.STEPS;
import static tally.checks.Order.ASCENDING;
import static tally.checks.Order.BY_FIRST_ENTRY;
import static tally.checks.Order.DESCENDING;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tally.api.Call;
import tally.api.Growth;
import tally.api.Inputs;
import tally.api.Ladder;
import tally.api.Points;
import tally.api.Probe;
import tally.api.Source;
import tally.checks.Lg;
import tally.checks.Order;

class BinarySearchChecks {
  private static final Call<Search<Integer>, Integer> SEARCH = search(ASCENDING);

  private static final Call<Search<Integer>, Integer> FRUGAL =
      SEARCH.atMost(
          PROBES, "comparisons", s -> 3 * (Lg.floor(s.sorted().length) + 1), "3(⌊lg n⌋ + 1)");

  /** A scan by {@code equals} makes no comparisons at all, which is within any bound. */
  private static final Call<Search<Integer>, Integer> COMPARING =
      Call.of(BinarySearchChecks::searchByOrder).shownAs(s -> shown(s, ASCENDING));

  @Test
  @Points(2)
  void findsKeysAndReportsMissingOnes(Inputs inputs) {
    inputs.sizes(3, 70).count(300).forAll(Search.INSIDE, SEARCH);
    inputs.sizes(3, 70).count(20).forAll(Search.SHAPES, SEARCH);
    inputs.sizes(3, 40).count(40).forAll(Search.DESCENDING, search(DESCENDING));
  }

  @Test
  @Points(1.5)
  void handlesKeysAtAndBeyondEitherEnd(Inputs inputs) {
    inputs.sizes(2, 40).count(160).forAll(Search.AT_ENDS, SEARCH);
  }

  @Test
  @Points(0.5)
  @DisplayName("searches any type by any comparator, and leaves the array unchanged")
  void anyType(Inputs inputs) {
    inputs.sizes(3, 40).count(40).forAll(Search.ROWS, search(BY_FIRST_ENTRY).keepingInput());
  }

  @Test
  @Points(1)
  @DisplayName("handles no items and one item")
  void edgeCases(Inputs inputs) {
    Integer[] one = {5};
    inputs.forEach(
        List.of(
            new Search<>(new Integer[0], 5),
            new Search<>(one, 5),
            new Search<>(one, 4),
            new Search<>(one, 6)),
        SEARCH);
  }

  @Test
  @Points(2.5)
  @DisplayName("makes at most 3(⌊lg n⌋ + 1) comparisons")
  void comparisons(Ladder ladder, Inputs inputs) {
    inputs.sizes(3, 200).count(150).forAll(Search.INSIDE, FRUGAL);
    inputs.sizes(3, 200).count(20).forAll(Search.DESCENDING, search(DESCENDING));
    inputs.sizes(8, 40).count(4).forAll(Search.MISSING, COMPARING);
    ladder.sizes(256, 4096, 4).climb(Search.WORST, FRUGAL).assertBounds();
    inputs.sizes(200, 200).count(10).forAll(Search.SHAPES, FRUGAL);
  }

  @Test
  @Points(2.5)
  @DisplayName("steps grow like log n")
  void steps(Ladder ladder, Inputs inputs) {
    // Answering -1 every time would be right on the ladder, and very quick.
    inputs.sizes(3, 2000).count(10).forAll(Search.INSIDE.only("present"), SEARCH);
    ladder
        .sizes(32, 8192)
        .climb(Search.MISSING, SEARCH)
        .assertComplexity(STEPS, Growth.LOGARITHMIC);
    // A key may be hit early by luck, so these counts scatter.
    ladder
        .sizes(16, 1024)
        .climb(Search.SHAPES, SEARCH)
        .assertGrowth(STEPS, Growth.LOGARITHMIC.within(0.4));
  }

  private static <T> Call<Search<T>, Integer> search(Order<T> order) {
    return Call.of((Search<T> s) -> BinarySearch.indexOf(s.sorted(), s.key(), order.counted()))
        .acceptedBy((s, answer) -> judge(s, answer, order))
        .shownAs(s -> shown(s, order));
  }

  private static int searchByOrder(Search<Integer> search) {
    long before = Probe.hits();
    int answer = BinarySearch.indexOf(search.sorted(), search.key(), ASCENDING.counted());
    if (Probe.hits() == before) {
      throw new AssertionError("never called order.compare. Use it to choose the half to search.");
    }
    return answer;
  }

  private static <T> String shown(Search<T> search, Order<T> order) {
    return Source.call("BinarySearch.indexOf", search.sorted(), search.key(), order.shown());
  }

  private static <T> void judge(Search<T> search, int answer, Order<T> order) {
    IntPredicate holdsKey = i -> order.comparator().compare(search.sorted()[i], search.key()) == 0;
    int[] right = IntStream.range(0, search.sorted().length).filter(holdsKey).toArray();
    int first = right.length == 0 ? -1 : right[0];
    int last = right.length == 0 ? -1 : right[right.length - 1];
    if (answer < first || answer > last) {
      String expected = first == last ? "" + first : "an index from " + first + " to " + last;
      throw new AssertionError("it returned " + answer + "; expected " + expected + ".");
    }
  }
}
