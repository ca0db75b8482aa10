package tally.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class ClosestOfAllTest {
  @Property(seed = "1", tries = 100)
  void agreesWithSortingOnALine(@ForAll @Size(max = 40) List<Short> items) {
    double[] xs = items.stream().mapToDouble(x -> x).toArray();
    assertThat(ClosestOfAll.distance(items.toArray(Short[]::new), (x, y) -> Math.abs(x - y)))
        .isEqualTo(ClosestOnLine.distance(xs));
  }

  @Property(seed = "2")
  void measuresEachPairExactlyOnce(@ForAll @IntRange(max = 30) int n) {
    List<Set<Integer>> measured = new ArrayList<>();
    ClosestOfAll.distance(
        IntStream.range(0, n).boxed().toArray(Integer[]::new),
        (x, y) -> {
          measured.add(Set.of(x, y));
          return 1;
        });
    assertThat(measured).hasSize(n * (n - 1) / 2).doesNotHaveDuplicates();
  }
}
