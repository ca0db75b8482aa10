package tally.worker.recurrence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Reads a split from the calls' arguments, where one of them, or a range, tells the size. */
final class ArgumentSplits {
  /** A part may be off by this much of itself, plus a few items for rounding and carries. */
  private static final double TOLERANCE = 0.07;

  private static final int FEW_ITEMS = 2;
  private static final int LARGEST_DENOMINATOR = 10;

  private final List<Sample> samples;
  private final Gauge gauge;
  private final List<Node> calls = new ArrayList<>();

  private ArgumentSplits(List<Sample> samples, Gauge gauge) {
    this.samples = samples;
    this.gauge = gauge;
    for (Node call : Sample.top(samples).upperCalls()) {
      if (calls.isEmpty() || !(gauge.of(call) < 16)) {
        calls.add(call);
      }
    }
  }

  /** A split that is the same in every call. */
  static Optional<Shape> regular(List<Sample> samples) {
    return find(samples, false, ArgumentSplits::even)
        .or(() -> find(samples, true, ArgumentSplits::even))
        .or(() -> find(samples, false, ArgumentSplits::subtractive))
        .or(() -> find(samples, false, ArgumentSplits::parts));
  }

  static Optional<Shape> uneven(List<Sample> samples) {
    return find(samples, false, ArgumentSplits::uneven);
  }

  private static Optional<Shape> find(
      List<Sample> samples, boolean inBits, Function<ArgumentSplits, Optional<Split>> reader) {
    if (samples.size() < 2) {
      return Optional.empty();
    }
    List<Gauge> gauges = new ArrayList<>(Gauge.all(Sample.top(samples).root().arguments().length));
    gauges.removeIf(gauge -> !(inBits ? gauge.hasNBits(samples) : gauge.followsN(samples)));
    gauges.sort(Comparator.comparingDouble(gauge -> inBits ? 0 : gauge.spread(samples)));
    for (Gauge gauge : gauges) {
      // One call for an odd n and one to halve it are together one halving.
      List<Sample> merged =
          Sample.map(samples, root -> root.merged((call, child) -> handsOn(gauge, call, child)));
      List<Sample> read = merged.size() == samples.size() ? merged : samples;
      Optional<Split> split = reader.apply(new ArgumentSplits(read, gauge));
      if (split.isPresent()) {
        return Optional.of(
            new Shape(split.get(), read, (sample, call, level) -> gauge.of(call), inBits));
      }
    }
    return Optional.empty();
  }

  private static boolean handsOn(Gauge gauge, Node call, Node child) {
    return gauge.of(call) > 2 && gauge.of(child) >= gauge.of(call) - 1;
  }

  private Optional<Split> even() {
    Node root = calls.get(0);
    double[] sizes = childSizes(root);
    int shrink = (int) Math.round(gauge.of(root) / sizes[sizes.length / 2]);
    double[] parts = new double[sizes.length];
    Arrays.fill(parts, 1.0 / shrink);
    return shrink >= 2 && shrink <= 64 && allSplitInto(parts)
        ? Optional.of(new Split.Even(sizes.length, shrink))
        : Optional.empty();
  }

  private Optional<Split> parts() {
    Node root = calls.get(0);
    List<Split.Fraction> parts = new ArrayList<>();
    for (double size : childSizes(root)) {
      nearestFraction(size, gauge.of(root)).ifPresent(parts::add);
    }
    // A few calls could agree by chance.
    return calls.size() >= 4
            && parts.size() == root.children().size()
            && parts.size() <= 4
            && allSplitInto(parts.stream().mapToDouble(Split.Fraction::value).toArray())
        ? Optional.of(new Split.Parts(parts))
        : Optional.empty();
  }

  private static Optional<Split.Fraction> nearestFraction(double part, double whole) {
    for (int denominator = 2; denominator <= LARGEST_DENOMINATOR; denominator++) {
      int numerator = (int) Math.round(part / whole * denominator);
      double error = Math.abs(part - whole * numerator / denominator);
      if (numerator > 0 && numerator < denominator && error <= FEW_ITEMS) {
        return Optional.of(new Split.Fraction(numerator, denominator));
      }
    }
    return Optional.empty();
  }

  private boolean allSplitInto(double[] parts) {
    for (Node call : calls) {
      double[] sizes = childSizes(call);
      if (sizes.length != parts.length) {
        return false;
      }
      for (int i = 0; i < parts.length; i++) {
        double expected = parts[i] * gauge.of(call);
        if (!(Math.abs(sizes[i] - expected) <= TOLERANCE * expected + FEW_ITEMS)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Several calls on nearly the whole problem, as in the plain Fibonacci recursion. */
  private Optional<Split> subtractive() {
    Sample top = Sample.top(samples);
    List<Integer> amounts = amounts(top.root());
    boolean steady = top.upperCalls().stream().allMatch(call -> amounts(call).equals(amounts));
    return amounts.size() > 1
            && steady
            && amounts.get(0) > 0
            && amounts.get(amounts.size() - 1) <= 4
            && Math.abs(gauge.of(top.root()) - top.n()) <= 1
            && top.nesting() * amounts.get(0) >= top.n() / 2
        ? Optional.of(new Split.Subtractive(amounts))
        : Optional.empty();
  }

  private List<Integer> amounts(Node call) {
    return call.children().stream()
        .map(child -> (int) (gauge.of(call) - gauge.of(child)))
        .sorted()
        .toList();
  }

  private Optional<Split> uneven() {
    int lopsided = 0;
    for (Node call : calls) {
      double[] sizes = childSizes(call);
      double whole = gauge.of(call);
      if (sizes.length != 2 || !(sizes[0] + sizes[1] <= whole + FEW_ITEMS)) {
        return Optional.empty();
      }
      lopsided += sizes[1] - sizes[0] > TOLERANCE * whole + FEW_ITEMS ? 1 : 0;
    }
    return calls.size() >= 3 && lopsided * 4 >= calls.size()
        ? Optional.of(new Split.Uneven())
        : Optional.empty();
  }

  private double[] childSizes(Node call) {
    return call.children().stream().mapToDouble(gauge::of).sorted().toArray();
  }
}
