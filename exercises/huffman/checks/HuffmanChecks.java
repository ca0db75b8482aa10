package tally.reference;

import static org.junit.jupiter.api.Assertions.fail;
import static tally.api.Metric.STEPS;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tally.api.Call;
import tally.api.Generator;
import tally.api.Generators;
import tally.api.Growth;
import tally.api.Inputs;
import tally.api.Ladder;
import tally.api.Points;
import tally.api.Source;

class HuffmanChecks {
  private static final int HUGE = Integer.MAX_VALUE;

  private static final Call<int[], String[]> CODES =
      Call.of((int[] counts) -> Huffman.codes(counts))
          .validatedBy(HuffmanChecks::requirePrefixCode)
          .comparedBy("total length", HuffmanChecks::length)
          .keepingInput()
          .shownAs(counts -> Source.call("Huffman.codes", (Object) counts));

  @Test
  @Points(4)
  void findsAnOptimalPrefixCode(Inputs inputs) {
    inputs.forEach(List.of(new int[] {5, 1, 1, 2}, new int[] {15, 7, 6, 6, 5}), CODES);
    Generator<int[]> counts =
        Generators.intArrays(1, 100)
            .and("skewed", (random, n) -> random.ints(n, 0, 12).map(bits -> 1 << bits).toArray());
    inputs.sizes(3, 24).count(80).forAll(counts, CODES);
  }

  @Test
  @Points(1)
  @DisplayName("handles two symbols, equal counts, huge counts and long codes")
  void edgeCases(Inputs inputs) {
    int[] fibonacci =
        Stream.iterate(new int[] {1, 1}, pair -> new int[] {pair[1], pair[0] + pair[1]})
            .limit(40)
            .mapToInt(pair -> pair[0])
            .toArray();
    inputs.forEach(
        List.of(
            new int[] {3, 9},
            new int[] {4, 4, 4, 4, 4},
            new int[] {HUGE, HUGE, HUGE, HUGE},
            IntStream.generate(() -> HUGE).limit(8).toArray(),
            fibonacci),
        CODES);
    inputs.sizes(2, 16).count(20).forAll(Generators.intArrays(1, HUGE), CODES);
  }

  @Test
  @Points(5)
  @DisplayName("steps are O(n log² n)")
  void steps(Ladder ladder) {
    Generator<int[]> counts = Generators.intArrays(100, 10_000);
    ladder.sizes(16, 1024).climb(counts, CODES).assertComplexity(STEPS, Growth.N_LOG_N.timesLog());
  }

  private static void requirePrefixCode(int[] counts, String[] codes) {
    if (codes.length != counts.length) {
      fail("there are " + counts.length + " symbols, but " + codes.length + " codes.");
    }
    for (String code : codes) {
      if (code == null || !code.chars().allMatch(bit -> bit == '0' || bit == '1')) {
        fail(Source.of(code) + " is not a code of 0s and 1s.");
      }
    }
    List<String> sorted = Stream.of(codes).sorted().toList();
    for (int i = 1; i < sorted.size(); i++) {
      if (sorted.get(i).startsWith(sorted.get(i - 1))) {
        fail(
            "the code \"%s\" begins with another, \"%s\"."
                .formatted(sorted.get(i), sorted.get(i - 1)));
      }
    }
  }

  private static long length(int[] counts, String[] codes) {
    return IntStream.range(0, counts.length)
        .mapToLong(i -> (long) counts[i] * codes[i].length())
        .sum();
  }
}
