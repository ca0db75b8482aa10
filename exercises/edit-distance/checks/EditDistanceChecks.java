package tally.reference;

import static tally.api.Metric.BYTES;
import static tally.api.Metric.STEPS;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tally.api.Call;
import tally.api.Generator;
import tally.api.Generators;
import tally.api.Growth.Order;
import tally.api.Inputs;
import tally.api.Ladder;
import tally.api.Points;
import tally.api.Source;

class EditDistanceChecks {
  private static final int SHORT = 8;

  record Words(String a, String b) {
    long shorter() {
      return Math.min(a.length(), b.length());
    }
  }

  private static final Call<Words, Integer> DISTANCE =
      Call.of((Words words) -> EditDistance.of(words.a(), words.b()))
          .shownAs(words -> Source.call("EditDistance.of", words.a(), words.b()));

  private static final Generator<Words> ALIKE =
      Generators.combine(Generators.strings("abcd"), Generators.strings("abcd"), Words::new);

  private static final Generator<Words> LOPSIDED =
      Generator.<Words>of("long a, short b", (random, n) -> words(random, n, SHORT))
          .and("short a, long b", (random, n) -> words(random, SHORT, n));

  @Test
  @Points(4)
  void findsTheDistance(Inputs inputs) {
    inputs.forEach(List.of(new Words("ab", "ba"), new Words("kitten", "sitting")), DISTANCE);
    Generator<Words> any =
        ALIKE
            .and("a longer", (random, n) -> words(random, n, 1 + random.nextInt(n)))
            .and("b longer", (random, n) -> words(random, 1 + random.nextInt(n), n));
    inputs.sizes(1, 6).count(75).forAll(any, DISTANCE);
    inputs.sizes(7, 40).count(18).excusedAfter(2_000_000).forAll(any, DISTANCE);
  }

  @Test
  @Points(1)
  @DisplayName("handles empty strings, equal strings, capitals and letters outside ASCII")
  void edgeCases(Inputs inputs) {
    inputs.forEach(
        List.of(
            new Words("", ""),
            new Words("", "abc"),
            new Words("abc", ""),
            new Words("same", "same"),
            new Words("Ada", "ada"),
            new Words("Łódź", "Lódz")),
        DISTANCE);
  }

  @Test
  @Points(2)
  @DisplayName("steps are O(nm)")
  void steps(Ladder ladder) {
    Order<Words> bound =
        sized(Order.of("nm", words -> (double) words.a().length() * words.b().length()));
    ladder.sizes(2, 256).climb(ALIKE.only("random"), DISTANCE).assertComplexity(STEPS, bound);
    ladder.sizes(2, 64).climb(ALIKE, DISTANCE).assertComplexity(STEPS, bound);
    ladder.sizes(16, 1024).climb(LOPSIDED, DISTANCE).assertComplexity(STEPS, bound);
  }

  @Test
  @Points(3)
  @DisplayName("memory held is O(min(n, m))")
  void memory(Ladder ladder) {
    Call<Words, Integer> lean =
        DISTANCE.atMost(BYTES, "bytes", w -> 512 * w.shorter() + 8192, "512 min(n, m) + 8,192");
    Order<Words> bound = sized(Order.of("min(n, m)", Words::shorter));
    ladder.sizes(8, 256).climb(ALIKE.only("random"), lean).assertComplexity(BYTES, bound);
    ladder.sizes(16, 4096).climb(LOPSIDED, lean).assertComplexity(BYTES, bound).assertBounds();
  }

  private static Order<Words> sized(Order<Words> order) {
    return order.withSize("n", w -> w.a().length()).withSize("m", w -> w.b().length());
  }

  private static Words words(Random random, int n, int m) {
    return new Words(word(random, n), word(random, m));
  }

  private static String word(Random random, int length) {
    return new String(random.ints(length, 'a', 'e').toArray(), 0, length);
  }
}
