package tally.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tally.api.Generator.Maker;
import tally.api.shapes.ShapedRandom;
import tally.api.shapes.Shapes;

class ShapedTest {
  private static final Maker<int[]> ARRAYS = (random, n) -> random.ints(n, 0, n).toArray();

  private static <I> I make(Maker<I> maker, String shape, int n) {
    Generator<I> one = Generator.of("random", maker).shaped().only("random, " + shape);
    return one.families().get(0).maker().make(new Random(1), n);
  }

  @Test
  void oneLambdaGivesTheExtremeArrays() {
    assertThat(make(ARRAYS, "rising", 5)).containsExactly(0, 1, 2, 3, 4);
    assertThat(make(ARRAYS, "falling", 5)).containsExactly(4, 3, 2, 1, 0);
    assertThat(make(ARRAYS, "all equal", 5)).containsExactly(2, 2, 2, 2, 2);
    assertThat(make(ARRAYS, "all least but the last", 5)).containsExactly(0, 0, 0, 0, 4);
    assertThat(make(ARRAYS, "up then down", 5)).containsExactly(0, 2, 4, 2, 0);
    assertThat(make(ARRAYS, "swinging inward", 5)).containsExactly(0, 4, 1, 3, 2);
    assertThat(ShapedTest.<int[]>make((random, n) -> random.ints(n).toArray(), "rising by one", 3))
        .containsExactly(0, 1, 2);
    assertThat(
            ShapedTest.<int[]>make(
                (random, n) -> random.ints(n, 0, 999).toArray(), "rising by a power of two", 3))
        .containsExactly(0, 256, 512);
  }

