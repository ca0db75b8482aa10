package tally.worker.instrument;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import tally.worker.runtime.meter.CodeMap;

/** Numbers the strongly connected parts of a graph that hold a cycle, by Tarjan's algorithm. */
final class Cycles {
  private static final int UNSEEN = 0;
  private static final int DONE = Integer.MAX_VALUE;

  private final List<List<Integer>> edges;
  private final int[] order;
  private final int[] cycles;
  private final Deque<Integer> open = new ArrayDeque<>();
  private int seen;
  private int count;

  Cycles(List<List<Integer>> edges) {
    this.edges = edges;
    order = new int[edges.size()];
    cycles = new int[edges.size()];
    Arrays.fill(cycles, CodeMap.NONE);
    for (int node = 0; node < order.length; node++) {
      if (order[node] == UNSEEN) {
        visit(node);
      }
    }
  }

  int count() {
    return count;
  }

  int of(int node) {
    return cycles[node];
  }

  /** Returns the order of the earliest open node that this one reaches. */
  private int visit(int node) {
    order[node] = ++seen;
    open.push(node);
    int earliest = order[node];
    for (int next : edges.get(node)) {
      earliest = Math.min(earliest, order[next] == UNSEEN ? visit(next) : order[next]);
    }
    if (earliest == order[node]) {
      boolean cyclic = open.element() != node || edges.get(node).contains(node);
      int cycle = cyclic ? count++ : CodeMap.NONE;
      int member;
      do {
        member = open.pop();
        order[member] = DONE;
        cycles[member] = cycle;
      } while (member != node);
    }
    return earliest;
  }
}
