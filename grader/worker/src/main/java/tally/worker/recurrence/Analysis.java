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

/** What one view of a recursion shows: its split and its own work, where they can be read. */
final class Analysis {
  private static final int MOST_LEVELS = 12;

  private final Sample top;
  private final @Nullable Shape shape;
  private final @Nullable OwnWork ownWork;
  private final @Nullable Work work;
  private @Nullable Recursion described;

  /** Takes at least one sample. */
  Analysis(List<Sample> samples) {
    shape = Shapes.find(samples).orElse(null);
    ownWork = shape == null ? null : new OwnWork(shape);
    work = shape == null || ownWork == null || shape.isPruned() ? null : ownWork.fit().orElse(null);
    top = shape == null ? Sample.top(samples) : shape.top();
  }

  /** Whether this view tells more, or the same in finer steps: 2 T(n/2) before 4 T(n/4). */
  boolean betterThan(Analysis other) {
    if ((work == null) != (other.work == null)) {
      return work != null;
    } else if (shape == null || other.shape == null) {
      return shape != null;
    }
    return shape.split() instanceof Split.Even even
        && other.shape.split() instanceof Split.Even otherEven
        && even.shrink() < otherEven.shrink();
  }

  Verdict.Answer ownWorkExceeds(double exponent, int logs) {
    if (work != null) {
      return work.exceeds(exponent, logs) ? Verdict.Answer.YES : Verdict.Answer.NO;
    } else if (ownWork != null && ownWork.clearlyAbove(exponent)) {
      return Verdict.Answer.YES;
    }
    return ownWork != null && ownWork.clearlyBelow(exponent)
        ? Verdict.Answer.NO
        : Verdict.Answer.UNCLEAR;
  }

  Recursion recursion(String family) {
    if (described == null || !described.family().equals(family)) {
      described = describe(family);
    }
    return described;
  }

  private Recursion describe(String family) {
    Optional<Formula> formula =
        shape == null || work == null
            ? Optional.empty()
            : Optional.of(new Formula(shape.split(), work));
    return new Recursion(
        family,
        top.n(),
        formula.map(Formula::recurrence).orElse(null),
        formula.map(Formula::solution).orElse(null),
        callSites(),
        levels());
  }

  /** Where all the calls go through one helper, the lines that call the helper say more. */
  private List<Location> callSites() {
    List<Location> direct = callSites(Node::caller);
    List<Location> firstHops = callSites(Node::firstHop);
    return firstHops.size() > direct.size() ? firstHops : direct;
  }

  private List<Location> callSites(Function<Node, Location> site) {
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
    for (List<Node> calls : top.root().levels()) {
      if (levels.size() == MOST_LEVELS || !calls.stream().allMatch(Node::complete)) {
        break;
      }
      long steps = calls.stream().mapToLong(Node::ownSteps).sum();
      levels.add(new TreeLevel(calls.size(), size(calls, levels.size()), steps));
    }
    return List.copyOf(levels);
  }

  private @Nullable Long size(List<Node> calls, int level) {
    if (shape == null) {
      return null;
    }
    double sum = 0;
    for (Node call : calls) {
      sum += shape.sizes().of(top, call, level);
    }
    double size = sum / calls.size() * (shape.inBits() ? 1 : top.n() / shape.rootSize(top));
    return size >= 0 ? Long.valueOf(Math.round(size)) : null;
  }
}
