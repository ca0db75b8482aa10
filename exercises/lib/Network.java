package tally.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import tally.api.Generator;
import tally.api.Generators;
import tally.api.Generators.GraphTrait;
import tally.reference.Edge;

/** A graph of n vertices as a list of edges, with the vertex that paths start from. */
public record Network(int n, List<Edge> edges, int source) {
  /** A graph whose edges are written as from, to, weight, from, to, weight and so on. */
  public static Network of(int n, int source, int... triples) {
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i < triples.length; i += 3) {
      edges.add(new Edge(triples[i], triples[i + 1], triples[i + 2]));
    }
    return new Network(n, edges, source);
  }

  /** Graphs of every shape, with paths from vertex 0. None has a loop, or an edge twice. */
  public static Generator<Network> weighing(int lightest, int heaviest, GraphTrait... traits) {
    return Generators.weightedGraphs(lightest, heaviest, traits)
        .map(
            graph ->
                of(
                    graph.vertices(),
                    0,
                    Arrays.stream(graph.edges()).flatMapToInt(Arrays::stream).toArray()));
  }

  /** The same graph with its vertices in a random order. Its edges keep their order. */
  public Network renumbered(Random random) {
    List<Integer> name = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    Collections.shuffle(name, random);
    List<Edge> renamed = new ArrayList<>(edges);
    renamed.replaceAll(edge -> new Edge(name.get(edge.from()), name.get(edge.to()), edge.weight()));
    return new Network(n, renamed, name.get(source));
  }
}
