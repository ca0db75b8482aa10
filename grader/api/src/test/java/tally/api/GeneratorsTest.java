package tally.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static tally.api.Generators.GraphTrait.ACYCLIC;
import static tally.api.Generators.GraphTrait.CONNECTED;
import static tally.api.Generators.GraphTrait.UNDIRECTED;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tally.api.Generators.Graph;
import tally.api.Generators.GraphTrait;

/** Every family of every generator keeps the generator's promise, at every size. */
class GeneratorsTest {
  private static final int[] SIZES = {0, 1, 2, 3, 4, 7, 30};

  static final class Link {
    long value;
    Link next;
    Link prev;
  }

  record Fork<T>(Fork<T> left, T key, Fork<T> right) {}

  private static <I> void assertAlways(Generator<I> generator, BiPredicate<I, Integer> promise) {
    assertThat(generator.families()).extracting(Generator.Family::name).doesNotHaveDuplicates();
    for (Generator.Family<I> family : generator.families()) {
      for (int n : SIZES) {
        I input = family.maker().make(new Random(n), n);
        if (!promise.test(input, n)) {
          throw new AssertionError(family.name() + " at " + n + ": " + Source.of(input));
        }
      }
    }
  }

  private static <I> I make(Generator<I> generator, String family, int n) {
    return generator.only(family).families().get(0).maker().make(new Random(1), n);
  }

  private static boolean within(int[] values, int n, int least, int most) {
    return values.length == n && Arrays.stream(values).allMatch(v -> v >= least && v <= most);
  }

  private static boolean rises(int[] values, int leastStep) {
    return IntStream.range(1, values.length)
        .allMatch(i -> (long) values[i] - values[i - 1] >= leastStep);
  }

  @Test
  void numbersAndArraysKeepToTheirRange() {
    int[][] ranges = {{5, 5}, {0, 1}, {-40, -9}, {1, 1000}, {Integer.MIN_VALUE, Integer.MAX_VALUE}};
    for (int[] range : ranges) {
      int least = range[0];
      int most = range[1];
      assertAlways(Generators.ints(least, most), (v, n) -> v >= least && v <= most);
      assertAlways(Generators.doubles(least, most), (v, n) -> v >= least && v <= most);
      assertAlways(Generators.intArrays(least, most), (a, n) -> within(a, n, least, most));
      assertAlways(
          Generators.sortedIntArrays(least, most),
          (a, n) -> within(a, n, least, most) && rises(a, 0));
      assertAlways(
          Generators.points(least, most),
          (a, n) -> a.length == n && Stream.of(a).allMatch(p -> within(p, 2, least, most)));
      assertAlways(
          Generators.grids(least, most),
          (a, n) -> a.length == n && Stream.of(a).allMatch(row -> within(row, n, least, most)));
    }
    assertAlways(
        Generators.longArrays(1, Long.MAX_VALUE),
        (a, n) -> a.length == n && Arrays.stream(a).allMatch(v -> v > 0));
    assertAlways(Generators.longArrays(Long.MIN_VALUE, Long.MAX_VALUE), (a, n) -> a.length == n);
    assertAlways(Generators.intsNearN(), (v, n) -> v <= n && v >= n / 4);
    assertAlways(Generators.bigIntegers(), (v, n) -> v.bitLength() == n);
    assertAlways(Generators.bySize(n -> Generators.intArrays(0, n)), (a, n) -> within(a, n, 0, n));
  }

  @Test
  void distinctValuesNeverRepeat() {
    assertAlways(
        Generators.distinctIntArrays(1, 30),
        (a, n) -> within(a, n, 1, 30) && Arrays.stream(a).distinct().count() == n);
    assertAlways(
        Generators.permutations(),
        (a, n) -> within(a, n, 0, n - 1) && Arrays.stream(a).distinct().count() == n);
    assertThatThrownBy(() -> make(Generators.distinctIntArrays(1, 3), "random", 4))
        .hasMessage("There are not 4 distinct values from 1 to 3");
  }

  @Test
  void intervalsStartBeforeTheyEnd() {
    for (int most : new int[] {1, 20, Integer.MAX_VALUE}) {
      assertAlways(
          Generators.intervals(0, most),
          (a, n) ->
              a.length == n && Stream.of(a).allMatch(p -> within(p, 2, 0, most) && rises(p, 1)));
    }
  }

  @Test
  void stringsKeepToTheirAlphabet() {
    assertAlways(Generators.strings("xy"), (text, n) -> text.matches("[xy]{" + n + "}"));
    assertAlways(Generators.strings("😀"), (text, n) -> text.equals("😀".repeat(n)));
    assertAlways(
        Generators.balancedBrackets("()[]"), (text, n) -> text.length() == 2 * n && balances(text));
    assertThat(make(Generators.strings(), "a Fibonacci word", 8)).isEqualTo("abaababa");
    assertThat(balances(make(Generators.brackets("()[]"), "one wrong bracket", 9))).isFalse();
  }

