package tally.reference;

import java.util.ArrayList;
import java.util.List;

/** A directed graph whose vertices are numbered from 0. It cannot be changed. */
public final class Graph {
  private final List<List<Edge>> outgoing = new ArrayList<>();
  private final int edgeCount;

  public Graph(int vertexCount, List<Edge> edges) {
    for (int v = 0; v < vertexCount; v++) {
      outgoing.add(new ArrayList<>());
    }
    for (Edge edge : edges) {
      outgoing.get(edge.from()).add(edge);
    }
    outgoing.replaceAll(List::copyOf);
    edgeCount = edges.size();
  }

  public int vertexCount() {
    return outgoing.size();
  }

  public int edgeCount() {
    return edgeCount;
  }

  /** The edges that leave {@code v}, in constant time. */
  public List<Edge> edgesFrom(int v) {
    return outgoing.get(v);
  }
}
