public class Dijkstra {
  /** The distance from the source to each vertex, or Long.MAX_VALUE where there is no path. */
  public static long[] distances(Graph g, int source) {
    throw new UnsupportedOperationException("Dijkstra.distances is not written yet");
  }
}
