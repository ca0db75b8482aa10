package tally.worker.recurrence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds the split that a recursion's trees show, trying the most telling evidence first. */
final class SplitFinder {
  /** How many calls down a chain are looked at. */
  private static final int SPINE = 12;

  private SplitFinder() {}

  static Optional<SplitEvidence> find(List<RungTree> samples) {
    List<RungTree> trimmed = RungTree.map(samples, CallNode::withoutTrifles);
    if (trimmed.size() < 2) {
      return Optional.empty();
    }
    if (isChain(RungTree.top(trimmed)) && !hasRecursiveSideCalls(RungTree.top(samples))) {
      Optional<SplitEvidence> chain =
          ArgumentSplits.regular(trimmed)
              .or(() -> CostSplits.subtractive(trimmed))
              .or(() -> CostSplits.evenChain(trimmed))
              .or(() -> IrregularChains.find(samples));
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

  /**
   * Whether the cheap calls beside a chain are recursions too, as under a memo with two indexes.
   * They are then no own work, and their cost depends on what ran before them.
   */
  private static boolean hasRecursiveSideCalls(RungTree sample) {
    int along = 0;
    int branching = 0;
    for (CallNode call = sample.root(); call.recurses() && along < SPINE; along++) {
      List<CallNode> children = new ArrayList<>(call.children());
      children.sort(Comparator.comparingLong(CallNode::steps));
      call = children.remove(children.size() - 1);
      branching += children.stream().anyMatch(side -> side.depth() > 2) ? 1 : 0;
    }
    return branching * 4 > along;
  }

  /** Among branching calls, a lone call only swaps, pads or forwards its arguments. */
  private static List<RungTree> branching(List<RungTree> samples) {
    List<RungTree> merged = RungTree.map(samples, root -> root.merged((call, child) -> true));
    boolean reachesTop = !merged.isEmpty() && RungTree.top(merged).n() == RungTree.top(samples).n();
    return reachesTop ? merged : List.of();
  }
}
