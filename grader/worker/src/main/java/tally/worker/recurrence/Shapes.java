package tally.worker.recurrence;

import java.util.List;
import java.util.Optional;

/** Finds the split that a recursion's trees show, trying the most telling evidence first. */
final class Shapes {
  private Shapes() {}

  static Optional<Shape> find(List<Sample> samples) {
    List<Sample> trimmed = Sample.map(samples, Node::withoutTrifles);
    if (trimmed.size() < 2) {
      return Optional.empty();
    }
    if (isChain(Sample.top(trimmed))) {
      Optional<Shape> chain =
          ArgumentSplits.regular(trimmed)
              .or(() -> CostSplits.subtractive(trimmed))
              .or(() -> CostSplits.evenChain(trimmed));
      if (chain.isPresent()) {
        return chain;
      }
    }
    List<Sample> all = branching(samples);
    List<Sample> main = branching(trimmed);
    return ArgumentSplits.regular(all)
        .or(() -> ArgumentSplits.regular(main))
        .or(() -> ArgumentSplits.uneven(all))
        .or(() -> CostSplits.evenBranches(all))
        .or(() -> CostSplits.evenBranches(main));
  }

  static boolean isChain(Sample sample) {
    return sample.upperCalls().stream().allMatch(call -> call.children().size() == 1);
  }

  /** Among branching calls, a lone call only swaps, pads or forwards its arguments. */
  private static List<Sample> branching(List<Sample> samples) {
    List<Sample> merged = Sample.map(samples, root -> root.merged((call, child) -> true));
    boolean reachesTop = !merged.isEmpty() && Sample.top(merged).n() == Sample.top(samples).n();
    return reachesTop ? merged : List.of();
  }
}
