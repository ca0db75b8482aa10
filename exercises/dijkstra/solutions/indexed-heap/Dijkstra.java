import java.util.Arrays;

/** A binary heap that knows each vertex's place. */
public class Dijkstra {
  public static long[] distances(Graph g, int source) {
    long[] distance = new long[g.vertexCount()];
    Arrays.fill(distance, Long.MAX_VALUE);
    distance[source] = 0;
    int[] heap = new int[distance.length + 1];
    int[] place = new int[distance.length];
    int size = 1;
    heap[1] = source;
    while (size > 0) {
      int v = heap[1];
      int last = heap[size--];
      int at = 1;
      while (2 * at <= size) {
        int child = 2 * at;
        if (child < size && distance[heap[child + 1]] < distance[heap[child]]) child++;
        if (distance[heap[child]] >= distance[last]) break;
        put(heap, place, heap[child], at);
        at = child;
      }
      put(heap, place, last, at);
      for (Edge edge : g.edgesFrom(v)) {
        int w = edge.to();
        if (distance[v] + edge.weight() < distance[w]) {
          at = distance[w] == Long.MAX_VALUE ? ++size : place[w];
          distance[w] = distance[v] + edge.weight();
          for (; at > 1 && distance[heap[at / 2]] > distance[w]; at /= 2) {
            put(heap, place, heap[at / 2], at);
          }
          put(heap, place, w, at);
        }
      }
    }
    return distance;
  }

  private static void put(int[] heap, int[] place, int v, int at) {
    heap[at] = v;
    place[v] = at;
  }
}
