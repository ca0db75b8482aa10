package tally.api;

import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tally.api.kinds.Graphs;
import tally.api.kinds.Grids;
import tally.api.kinds.Kind;
import tally.api.kinds.NodeType;
import tally.api.kinds.Numbers;
import tally.api.kinds.Pairs;
import tally.api.kinds.Range;
import tally.api.kinds.Sequences;
import tally.api.kinds.Texts;
import tally.api.kinds.Trees;
import tally.api.shapes.Adversary;

/**
 * Ready-made generators. Each has a family named "random", its {@linkplain Generator#shaped
 * shapes}, and the known hard cases of its kind. A range includes both its ends.
 */
public final class Generators {
  /** Any size would do to learn the families' names. */
  private static final int SAMPLE_SIZE = 16;

  private Generators() {}

  /** What every graph of a generator is. Without any, graphs are directed and may have cycles. */
  public enum GraphTrait {
    UNDIRECTED,
    /** Every vertex can be reached from vertex 0. */
    CONNECTED,
    /** With {@link #UNDIRECTED} a forest, and with {@link #CONNECTED} too a tree. */
    ACYCLIC
  }

  /**
   * A graph on the vertices from 0, with no loop and no edge twice.
   *
   * @param edges each is {from, to}, or {from, to, weight} in a weighted graph
   */
  @SuppressWarnings("ArrayRecordComponent") // Tally copies and compares inputs deeply.
  public record Graph(int vertices, int[][] edges, boolean directed) {
    /** For each vertex, those that its edges lead to. An undirected edge leads both ways. */
    public List<List<Integer>> neighbours() {
      List<List<Integer>> lists = new ArrayList<>();
      IntStream.range(0, vertices).forEach(vertex -> lists.add(new ArrayList<>()));
      for (int[] edge : edges) {
        lists.get(edge[0]).add(edge[1]);
        if (!directed) {
          lists.get(edge[1]).add(edge[0]);
        }
      }
      return lists;
    }
  }

  /** An item for a solution that takes any {@code Comparable}. */
  public record Item(int value) implements Comparable<Item> {
    @Override
    public int compareTo(Item other) {
      int[] opposed = Adversary.valuesOf(value, other.value);
      return opposed == null
          ? Integer.compare(value, other.value)
          : Integer.compare(opposed[0], opposed[1]);
    }
  }

  /** One int, whatever the size. */
  public static Generator<Integer> ints(int least, int most) {
    return of(Numbers.in(new Range(least, most)).map(Long::intValue));
  }

  public static Generator<Long> longs(long least, long most) {
    return of(Numbers.in(new Range(least, most)));
  }

  public static Generator<Double> doubles(double least, double most) {
    if (!(least <= most) || Double.isInfinite(least) || Double.isInfinite(most)) {
      throw new IllegalArgumentException("No finite range runs from " + least + " to " + most);
    }
    int steps = 1 << 30;
    return ints(0, steps)
        .map(step -> (double) step / steps)
        .map(share -> Math.max(least, Math.min(most, least * (1 - share) + most * share)));
  }

  /** An int from about n / 2 to n, for a cost that depends on the number's value. */
  public static Generator<Integer> intsNearN() {
    return of(Numbers.nearSize());
  }

  /** A number of exactly n bits. */
  public static Generator<BigInteger> bigIntegers() {
    return of(Numbers.ofBits());
  }

  /** One of these values, whatever the size. */
  public static <T> Generator<T> oneOf(List<T> values) {
    List<T> all = List.copyOf(values);
    if (all.isEmpty()) {
      throw new IllegalArgumentException("There are no values to choose from");
    }
    return of(Kind.of((random, n) -> all.get(random.nextInt(all.size()))));
  }

