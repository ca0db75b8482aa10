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
record RungTree(int n, CallNode root, int nesting, boolean bigProducts) {
  /** The samples with their trees changed, less those that then no longer recurse. */
  static List<RungTree> map(List<RungTree> samples, UnaryOperator<CallNode> change) {
    List<RungTree> changed = new ArrayList<>();
    for (RungTree sample : samples) {
      CallNode root = change.apply(sample.root);
      if (root.recurses()) {
        changed.add(new RungTree(sample.n, root, sample.nesting, sample.bigProducts));
      }
    }
    return changed;
  }

  static RungTree top(List<RungTree> samples) {
    return samples.get(samples.size() - 1);
  }

  /** The calls that recurse on the top levels, where rounding and base cases matter least. */
  List<CallNode> upperCalls() {
    List<CallNode> calls = new ArrayList<>();
    // The lowest calls may skip some of theirs, as in: if (size > 1) sort(half).
    int clear = Math.max(1, root.depth() - 3);
    List<CallNode> row = List.of(root);
    for (int level = 0; level < clear && calls.size() < 12; level++) {
      row.stream().filter(CallNode::recurses).forEach(calls::add);
      row = CallNode.below(row);
    }
    return calls;
  }
}