  @Test
  void parentsMakeAStarAndAPath() {
    Maker<int[]> parents = (random, n) -> IntStream.range(1, n).map(random::nextInt).toArray();

    assertThat(make(parents, "all least", 5)).containsExactly(0, 0, 0, 0);
    assertThat(make(parents, "all greatest", 5)).containsExactly(0, 1, 2, 3);
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 64, 1000})
  void eachPlaceInTheCodeHasItsOwnPattern(int size) {
    Maker<int[][]> edges =
        (random, n) ->
            Stream.generate(() -> new int[] {random.nextInt(n + 1), random.nextInt(n + 1)})
                .limit(n)
                .toArray(int[][]::new);
    Maker<List<String>> search =
        (random, n) -> List.of(letters(random, n), letters(random, n / 2), letters(random, 1));

    assertThat(make(edges, "rising by one with rising by one plus 1", size))
        .isDeepEqualTo(
            IntStream.range(0, size).mapToObj(i -> new int[] {i, i + 1}).toArray(int[][]::new));
    assertThat(make(search, "all least with all least but the last", size))
        .containsExactly("a".repeat(size), "a".repeat(size / 2 - 1) + "z", "n");
  }

  @Test
  void singlesLieApartAndMaySetALength() {
    Maker<int[]> trip = (random, n) -> new int[] {random.nextInt(n), random.nextInt(n)};
    Maker<String> word = (random, n) -> letters(random, 1 + random.nextInt(n));
    Maker<String> thenOne = (random, n) -> letters(random, n) + letters(random, 1);

    assertThat(make(thenOne, "all least and a greatest value", 100))
        .isEqualTo("a".repeat(100) + "z");
    assertThat(make(trip, "rising", 10)).containsExactly(3, 6);
    assertThat(make(word, "all least but the last", 801)).isEqualTo("a".repeat(400) + "z");
  }

  private static String letters(Random random, int n) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < n; i++) {
      text.append((char) ('a' + random.nextInt(26)));
    }
    return text.toString();
  }

  @Test
  void aShuffleTakesTheOrderOfThePattern() {
    Maker<List<Integer>> shuffled =
        (random, n) -> {
          List<Integer> items = new ArrayList<>(IntStream.range(0, n).boxed().toList());
          Collections.shuffle(items, random);
          return items;
        };

    assertThat(make(shuffled, "rising", 500)).isSorted();
    assertThat(make(shuffled, "falling", 500)).isSortedAccordingTo(Collections.reverseOrder());
    assertThat(make(shuffled, "up then down", 6)).containsExactly(0, 2, 4, 5, 3, 1);
  }

  @Test
  void makersThatDrawUntilAValueIsNewStillEnd() {
    Generator<Integer> counts =
        Generator.<Integer>of(
                "a set",
                (random, n) -> {
                  Set<Integer> seen = new HashSet<>();
                  while (seen.size() < n) {
                    seen.add(random.nextInt(n));
                  }
                  return seen.size();
                })
            .and("a stream", (random, n) -> random.ints(0, n).distinct().limit(n).toArray().length)
            .shaped();

    assertThat(counts.families())
        .allSatisfy(family -> assertThat(family.maker().make(new Random(1), 40)).isEqualTo(40));
  }

  @Test
  void everyWayToDrawRisesWithinItsRange() {
    record Way(ToDoubleFunction<Random> draw, double least, double most) {}
    List<Way> ways =
        List.of(
            new Way(Random::nextInt, Integer.MIN_VALUE, Integer.MAX_VALUE),
            new Way(random -> random.nextInt(-3, 9), -3, 8),
            new Way(random -> (double) random.nextLong(), -0x1p63, 0x1p63),
            new Way(random -> (double) random.nextLong(7), 0, 6),
            new Way(random -> random.nextBoolean() ? 1 : 0, 0, 1),
            new Way(random -> (int) (10 * random.nextDouble()), 0, 9),
            new Way(random -> (int) random.nextFloat(2, 5), 2, 4),
            new Way(random -> Math.rint(random.nextGaussian(10, 2)), 2, 18),
            new Way(random -> (int) random.doubles(1, 0, 3).sum(), 0, 2),
            new Way(random -> (double) random.longs(5, 9).findFirst().orElseThrow(), 5, 8));
    for (Way way : ways) {
      Maker<double[]> maker =
          (random, n) ->
              IntStream.range(0, n).mapToDouble(i -> way.draw.applyAsDouble(random)).toArray();
      assertThat(make(maker, "rising", 100)).isSorted().startsWith(way.least).endsWith(way.most);
      for (Generator.Family<double[]> family : Generator.of("any", maker).shaped().families()) {
        assertThat(Arrays.stream(family.maker().make(new Random(2), 20)))
            .allMatch(value -> value >= way.least && value <= way.most, family.name());
      }
    }
  }

  @Test
  void noWayToDrawIsLeftToTheJdk() {
    Set<String> own = new HashSet<>();
    for (Method method : ShapedRandom.class.getDeclaredMethods()) {
      own.add(method.getName() + Arrays.toString(method.getParameterTypes()));
    }

    assertThat(RandomGenerator.class.getMethods())
        .filteredOn(method -> !Modifier.isStatic(method.getModifiers()))
        .filteredOn(method -> method.getName().matches("next.*|ints|longs|doubles"))
        .extracting(method -> method.getName() + Arrays.toString(method.getParameterTypes()))
        .isSubsetOf(own);
  }

  @Test
  void shapesAreLeftOutByName() {
    Generator<int[]> two = Generator.of("one", ARRAYS).and("two", ARRAYS).shaped();

    assertThat(names(two)).doesNotHaveDuplicates().hasSize(2 + 2 * Shapes.USUAL.size());
    assertThat(names(two.shaped())).isEqualTo(names(two));
    assertThat(names(two.without("one, rising")))
        .contains("two, rising")
        .hasSize(names(two).size() - 1);
    assertThat(names(two.without("rising"))).doesNotContain("one, rising", "two, rising");
    assertThatThrownBy(() -> two.without("sorted")).hasMessageContaining("is named sorted");
  }

  private static List<String> names(Generator<?> generator) {
    return generator.families().stream().map(Generator.Family::name).toList();
  }
}