  /** Arrays of n ints of any value, so their sums and differences may overflow. */
  public static Generator<int[]> intArrays() {
    return intArrays(Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  public static Generator<int[]> intArrays(int least, int most) {
    return of(Sequences.in(new Range(least, most)).map(Sequences::narrowed));
  }

  public static Generator<long[]> longArrays(long least, long most) {
    return of(Sequences.in(new Range(least, most)));
  }

  /** Arrays that never fall. Values may repeat. */
  public static Generator<int[]> sortedIntArrays(int least, int most) {
    return of(Sequences.sorted(new Range(least, most)).map(Sequences::narrowed));
  }

  /** Arrays in which no value repeats. The range must hold n values. */
  public static Generator<int[]> distinctIntArrays(int least, int most) {
    return of(Sequences.distinct(new Range(least, most)).map(Sequences::narrowed));
  }

  /** The numbers from 0 to n - 1, in some order. */
  public static Generator<int[]> permutations() {
    return of(Sequences.permutations());
  }

  /**
   * Arrays for a solution that only compares, by a {@link Probe#comparator}. On a ladder, an
   * adversary then finds the order that is worst for that solution.
   */
  public static Generator<Integer[]> comparedIntegers() {
    return of(Sequences.compared().map(a -> Arrays.stream(a).boxed().toArray(Integer[]::new)));
  }

  /** Like {@link #comparedIntegers}, for a solution that calls {@code compareTo}. */
  public static Generator<Item[]> comparedItems() {
    return of(
        Sequences.compared().map(a -> Arrays.stream(a).mapToObj(Item::new).toArray(Item[]::new)));
  }

  /** Lists of n items. Each item has size n too, unless its generator is {@code sized}. */
  public static <T> Generator<List<T>> listsOf(Generator<T> items) {
    return items.remade(
        item ->
            (random, n) -> {
              List<T> list = new ArrayList<>();
              for (int i = 0; i < n; i++) {
                list.add(item.make(random, n));
              }
              return list;
            });
  }

  /**
   * Like {@link #listsOf}, for any type of array: {@code arraysOf(double[].class, doubles(0, 1))}.
   */
  public static <A> Generator<A> arraysOf(Class<A> type, Generator<?> items) {
    if (!type.isArray()) {
      throw new IllegalArgumentException(type.getSimpleName() + " is not a type of array");
    }
    return listsOf(items)
        .map(
            list -> {
              Object array = Array.newInstance(type.getComponentType(), list.size());
              IntStream.range(0, list.size()).forEach(i -> Array.set(array, i, list.get(i)));
              return type.cast(array);
            });
  }

  /** Strings of n letters from a to z. */
  public static Generator<String> strings() {
    return strings("abcdefghijklmnopqrstuvwxyz");
  }

  public static Generator<String> strings(String alphabet) {
    return of(Texts.over(alphabet));
  }

  /** Strings of n pairs of brackets that match: {@code balancedBrackets("()[]")}. */
  public static Generator<String> balancedBrackets(String pairs) {
    return of(Texts.balanced(pairs));
  }

  /** Balanced strings of brackets, and near misses. */
  public static Generator<String> brackets(String pairs) {
    return of(Texts.nearlyBalanced(pairs));
  }

  /** Grids of n rows and n columns. */
  public static Generator<int[][]> grids(int least, int most) {
    return of(Grids.in(new Range(least, most)));
  }

  /** n pairs {start, end}, each with start less than end. */
  public static Generator<int[][]> intervals(int least, int most) {
    return of(Pairs.intervals(new Range(least, most)));
  }

  /** n pairs {x, y}. Two may coincide. */
  public static Generator<int[][]> points(int least, int most) {
    return of(Pairs.points(new Range(least, most)));
  }

  /**
   * Linked lists that hold these values. The class needs a field for the value, and one of its own
   * type. A further one named {@code prev} is set too. An empty list is null.
   */
  @SuppressWarnings("NullAway") // As the comment says.
  public static <N> Generator<N> linkedLists(Class<N> node, Generator<int[]> values) {
    return values.map(NodeType.of(node, 1)::list);
  }

  /**
   * Binary trees of n nodes. The class needs a field for the value, and two of its own type, the
   * left one first. A further one named {@code parent} is set too. An empty tree is null.
   */
  public static <N> Generator<N> binaryTrees(Class<N> node, int least, int most) {
    return trees(node, Trees.binary(new Range(least, most)));
  }

  /** Like {@link #binaryTrees}, with distinct values that rise from left to right. */
  public static <N> Generator<N> searchTrees(Class<N> node, int least, int most) {
    return trees(node, Trees.search(new Range(least, most)));
  }

  /**
   * Rooted trees, as each node's parent. The root is 0, with -1, and a parent is below its child.
   */
  public static Generator<int[]> parentArrays() {
    return of(Trees.parents());
  }

  /** Graphs of n vertices and at most 3n edges. */
  public static Generator<Graph> graphs(GraphTrait... traits) {
    return weightedGraphs(1, 1, traits)
        .map(
            graph ->
                new Graph(
                    graph.vertices,
                    Arrays.stream(graph.edges)
                        .map(it -> Arrays.copyOf(it, 2))
                        .toArray(int[][]::new),
                    graph.directed));
  }

  /** Like {@link #graphs}. The hardest cases need weights of up to 4n. */
  public static Generator<Graph> weightedGraphs(int least, int most, GraphTrait... traits) {
    List<GraphTrait> all = List.of(traits);
    Graphs graphs =
        new Graphs(
            new Range(least, most),
            !all.contains(GraphTrait.UNDIRECTED),
            all.contains(GraphTrait.CONNECTED),
            all.contains(GraphTrait.ACYCLIC));
    return of(graphs.kind().map(it -> new Graph(it.vertices(), it.edges(), graphs.isDirected())));
  }

  /** For a range that depends on the size: {@code bySize(n -> intArrays(0, n))}. */
  public static <I> Generator<I> bySize(IntFunction<Generator<I>> generator) {
    List<Generator.Family<I>> families = new ArrayList<>();
    for (Generator.Family<I> sample : generator.apply(SAMPLE_SIZE).families()) {
      families.add(
          RecipeMaker.like(
              sample,
              (random, n) ->
                  RecipeMaker.unshaped(generator.apply(n).family(sample.name())).make(random, n)));
    }
    return new Generator<>(List.copyOf(families), null);
  }

  /** Two arguments: {@code combine(strings(), strings().sized(n -> n / 2), Search::new)}. */
  @SuppressWarnings({"unchecked", "NullAway"}) // Each is what its generator made.
  public static <A, B, I> Generator<I> combine(
      Generator<A> first, Generator<B> second, BiFunction<A, B, I> input) {
    return combine(List.of(first, second)).map(it -> input.apply((A) it.get(0), (B) it.get(1)));
  }

  /** Any number of arguments, as a list with one from each generator. */
  public static Generator<List<@Nullable Object>> combine(List<? extends Generator<?>> arguments) {
    return Arguments.of(arguments);
  }

  @SuppressWarnings("NullAway") // An empty tree is null.
  private static <N> Generator<N> trees(Class<N> node, Kind<Trees.Binary> kind) {
    NodeType<N> type = NodeType.of(node, 2);
    return of(kind).map(tree -> tree.build(type));
  }

  private static <I> Generator<I> of(Kind<I> kind) {
    List<Generator.Family<I>> families = new ArrayList<>();
    families.add(new Generator.Family<>("random", kind.random()::make));
    kind.hardCases().forEach(hardCase -> families.add(RecipeMaker.family(hardCase)));
    return new Generator<>(families, null).shaped();
  }
}
