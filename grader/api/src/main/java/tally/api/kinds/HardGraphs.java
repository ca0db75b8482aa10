package tally.api.kinds;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The classic hard graphs, as edges {from, to, weight}. Each edge leads to a higher vertex, and
 * every vertex can be reached from 0, so they serve as connected and as acyclic graphs.
 */
final class HardGraphs {
  private HardGraphs() {}

  /** Weights rise along the list. A vertex that is its own parent is joined to none before it. */
  static List<int[]> tree(int n, IntUnaryOperator parent) {
    return IntStream.range(1, n).mapToObj(i -> new int[] {parent.applyAsInt(i), i, i}).toList();
  }

  /** The number of shortest paths doubles at every third vertex. */
  static List<int[]> diamonds(int n) {
    List<int[]> edges = new ArrayList<>();
    for (int v = 1; v < n; v++) {
      edges.add(new int[] {v % 3 == 0 ? v - 2 : v - v % 3, v, 1});
      if (v % 3 == 0) {
        edges.add(new int[] {v - 1, v, 1});
      }
    }
    return edges;
  }

  static List<int[]> lattice(int n) {
    int width = (int) Math.ceil(Math.sqrt(n));
    List<int[]> edges = new ArrayList<>();
    for (int v = 1; v < n; v++) {
      if (v % width > 0) {
        edges.add(new int[] {v - 1, v, 1});
      }
      if (v >= width) {
        edges.add(new int[] {v - width, v, 1});
      }
    }
    return edges;
  }

  /**
   * Every vertex is queued at once, and then lowered through vertex 1, which turns their order
   * round. They lead on to one another, so a key that was not lowered gives a wrong distance.
   */
  static List<int[]> hub(int n) {
    List<int[]> edges = new ArrayList<>(tree(Math.min(n, 2), i -> 0));
    for (int v = 2; v < n; v++) {
      edges.add(new int[] {0, v, 4 * n - v});
      edges.add(new int[] {1, v, 2 * v});
      if (v > 2) {
        edges.add(new int[] {v - 1, v, 1});
      }
    }
    return edges;
  }

  /**
   * A row of small detours, each wrong for a queue that keeps a stale key. It needs few weights.
   */
  static List<int[]> detours(int n) {
    int[][] detour = {{0, 1, 1}, {0, 2, 8}, {0, 3, 5}, {1, 2, 1}, {2, 3, 1}, {3, 4, 1}};
    List<int[]> edges = new ArrayList<>();
    for (int start = 0; start < n; start += 4) {
      for (int[] edge : detour) {
        if (start + edge[1] < n) {
          edges.add(new int[] {start + edge[0], start + edge[1], edge[2]});
        }
      }
    }
    return edges;
  }

  /** Half the vertices lower one hub in turn, and the other half hang from it. */
  static List<int[]> loweredHub(int n) {
    int hub = n / 2;
    List<int[]> edges = new ArrayList<>();
    for (int v = 0; v < hub; v++) {
      edges.add(new int[] {v, hub, 2 * (hub - v)});
      if (v + 1 < hub) {
        edges.add(new int[] {v, v + 1, 1});
      }
    }
    for (int v = hub + 1; v < n; v++) {
      edges.add(new int[] {hub, v, 2 * n});
    }
    return edges;
  }

  /** A plain queue meets the far end of a path first, and improves it once for each vertex. */
  static List<int[]> falseShortcuts(int n) {
    List<int[]> edges = new ArrayList<>();
    for (int v = n - 1; v > 0; v--) {
      edges.add(new int[] {v - 1, v, 1});
      if (v > 1) {
        edges.add(new int[] {0, v, 2 * v});
      }
    }
    return edges;
  }

  /** All pairs among the first 2√n vertices, and a path through the rest. */
  static List<int[]> alwaysLowering(int n) {
    int core = Math.min(n, (int) (2 * Math.sqrt(n)));
    List<int[]> edges = new ArrayList<>();
    for (int from = 0; from < n - 1; from++) {
      for (int to = Math.max(core - 1, from + 1); to > from; to--) {
        edges.add(new int[] {from, to, 2 * (to - from) - 1});
      }
    }
    return edges;
  }

  /** Vertex 0's set is put under each other vertex in turn, unless unions go by size. */
  static List<int[]> unionChain(int n) {
    return tree(n, i -> 0);
  }

  /**
   * Light edges join a path into one long chain of unions, and heavy ones then look up each vertex.
   *
   * @param fromTheEnd whether it is for a union that puts an edge's second set under its first
   */
  static List<int[]> chainThenLookUps(int n, boolean fromTheEnd) {
    List<int[]> edges = new ArrayList<>();
    for (int i = 0; i + 1 < n; i++) {
      int from = fromTheEnd ? n - 2 - i : i;
      edges.add(new int[] {from, from + 1, edges.size() + 1});
    }
    for (int i = 0; i + 2 < n; i++) {
      edges.add(new int[] {fromTheEnd ? 0 : i, fromTheEnd ? n - 1 - i : n - 1, edges.size() + 1});
    }
    return edges;
  }

  /** Joins sets of equal size, which is the worst case for unions by size. */
  static List<int[]> binomial(int n) {
    List<int[]> edges = new ArrayList<>();
    for (int size = 1; size < n; size *= 2) {
      for (int start = 0; start + size < n; start += 2 * size) {
        edges.add(new int[] {start, start + size, edges.size() + 1});
      }
    }
    return edges;
  }
}
