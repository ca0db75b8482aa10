import java.util.Arrays;

/** Looks at every vertex to find the nearest. */
public class Dijkstra {
  public static long[] distances(Graph g, int source) {
    long[] distance = new long[g.vertexCount()];
    Arrays.fill(distance, Long.MAX_VALUE);
    distance[source] = 0;
    boolean[] done = new boolean[distance.length];
    while (true) {
      int v = -1;
      for (int w = 0; w < distance.length; w++) {
        if (!done[w] && distance[w] != Long.MAX_VALUE && (v < 0 || distance[w] < distance[v])) v = w;
      }
      if (v < 0) return distance;
      done[v] = true;
      for (Edge edge : g.edgesFrom(v)) {
        distance[edge.to()] = Math.min(distance[edge.to()], distance[v] + edge.weight());
      }
    }
  }
}
