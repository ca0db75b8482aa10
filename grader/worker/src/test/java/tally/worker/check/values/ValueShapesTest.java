package tally.worker.check.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import tally.api.Source;
import tally.api.values.ValueCopy;
import tally.protocol.job.ExpectedValue;

/** Copying, comparing and writing values of awkward shapes. */
class ValueShapesTest {
  private static final ValueComparer COMPARER = new ValueComparer(type -> false, doubt -> {});

  static final class Vertex {
    int label;
    final Set<Vertex> neighbours = new HashSet<>();
  }

  static final class Shelf {
    final List<Integer> items = new ArrayList<>();
    final List<Integer> view = Collections.unmodifiableList(items);
  }

  record Loop(List<Object> parts) {}

  private static String difference(Object actual, Object expected) {
    return COMPARER.difference(actual, COMPARER.describe(expected, 1000).expected());
  }

  private static Vertex graph(long seed, boolean extraEdge) {
    Random random = new Random(seed);
    List<Vertex> vertices = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      vertices.add(new Vertex());
      vertices.get(i).label = random.nextInt(3);
    }
    for (int i = 0; i < 12; i++) {
      vertices.get(i).neighbours.add(vertices.get((i + 1) % 12));
      vertices.get(i).neighbours.add(vertices.get((i + 1 + random.nextInt(11)) % 12));
    }
    if (extraEdge) {
      vertices.get(7).neighbours.add(vertices.get(7));
    }
    return vertices.get(0);
  }

  @Test
  void graphsOfHashSetsCompareAlikeInAnyOrderOfIteration() {
    for (long seed = 0; seed < 50; seed++) {
      Vertex graph = graph(seed, false);
      assertThat(difference(graph(seed, false), graph)).isNull();
      assertThat(difference(ValueCopy.of(graph).value(), graph)).isNull();
      assertThat(difference(graph(seed, true), graph)).isNotNull();
    }
  }

  @Test
  void aCopyOfTheJdksTypesSharesNothingThatCanChange() {
    PriorityQueue<Integer> heap = new PriorityQueue<>(Comparator.reverseOrder());
    heap.addAll(List.of(1, 3, 2));
    record All(
        PriorityQueue<Integer> heap,
        BitSet bits,
        StringBuilder text,
        Optional<int[]> maybe,
        Map.Entry<String, int[]> entry,
        Map<String, ArrayDeque<Integer>> map,
        AtomicInteger count) {}
    All all =
        new All(
            heap,
            new BitSet(),
            new StringBuilder("a"),
            Optional.of(new int[1]),
            Map.entry("k", new int[1]),
            new TreeMap<>(Map.of("k", new ArrayDeque<>(List.of(1)))),
            new AtomicInteger());
    long before = ValueComparer.digest(all);
    List<Consumer<All>> changes =
        List.of(
            it -> assertThat(it.heap().poll()).isEqualTo(3),
            it -> it.bits().set(70),
            it -> it.text().append('b'),
            it -> it.maybe().orElseThrow()[0]++,
            it -> it.entry().getValue()[0]++,
            it -> it.map().get("k").clear(),
            it -> it.count().incrementAndGet());
    for (var change : changes) {
      All copy = ValueCopy.of(all).value();
      assertThat(COMPARER.isChanged(all, copy)).isFalse();
      change.accept(copy);
      assertThat(COMPARER.isChanged(all, copy)).isTrue();
      assertThat(ValueComparer.digest(all)).isEqualTo(before);
    }
  }

  @Test
  void aCopyKeepsSharingCyclesAndViews() {
    int[] row = {1};
    int[][] rows = ValueCopy.of(new int[][] {row, row}).value();
    assertThat(rows[0]).isSameAs(rows[1]).isNotSameAs(row);

    Loop loop = new Loop(new ArrayList<>());
    loop.parts().add(loop);
    Loop copy = ValueCopy.of(loop).value();
    assertThat(copy != loop && copy.parts().get(0) == copy).isTrue();

    Shelf shelf = ValueCopy.of(new Shelf()).value();
    shelf.items.add(5);
    assertThat(shelf.view).containsExactly(5);
    assertThatThrownBy(shelf.view::clear).isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void heapsAreEqualWhenTheyGiveTheSameItemsInTheSameOrder() {
    PriorityQueue<Integer> largestFirst = new PriorityQueue<>(Comparator.reverseOrder());
    largestFirst.addAll(List.of(1, 2, 3));
    PriorityQueue<Integer> heap = new PriorityQueue<>(List.of(1, 2, 3));
    assertThat(difference(new PriorityQueue<>(List.of(1, 3, 2)), heap)).isNull();
    assertThat(difference(largestFirst, heap)).isNotNull();
  }

  record Link(Link next) {}

  @Test
  void noMoreObjectsAreTakenApartThanTheHeapHasRoomFor() {
    Link chain = null;
    for (int i = 0; i < 50_000; i++) {
      chain = new Link(chain);
    }
    ValueReader reader = new LooseReader(type -> false);
    reader.keepWithin(8 << 20);

    assertThat(new ValueGraph(chain, reader).nodes()).hasSize(10_000);
    assertThat(reader.unreadable()).startsWith("more than 10,000 objects like Link");
  }

  record Point(double x, float y) {}

  static final class Weighed {
    final Set<Weighed> neighbours = new HashSet<>();
    double weight;

    @Override
    public String toString() {
      return "weighs " + weight;
    }
  }

  private static Weighed ring(double factor) {
    Weighed hub = new Weighed();
    for (int i = 1; i < 9; i++) {
      Weighed spoke = new Weighed();
      spoke.weight = i * factor;
      spoke.neighbours.add(hub);
      hub.neighbours.add(spoke);
    }
    return hub;
  }

  @Test
  void anErrorIsAllowedInEveryReal() {
    ValueComparer tolerant = COMPARER.within(1e-4);
    List<DoubleFunction<Object>> shapes =
        List.of(
            x -> x,
            x -> (float) x,
            OptionalDouble::of,
            x -> new double[][] {{1, -x}, {Double.POSITIVE_INFINITY, Double.NaN, 0}},
            x -> new float[] {(float) x, 2},
            x -> List.of("a", Optional.of(x)),
            x -> Map.of("a", x, "b", 2 * x, "c", 3 * x),
            x -> Map.of(x, "a", 2 * x, "a", 3 * x, "b"),
            x -> Set.of(new Point(x, 1), new Point(1, 2), new Point(2 - x, 3), new Point(2, 1)),
            ValueShapesTest::ring);
    for (DoubleFunction<Object> shape : shapes) {
      ExpectedValue expected = tolerant.describe(shape.apply(1), 100).expected();
      Object near = shape.apply(1.00005);
      long before = ValueComparer.digest(near);
      assertThat(tolerant.difference(near, expected)).as(expected.text()).isNull();
      assertThat(ValueComparer.digest(near)).isEqualTo(before);
      assertThat(tolerant.isSame(shape.apply(0.99995), expected)).as(expected.text()).isTrue();
      assertThat(tolerant.difference(shape.apply(1.0002), expected)).isNotNull();
    }
    ExpectedValue three =
        tolerant.describe(new double[] {1, 2, Double.POSITIVE_INFINITY}, 100).expected();
    assertThat(tolerant.difference(new double[] {1.00001, 2.5, 3}, three))
        .isEqualTo("The first difference is at [1]: 2.5, expected 2.0.");
    assertThat(tolerant.isSame(new double[] {1, 2, 3}, three)).isFalse();
  }

  @Test
  void aDifferenceIsPlaced() {
    assertThat(difference(Set.of(1, 2), Set.of(1, 2, 3))).isEqualTo("It lacks 3.");
    assertThat(difference(Set.of(1, 2, 3), Set.of(1, 2)))
        .isEqualTo("It holds 3, which it should not.");
    assertThat(difference(Map.of("a", List.of(1)), Map.of("a", List.of(2))))
        .isEqualTo("The first difference is at .get(\"a\")[0]: 1, expected 2.");
    assertThat(difference(List.of(List.of(1)), List.of(List.of(1, 2))))
        .isEqualTo("Its part [0] has 1 item, expected 2.");
    assertThat(difference("a".repeat(100) + "b", "a".repeat(100) + "c"))
        .isEqualTo("The first difference is at .substring(100): \"b\", expected \"c\".");
  }

  @Test
  void valuesAreWrittenAsJavaThatMakesChangeableOnes() {
    Map<String, Integer> inOrder = new LinkedHashMap<>();
    inOrder.put("b", 1);
    inOrder.put("a", 2);
    assertThat(Source.of(List.of(2, 1))).isEqualTo("new ArrayList<>(List.of(2, 1))");
    assertThat(Source.of(Arrays.asList(2, null)))
        .isEqualTo("new ArrayList<>(Arrays.asList(2, null))");
    assertThat(Source.of(new HashMap<>(Map.of('a', (byte) 1))))
        .isEqualTo("new HashMap<>(Map.of('a', (byte) 1))");
    assertThat(Source.of(inOrder))
        .isEqualTo("new LinkedHashMap<>() {{ put(\"b\", 1); put(\"a\", 2); }}");
    assertThat(Source.call("f", Optional.of(BigDecimal.ONE), LocalDate.of(2024, 1, 2)))
        .isEqualTo("f(Optional.of(new BigDecimal(\"1\")), LocalDate.parse(\"2024-01-02\"))");
    assertThat(Source.call("f", (Object[]) new String[] {"a"}))
        .isEqualTo("f(new String[] {\"a\"})");
  }
}
