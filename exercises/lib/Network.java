package tally.checks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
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

  /**
   * A random tree from the source to every vertex, and up to {@code extra} more edges. No two edges
   * join the same vertices, and the weights are from 1 to {@code heaviest}.
   */
  public static Network connected(Random random, int n, int extra, int heaviest) {
    List<Edge> edges = new ArrayList<>();
    Set<Long> joined = new HashSet<>();
    for (int i = 1; i < n + extra; i++) {
      int to = i < n ? i : random.nextInt(n);
      int from = random.nextInt(Math.min(i, n));
      if (from != to && joined.add((long) Math.min(from, to) * n + Math.max(from, to))) {
        edges.add(new Edge(from, to, 1 + random.nextInt(heaviest)));
      }
    }
    Collections.shuffle(edges, random);
    return new Network(n, edges, 0).renumbered(random);
  }

  /** About n edges anywhere, so that some vertices are usually out of reach. */
  public static Network scattered(Random random, int n, int lightest) {
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      edges.add(new Edge(random.nextInt(n), random.nextInt(n), random.nextInt(lightest, 10)));
    }
    return new Network(n, edges, random.nextInt(n));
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
