package tally.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class BinarySearchTest {
  @Property(seed = "1", tries = 100)
  void findsWhatAScanFindsWithOneComparisonABit(@ForAll List<@IntRange(max = 60) Integer> items) {
    Integer[] sorted = items.stream().sorted().toArray(Integer[]::new);
    int bitsOfLength = Integer.SIZE - Integer.numberOfLeadingZeros(sorted.length);
    for (int key = -1; key <= 61; key++) {
      CountingOrder order = new CountingOrder();
      int index = BinarySearch.indexOf(sorted, key, order);
      if (items.contains(key)) {
        assertThat(sorted[index]).isEqualTo(key);
      } else {
        assertThat(index).isEqualTo(-1);
      }
      assertThat(order.comparisons()).isLessThanOrEqualTo(bitsOfLength);
    }
  }
}
