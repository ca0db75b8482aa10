package tally.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class StrassenTest {
  @Property(seed = "1", tries = 40)
  void agreesWithRowTimesColumn(@ForAll @IntRange(max = 70) int n, @ForAll long seed) {
    Random random = new Random(seed);
    long[][] x = matrix(random, n);
    long[][] y = matrix(random, n);
    long[][] expected = new long[n][n];
    for (int cell = 0; cell < n * n; cell++) {
      int row = cell / n;
      int column = cell % n;
      expected[row][column] = IntStream.range(0, n).mapToLong(k -> x[row][k] * y[k][column]).sum();
    }
    assertThat(Strassen.multiply(x, y)).isDeepEqualTo(expected);
  }

  @Example
  void eachDoublingMakesSevenTimesTheProducts() {
    int expected = 1;
    for (int n = Strassen.CUTOFF; n <= 8 * Strassen.CUTOFF; n *= 2) {
      List<Integer> sizes = new ArrayList<>();
      Strassen.product(
          new long[n][n],
          new long[n][n],
          (x, y) -> {
            sizes.add(x.length);
            return x;
          });
      assertThat(sizes).hasSize(expected).containsOnly(Strassen.CUTOFF);
      expected *= 7;
    }
  }

  private static long[][] matrix(Random random, int n) {
    return Stream.generate(() -> random.longs(n).toArray()).limit(n).toArray(long[][]::new);
  }
}
