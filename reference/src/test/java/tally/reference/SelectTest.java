package tally.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class SelectTest {
  @Property(seed = "1", tries = 200)
  void agreesWithSortingAtEveryRank(
      @ForAll @Size(min = 1, max = 30) List<@IntRange(min = -9, max = 9) Integer> items) {
    List<Integer> sorted = items.stream().sorted().toList();
    for (int k = 0; k < items.size(); k++) {
      int[] a = items.stream().mapToInt(Integer::intValue).toArray();
      assertThat(Select.kthSmallest(a, k)).isEqualTo(sorted.get(k));
    }
  }

  @Example
  void staysShallowOnSortedAndEqualItems() {
    int n = 200_000;
    assertThat(Select.kthSmallest(IntStream.range(0, n).toArray(), n / 2)).isEqualTo(n / 2);
    assertThat(Select.kthSmallest(new int[n], n / 2)).isZero();
  }
}
