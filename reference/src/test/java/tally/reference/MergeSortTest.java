package tally.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class MergeSortTest {
  @Property(seed = "1", tries = 200)
  void agreesWithTheStableLibrarySort(@ForAll List<@IntRange(max = 99) Integer> items) {
    Comparator<Integer> byTens = Comparator.comparing(x -> x / 10);
    Integer[] a = items.toArray(Integer[]::new);
    MergeSort.sort(a, byTens);
    assertThat(List.of(a)).isEqualTo(items.stream().sorted(byTens).toList());
  }

  @Property(seed = "2", tries = 200)
  void neverExceedsTheRecurrence(@ForAll List<Integer> items) {
    assertThat(comparisons(items.toArray(Integer[]::new)))
        .isLessThanOrEqualTo(recurrence(items.size()));
  }

  @Example
  void meetsTheRecurrenceWhenEveryMergeInterleaves() {
    for (int k = 1; k <= 10; k++) {
      int n = 1 << k;
      int shift = Integer.SIZE - k;
      Integer[] bitReversed =
          IntStream.range(0, n).mapToObj(i -> Integer.reverse(i) >>> shift).toArray(Integer[]::new);
      assertThat(comparisons(bitReversed)).isEqualTo(recurrence(n)).isEqualTo(n * k - n + 1);
    }
  }

  private static long comparisons(Integer[] a) {
    CountingOrder order = new CountingOrder();
    MergeSort.sort(a, order);
    return order.comparisons();
  }

  private static long recurrence(int n) {
    return n < 2 ? 0 : recurrence(n / 2) + recurrence(n - n / 2) + n - 1;
  }
}
