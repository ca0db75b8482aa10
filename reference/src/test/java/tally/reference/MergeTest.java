package tally.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.NotEmpty;

class MergeTest {
  @Property(seed = "1", tries = 200)
  void agreesWithAStableSortOfBoth(
      @ForAll List<@IntRange(max = 99) Integer> first,
      @ForAll List<@IntRange(max = 99) Integer> second) {
    Comparator<Integer> byTens = Comparator.comparing(x -> x / 10);
    assertThat(merged(first, second, byTens, byTens))
        .isEqualTo(Stream.concat(first.stream(), second.stream()).sorted(byTens).toList());
  }

  @Property(seed = "2", tries = 200)
  void comparesOnceForEachItemButTheLast(
      @ForAll @NotEmpty List<Integer> first, @ForAll List<Integer> second) {
    CountingOrder order = new CountingOrder();
    merged(first, second, Comparator.naturalOrder(), order);
    assertThat(order.comparisons()).isLessThanOrEqualTo(first.size() + second.size() - 1);
  }

  @Example
  void alternatingItemsNeedEveryComparison() {
    CountingOrder order = new CountingOrder();
    merged(List.of(1, 3, 5), List.of(2, 4, 6), Comparator.naturalOrder(), order);
    assertThat(order.comparisons()).isEqualTo(5);
  }

  private static List<Integer> merged(
      List<Integer> first,
      List<Integer> second,
      Comparator<Integer> sortedBy,
      Comparator<Integer> mergedBy) {
    Integer[] into = new Integer[first.size() + second.size()];
    Merge.merge(
        first.stream().sorted(sortedBy).toArray(Integer[]::new),
        second.stream().sorted(sortedBy).toArray(Integer[]::new),
        into,
        mergedBy);
    return List.of(into);
  }
}
