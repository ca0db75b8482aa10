package tally.worker.recurrence;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A recursion's tree on one rung.
 *
 * @param nesting how deeply its traced calls were nested, helpers included
 * @param bigProducts whether the run multiplied or divided big numbers
 */
record Sample(int n, Node root, int nesting, boolean bigProducts) {
  /** The samples with their trees changed, less those that then no longer recurse. */
  static List<Sample> map(List<Sample> samples, UnaryOperator<Node> change) {
    List<Sample> changed = new ArrayList<>();
    for (Sample sample : samples) {
      Node root = change.apply(sample.root);
      if (root.recurses()) {
        changed.add(new Sample(sample.n, root, sample.nesting, sample.bigProducts));
      }
    }
    return changed;
  }

  static Sample top(List<Sample> samples) {
    return samples.get(samples.size() - 1);
  }

  /** The calls that recurse on the top levels, where rounding and base cases matter least. */
  List<Node> upperCalls() {
    List<Node> calls = new ArrayList<>();
    List<List<Node>> levels = root.levels();
    // The lowest calls may skip some of theirs, as in: if (size > 1) sort(half).
    int clear = Math.max(1, levels.size() - 3);
    for (int level = 0; level < clear && calls.size() < 12; level++) {
      levels.get(level).stream().filter(Node::recurses).forEach(calls::add);
    }
    return calls;
  }
}
