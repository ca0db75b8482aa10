package tally.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;

class ClosestOnLineTest {
  @Property(seed = "1", tries = 200)
  void agreesWithAllPairs(
      @ForAll @Size(max = 40) List<@DoubleRange(min = -1e6, max = 1e6) Double> xs) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < xs.size(); i++) {
      for (double other : xs.subList(0, i)) {
        least = Math.min(least, Math.abs(xs.get(i) - other));
      }
    }
    assertThat(ClosestOnLine.distance(xs.stream().mapToDouble(x -> x).toArray())).isEqualTo(least);
  }
}
