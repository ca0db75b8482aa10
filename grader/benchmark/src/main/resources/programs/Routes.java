import java.io.*;
import java.util.*;

/** Dijkstra's algorithm on a graph from standard input. The benchmark fills in how it is read. */
public class Main {
  /*READER*/

  record Road(int to, long length) {}

  public static void main(String[] args) throws IOException {
    int n = next(), m = next();
    List<List<Road>> roads = new ArrayList<>();
    for (int v = 0; v < n; v++) roads.add(new ArrayList<>());
    for (int e = 0; e < m; e++) roads.get(next()).add(new Road(next(), next()));
    long[] best = new long[n];
    Arrays.fill(best, -1);
    PriorityQueue<Road> queue = new PriorityQueue<>((a, b) -> Long.compare(a.length(), b.length()));
    queue.add(new Road(0, 0));
    while (!queue.isEmpty()) {
      Road near = queue.poll();
      if (best[near.to()] >= 0) continue;
      best[near.to()] = near.length();
      for (Road road : roads.get(near.to())) {
        if (best[road.to()] < 0) queue.add(new Road(road.to(), near.length() + road.length()));
      }
    }
    StringBuilder out = new StringBuilder();
    for (long length : best) out.append(length).append('\n');
    System.out.print(out);
  }
}
