package tally.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class RankedMapTest {
  @Property(seed = "1", tries = 200)
  void agreesWithTheLibraryMap(@ForAll List<@IntRange(max = 60) Integer> keys) {
    RankedMap<Integer, Integer> map = new RankedMap<>(Comparator.<Integer>reverseOrder());
    TreeMap<Integer, Integer> model = new TreeMap<>(Comparator.reverseOrder());
    for (int i = 0; i < keys.size(); i++) {
      map.put(keys.get(i), i);
      model.put(keys.get(i), i);
    }
    for (int key = -1; key <= 61; key++) {
      assertThat(map.get(key)).isEqualTo(model.get(key));
      assertThat(map.rank(key)).isEqualTo(model.headMap(key).size());
    }
  }

  @Property(seed = "2", tries = 30)
  void staysWithinTheHeightOfAnAvlTree(@ForAll @IntRange(min = 1, max = 1008) int stride) {
    int n = 1009;
    int[] comparisons = {0};
    RankedMap<Integer, Integer> map =
        new RankedMap<>(
            (first, second) -> {
              comparisons[0]++;
              return Integer.compare(first, second);
            });
    for (int i = 0; i < n; i++) {
      comparisons[0] = 0;
      map.put(i * stride % n, i);
      assertThat((double) comparisons[0]).isLessThan(1.45 * Math.log(i + 2) / Math.log(2));
    }
  }
}
