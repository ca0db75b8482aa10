package tally.reference;

import static tally.api.Metric.MULTIPLICATIONS;
import static tally.api.Metric.PROBES;

import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tally.api.Call;
import tally.api.Cost;
import tally.api.Generator;
import tally.api.Inputs;
import tally.api.Points;
import tally.api.Probe;
import tally.api.Source;

class GaussChecks {
  private static final long LARGEST = 1_000_000_000;

  /** (a + bi)(c + di) */
  record Factors(long a, long b, long c, long d) {}

  private static final Call<Factors, long[]> MULTIPLY =
      Call.of((Factors f) -> Gauss.multiply(f.a, f.b, f.c, f.d, GaussChecks::times))
          .oracle(f -> new long[] {f.a * f.c - f.b * f.d, f.a * f.d + f.b * f.c})
          .shownAs(
              f ->
                  Source.call(
                      "Gauss.multiply", f.a, f.b, f.c, f.d, Source.code("(u, v) -> u * v")));

  // Three calls prove little if a fourth product is made by other means. Such a product misses
  // the factor that this operator puts into the others.
  private static final Call<Factors, long[]> DOUBLED =
      Call.of((Factors f) -> Gauss.multiply(f.a, f.b, f.c, f.d, (u, v) -> 2 * u * v))
          .oracle(f -> new long[] {2 * (f.a * f.c - f.b * f.d), 2 * (f.a * f.d + f.b * f.c)})
          .shownAs(
              f ->
                  Source.call(
                          "Gauss.multiply", f.a, f.b, f.c, f.d, Source.code("(u, v) -> 2 * u * v"))
                      + " /* if every product goes through times, this doubles the answer */");

  @Test
  @Points(1)
  void multipliesTheWorkedExamples(Inputs inputs) {
    inputs.forEach(
        List.of(new Factors(1, 2, 3, 4), new Factors(3, 4, 3, 9), new Factors(5, 2, 4, 8)),
        MULTIPLY);
  }

  @Test
  @Points(2)
  void agreesWithExactMultiplication(Inputs inputs) {
    inputs.sizes(1, 12).count(60).forAll(random().shrinkingWhere(factors -> true), MULTIPLY);
  }

  @Test
  @Points(2)
  @DisplayName("handles zeros, units and the largest parts")
  void edgeCases(Inputs inputs) {
    Generator<Factors> edges =
        Generator.<Factors>of("units", (random, n) -> factors(random.longs(4, -1, 2)))
            .and(
                "largest",
                (random, n) -> signed(random, random.longs(4, LARGEST - n, LARGEST + 1)));
    inputs.forEach(List.of(new Factors(0, 0, 0, 0), new Factors(0, 1, 0, 1)), MULTIPLY);
    inputs.count(120).forAll(edges, MULTIPLY);
  }

  @Test
  @Cost
  @Points(5)
  @DisplayName("makes three products, all through times")
  void threeProducts(Inputs inputs) {
    Call<Factors, long[]> counted =
        MULTIPLY
            .atMost(
                MULTIPLICATIONS,
                "products with *",
                factors -> 0,
                "every product goes through times")
            .exactly(PROBES, "calls of times", factors -> 3, "three products");
    inputs.sizes(8, 12).count(30).forAll(random(), counted);
    inputs.sizes(8, 12).count(10).forAll(random(), DOUBLED);
  }

  private static long times(long u, long v) {
    Probe.hit();
    return u * v;
  }

  private static Generator<Factors> random() {
    return Generator.of("random", (random, n) -> signed(random, random.longs(4, 2, 2L << n)));
  }

  private static Factors signed(Random random, LongStream magnitudes) {
    return factors(magnitudes.map(part -> random.nextBoolean() ? part : -part));
  }

  private static Factors factors(LongStream stream) {
    long[] parts = stream.toArray();
    return new Factors(parts[0], parts[1], parts[2], parts[3]);
  }
}