  private static boolean balances(String text) {
    String shorter = text.replace("()", "").replace("[]", "");
    return text.isEmpty() || (!shorter.equals(text) && balances(shorter));
  }

  @Test
  void nodesAreMadeOfTheGivenClass() {
    Link head =
        make(Generators.linkedLists(Link.class, Generators.permutations()), "random, falling", 3);

    assertThat(List.of(head.value, head.next.value, head.next.next.value))
        .containsExactly(2L, 1L, 0L);
    assertThat(head.next.prev).isSameAs(head);
    assertAlways(
        Generators.searchTrees(Fork.class, 0, 99),
        (tree, n) -> keys(tree).count() == n && rises(keys(tree).toArray(), 1));
    assertAlways(
        Generators.parentArrays(),
        (a, n) -> IntStream.range(0, n).allMatch(i -> a[i] < i && (a[i] >= 0 || i == 0)));
    assertThatThrownBy(() -> Generators.binaryTrees(Link.class, 0, 1))
        .hasMessageContaining("two fields of its own type");
  }

  private static IntStream keys(Fork<?> tree) {
    return tree == null
        ? IntStream.empty()
        : IntStream.concat(
            IntStream.concat(keys(tree.left), IntStream.of((Integer) tree.key)), keys(tree.right));
  }

  @Test
  void graphsHaveTheirTraits() {
    for (int choice = 0; choice < 8; choice++) {
      int bits = choice;
      List<GraphTrait> traits =
          Stream.of(GraphTrait.values()).filter(it -> (bits >> it.ordinal() & 1) == 1).toList();
      assertAlways(
          Generators.weightedGraphs(3, 50, traits.toArray(GraphTrait[]::new)),
          (graph, n) ->
              graph.vertices() == n
                  && graph.directed() != traits.contains(UNDIRECTED)
                  && graph.edges().length <= 3 * n
                  && Stream.of(graph.edges()).allMatch(edge -> edge[2] >= 3 && edge[2] <= 50)
                  && isSimple(graph)
                  && (!traits.contains(CONNECTED) || n == 0 || reached(graph, 0).size() == n)
                  && (!traits.contains(ACYCLIC) || isAcyclic(graph)));
    }
  }

  private static boolean isSimple(Graph graph) {
    List<List<Integer>> lists = graph.neighbours();
    return IntStream.range(0, graph.vertices())
        .allMatch(
            v ->
                !lists.get(v).contains(v)
                    && Set.copyOf(lists.get(v)).size() == lists.get(v).size());
  }

  private static Set<Integer> reached(Graph graph, int from) {
    List<List<Integer>> lists = graph.neighbours();
    Set<Integer> seen = new HashSet<>(List.of(from));
    for (Deque<Integer> open = new ArrayDeque<>(seen); !open.isEmpty(); ) {
      lists.get(open.pop()).stream().filter(seen::add).forEach(open::add);
    }
    return seen;
  }

  private static boolean isAcyclic(Graph graph) {
    List<Set<Integer>> reach = new ArrayList<>();
    IntStream.range(0, graph.vertices()).forEach(v -> reach.add(reached(graph, v)));
    return graph.directed()
        ? Stream.of(graph.edges()).noneMatch(edge -> reach.get(edge[1]).contains(edge[0]))
        : graph.edges().length == graph.vertices() - Set.copyOf(reach).size();
  }

  @Test
  void shapesSpanCombinedArguments() {
    Generator<String> search =
        Generators.combine(
            Generators.strings(), Generators.strings().sized(n -> n / 2), (a, b) -> a + " " + b);
    Generator<String> ranks =
        Generators.strings().with((random, text) -> text + random.nextInt(text.length()));

    assertThat(make(search, "random, all least with all least but the last", 6))
        .isEqualTo("aaaaaa aaz");
    assertThat(make(ranks, "random, all least and a greatest value", 4)).isEqualTo("aaaa3");
    assertThat(
            make(
                Generators.arraysOf(double[].class, Generators.doubles(0, 1)), "random, rising", 3))
        .containsExactly(0, 0.5, 1);
  }

  @Test
  void combiningShapesNothingThatItsAuthorDidNot() {
    Generator<int[]> plain = Generator.of("random", (random, n) -> random.ints(n).toArray());
    Generator<int[]> both =
        Generators.combine(plain, Generators.strings().without("rising"), (a, b) -> a);

    assertThat(make(both, "random, all equal", 20)).doesNotHaveDuplicates();
    assertThat(both.families()).extracting(Generator.Family::name).doesNotContain("random, rising");
  }
}
