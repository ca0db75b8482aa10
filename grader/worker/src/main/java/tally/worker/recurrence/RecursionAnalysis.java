package tally.worker.recurrence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tally.protocol.outcome.Recursion;
import tally.protocol.outcome.TreeLevel;
import tally.protocol.source.Location;
import tally.worker.growth.Rate;

/** What one view of a recursion shows: its split and its own work, where they can be read. */
final class RecursionAnalysis {
  private static final int MOST_LEVELS = 12;

  private final RungTree top;
  private final @Nullable SplitEvidence shape;
  private final @Nullable OwnWork ownWork;
  private final @Nullable Rate work;

  /** Takes at least one sample. */
  RecursionAnalysis(List<RungTree> samples) {
    shape = SplitFinder.find(samples).orElse(null);
    ownWork = shape == null ? null : new OwnWork(shape);
    work =
        shape == null || ownWork == null ? null : ownWork.fit().filter(shape::addsUp).orElse(null);
    top = shape == null ? RungTree.top(samples) : shape.top();
  }

  /** Whether this view tells more, or the same in finer steps: 2 T(n/2) before 4 T(n/4). */
  boolean betterThan(RecursionAnalysis other) {
    if ((work == null) != (other.work == null)) {
      return work != null;
    } else if (shape == null || other.shape == null) {
      return shape != null;
    }
    return shape.split() instanceof Split.Even even
        && other.shape.split() instanceof Split.Even otherEven
        && even.shrink() < otherEven.shrink();
  }

  OwnWorkFinding.Answer ownWorkExceeds(double exponent, int logs) {
    if (work != null) {
      return work.exceeds(new Rate(exponent, logs))
          ? OwnWorkFinding.Answer.YES
          : OwnWorkFinding.Answer.NO;
    } else if (ownWork != null && ownWork.clearlyAbove(new Rate(exponent, logs))) {
      return OwnWorkFinding.Answer.YES;
    }
    return ownWork != null && ownWork.clearlyBelow(exponent)
        ? OwnWorkFinding.Answer.NO
        : OwnWorkFinding.Answer.UNCLEAR;
  }

  /** {@code method} is given where the recursion is only a part of the solution. */
  Recursion recursion(String family, @Nullable String method) {
    Optional<RecurrenceFormula> formula =
        shape == null || work == null
            ? Optional.empty()
            : Optional.of(new RecurrenceFormula(shape.split(), work));
    return new Recursion(
        family,
        top.n(),
        formula.map(it -> it.recurrence(method)).orElse(null),
        formula.map(RecurrenceFormula::solution).orElse(null),
        callSites(),
        levels());
  }

  /** Where all the calls go through one helper, the lines that call the helper say more. */
  private List<Location> callSites() {
    List<Location> direct = callSites(CallNode::caller);
    List<Location> firstHops = callSites(CallNode::firstHop);
    return firstHops.size() > direct.size() ? firstHops : direct;
  }

  private List<Location> callSites(Function<CallNode, Location> site) {
    return top.upperCalls().stream()
        .flatMap(call -> call.children().stream())
        .map(site)
        .filter(location -> location.line() > 0)
        .distinct()
        .sorted(Comparator.comparing(Location::file).thenComparingInt(Location::line))
        .toList();
  }

  private List<TreeLevel> levels() {
    List<TreeLevel> levels = new ArrayList<>();
    for (List<CallNode> calls : top.root().levels()) {
      if (levels.size() == MOST_LEVELS || !calls.stream().allMatch(CallNode::complete)) {
        break;
      }
      long steps = calls.stream().mapToLong(CallNode::ownSteps).sum();
      levels.add(new TreeLevel(calls.size(), size(calls, levels.size()), steps));
    }
    return List.copyOf(levels);
  }

  private @Nullable Long size(List<CallNode> calls, int level) {
    if (shape == null) {
      return null;
    }
    double sum = 0;
    for (CallNode call : calls) {
      sum += shape.sizes().of(top, call, level);
    }
    double size = sum / calls.size() * (shape.inBits() ? 1 : top.n() / shape.rootSize(top));
    return size >= 0 ? Long.valueOf(Math.round(size)) : null;
  }
}
