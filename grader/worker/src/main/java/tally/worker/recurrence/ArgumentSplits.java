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

  private final List<RungTree> samples;
  private final SizeMeasure measure;
  private final List<CallNode> calls = new ArrayList<>();

  private ArgumentSplits(List<RungTree> samples, SizeMeasure measure) {
    this.samples = samples;
    this.measure = measure;
    for (CallNode call : RungTree.top(samples).upperCalls()) {
      if (calls.isEmpty() || !(measure.of(call) < 16)) {
        calls.add(call);
      }
    }
  }

  /** A split that is the same in every call. */
  static Optional<SplitEvidence> regular(List<RungTree> samples) {
    return find(samples, false, ArgumentSplits::even)
        .or(() -> find(samples, true, ArgumentSplits::even))
        .or(() -> find(samples, false, ArgumentSplits::subtractive))
        .or(() -> find(samples, false, ArgumentSplits::parts));
  }

  static Optional<SplitEvidence> uneven(List<RungTree> samples) {
    return find(samples, false, ArgumentSplits::uneven);
  }

  private static Optional<SplitEvidence> find(
      List<RungTree> samples, boolean inBits, Function<ArgumentSplits, Optional<Split>> reader) {
    if (samples.size() < 2) {
      return Optional.empty();
    }
    List<SizeMeasure> measures =
        new ArrayList<>(SizeMeasure.all(RungTree.top(samples).root().arguments().length));
    measures.removeIf(measure -> !(inBits ? measure.hasNBits(samples) : measure.followsN(samples)));
    measures.sort(Comparator.comparingDouble(measure -> inBits ? 0 : measure.spread(samples)));
    for (SizeMeasure measure : measures) {
      // One call for an odd n and one to halve it are together one halving.
      List<RungTree> merged =
          RungTree.map(
              samples, root -> root.merged((call, child) -> handsOn(measure, call, child)));
      List<RungTree> read = merged.size() == samples.size() ? merged : samples;
      Optional<Split> split = reader.apply(new ArgumentSplits(read, measure));
      if (split.isPresent()) {
        return Optional.of(
            new SplitEvidence(
                split.get(), read, (sample, call, level) -> measure.of(call), inBits));
      }
    }
    return Optional.empty();
  }

  private static boolean handsOn(SizeMeasure measure, CallNode call, CallNode child) {
    return measure.of(call) > 2 && measure.of(child) >= measure.of(call) - 1;
  }

  private Optional<Split> even() {
    CallNode root = calls.get(0);
    double[] sizes = childSizes(root);
    int shrink = (int) Math.round(measure.of(root) / sizes[sizes.length / 2]);
    double[] parts = new double[sizes.length];
    Arrays.fill(parts, 1.0 / shrink);
    // A lone call could fit by chance, so the top call of the rung below must then agree.
    List<CallNode> witnesses =
        calls.size() > 1 ? calls : List.of(root, samples.get(samples.size() - 2).root());
    return shrink >= 2 && shrink <= 64 && allSplitInto(witnesses, parts)
        ? Optional.of(new Split.Even(sizes.length, shrink))
        : Optional.empty();
  }

  private Optional<Split> parts() {
    CallNode root = calls.get(0);
    List<Split.Fraction> parts = new ArrayList<>();
    for (double size : childSizes(root)) {
      nearestFraction(size, measure.of(root)).ifPresent(parts::add);
    }
    // A few calls could agree by chance.
    return calls.size() >= 4
            && parts.size() == root.children().size()
            && parts.size() <= 4
            && allSplitInto(calls, parts.stream().mapToDouble(Split.Fraction::value).toArray())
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

  private boolean allSplitInto(List<CallNode> witnesses, double[] parts) {
    for (CallNode call : witnesses) {
      double[] sizes = childSizes(call);
      if (sizes.length != parts.length) {
        return false;
      }
      for (int i = 0; i < parts.length; i++) {
        double expected = parts[i] * measure.of(call);
        if (!(Math.abs(sizes[i] - expected) <= TOLERANCE * expected + FEW_ITEMS)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Several calls on nearly the whole problem, as in the plain Fibonacci recursion. */
  private Optional<Split> subtractive() {
    RungTree top = RungTree.top(samples);
    List<Integer> amounts = amounts(top.root());
    boolean steady = top.upperCalls().stream().allMatch(call -> amounts(call).equals(amounts));
    return amounts.size() > 1
            && steady
            && amounts.get(0) > 0
            && amounts.get(amounts.size() - 1) <= 4
            && Math.abs(measure.of(top.root()) - top.n()) <= 1
            && top.nesting() * amounts.get(0) >= top.n() / 2
        ? Optional.of(new Split.Subtractive(amounts))
        : Optional.empty();
  }

  private List<Integer> amounts(CallNode call) {
    return call.children().stream()
        .map(child -> (int) (measure.of(call) - measure.of(child)))
        .sorted()
        .toList();
  }

  private Optional<Split> uneven() {
    int lopsided = 0;
    for (CallNode call : calls) {
      double[] sizes = childSizes(call);
      double whole = measure.of(call);
      if (sizes.length != 2 || !(sizes[0] + sizes[1] <= whole + FEW_ITEMS)) {
        return Optional.empty();
      }
      lopsided += sizes[1] - sizes[0] > TOLERANCE * whole + FEW_ITEMS ? 1 : 0;
    }
    return calls.size() >= 3 && lopsided * 4 >= calls.size()
        ? Optional.of(Split.Irregular.UNEVEN)
        : Optional.empty();
  }

  private double[] childSizes(CallNode call) {
    return call.children().stream().mapToDouble(measure::of).sorted().toArray();
  }
}
