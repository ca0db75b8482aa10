package tally.worker.recurrence;

import java.util.List;
import java.util.Optional;

/** Finds the split that a recursion's trees show, trying the most telling evidence first. */
final class SplitFinder {
  private SplitFinder() {}

  static Optional<SplitEvidence> find(List<RungTree> samples) {
    List<RungTree> trimmed = RungTree.map(samples, CallNode::withoutTrifles);
    if (trimmed.size() < 2) {
      return Optional.empty();
    }
    if (isChain(RungTree.top(trimmed))) {
      Optional<SplitEvidence> chain =
          ArgumentSplits.regular(trimmed)
              .or(() -> CostSplits.subtractive(trimmed))
              .or(() -> CostSplits.evenChain(trimmed));
      if (chain.isPresent()) {
        return chain;
      }
    }
    List<RungTree> all = branching(samples);
    List<RungTree> main = branching(trimmed);
    return ArgumentSplits.regular(all)
        .or(() -> ArgumentSplits.regular(main))
        .or(() -> ArgumentSplits.uneven(all))
        .or(() -> CostSplits.evenBranches(all))
        .or(() -> CostSplits.evenBranches(main));
  }

  static boolean isChain(RungTree sample) {
    return sample.upperCalls().stream().allMatch(call -> call.children().size() == 1);
  }

  /** Among branching calls, a lone call only swaps, pads or forwards its arguments. */
  private static List<RungTree> branching(List<RungTree> samples) {
    List<RungTree> merged = RungTree.map(samples, root -> root.merged((call, child) -> true));
    boolean reachesTop = !merged.isEmpty() && RungTree.top(merged).n() == RungTree.top(samples).n();
    return reachesTop ? merged : List.of();
  }
}
