package tally.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.UniqueElements;

class ShortTourTest {
  /** On a circle, the only tour that never crosses itself goes round it. */
  @Property(seed = "1", tries = 100)
  void goesRoundACircle(
      @ForAll @Size(min = 3, max = 25) @UniqueElements List<@IntRange(max = 359) Integer> degrees) {
    Point[] cities =
        degrees.stream()
            .map(Math::toRadians)
            .map(angle -> new Point(Math.cos(angle), Math.sin(angle)))
            .toArray(Point[]::new);
    List<Integer> round = degrees.stream().sorted().toList();
    int n = cities.length;

    int[] places =
        IntStream.of(ShortTour.of(cities)).map(i -> round.indexOf(degrees.get(i))).toArray();

    assertThat(places).hasSize(n).doesNotHaveDuplicates();
    for (int i = 0; i < n; i++) {
      assertThat(Math.floorMod(places[(i + 1) % n] - places[i], n)).isIn(1, n - 1);
    }
  }
}
