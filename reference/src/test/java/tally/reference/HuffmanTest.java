package tally.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class HuffmanTest {
  @Property(seed = "1", tries = 150)
  void noPrefixCodeIsShorter(
      @ForAll @Size(min = 2, max = 7) List<@IntRange(min = 1) Integer> list) {
    int[] counts = list.stream().mapToInt(Integer::intValue).toArray();
    String[] codes = Huffman.codes(counts);
    for (String code : codes) {
      assertThat(code).matches("[01]+");
      assertThat(codes).filteredOn(other -> other.startsWith(code)).hasSize(1);
    }
    assertThat(
            IntStream.range(0, codes.length)
                .mapToLong(i -> (long) counts[i] * codes[i].length())
                .sum())
        .isEqualTo(shortest(counts, (1 << counts.length) - 1));
  }

  @Example
  void equalCountsGetEqualLengths() {
    int[] counts = new int[64];
    Arrays.fill(counts, 5);
    assertThat(Huffman.codes(counts)).allMatch(code -> code.length() == 6);
  }

  /** Tries every way to split a set of symbols between the two sides of the root. */
  private static long shortest(int[] counts, int symbols) {
    if (Integer.bitCount(symbols) == 1) {
      return 0;
    }
    long least = Long.MAX_VALUE;
    for (int left = (symbols - 1) & symbols; left > (symbols ^ left); left = (left - 1) & symbols) {
      least = Math.min(least, shortest(counts, left) + shortest(counts, symbols ^ left));
    }
    return least
        + IntStream.range(0, counts.length)
            .filter(i -> (symbols >> i & 1) == 1)
            .mapToLong(i -> counts[i])
            .sum();
  }
}
