package tally.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class QuickSortTest {
  private static final int N = 1024;
  private static final List<IntFunction<Integer>> FAMILIES =
      List.of(i -> i, i -> -i, i -> Integer.reverse(i), i -> i % 3, i -> 7);

  @Property(seed = "1", tries = 200)
  void agreesWithTheLibrarySort(@ForAll List<@IntRange(max = 99) Integer> items) {
    Integer[] a = items.toArray(Integer[]::new);
    QuickSort.sort(a, Comparator.reverseOrder());
    assertThat(List.of(a)).isEqualTo(items.stream().sorted(Comparator.reverseOrder()).toList());
  }

  @Example
  void averagesUnderTwoNLnNComparisonsOnEveryFamily() {
    int runs = 10;
    for (IntFunction<Integer> family : FAMILIES) {
      CountingOrder order = new CountingOrder();
      for (int seed = 0; seed < runs; seed++) {
        QuickSort.sortRange(items(family), 0, N, order, new Random(seed));
      }
      assertThat(order.comparisons() / (double) runs).isLessThan(2 * N * Math.log(N));
    }
  }

  @Example
  void finishesEqualItemsInOnePass() {
    CountingOrder order = new CountingOrder();
    QuickSort.sort(items(i -> 7), order);
    assertThat(order.comparisons()).isEqualTo(N - 1);
  }

  @Example
  void recursesToALogarithmicDepth() {
    for (IntFunction<Integer> family : FAMILIES) {
      LongSummaryStatistics depths = new LongSummaryStatistics();
      // Every call that splits draws one splitter.
      Random watched =
          new Random(1) {
            @Override
            public int nextInt(int bound) {
              depths.accept(new Throwable().getStackTrace().length);
              return super.nextInt(bound);
            }
          };
      QuickSort.sortRange(items(family), 0, N, Comparator.naturalOrder(), watched);
      assertThat((double) depths.getMax() - depths.getMin()).isLessThan(4.32 * Math.log(N));
    }
  }

  private static Integer[] items(IntFunction<Integer> family) {
    return IntStream.range(0, N).mapToObj(family).toArray(Integer[]::new);
  }
}
