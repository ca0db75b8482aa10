package tally.worker.check.ladder;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.api.Growth.Order;
import tally.protocol.outcome.Complexity;
import tally.protocol.outcome.GrowthTarget;
import tally.protocol.util.Amounts;
import tally.worker.growth.CountsAtSize;
import tally.worker.growth.Evidence;
import tally.worker.growth.Finding;
import tally.worker.growth.FormulaBound;
import tally.worker.growth.Rate;

/**
 * A bound such as E log V. The watched values of an input are the bound's, then its rivals', then
 * its sizes.
 */
record RuleInOwnSizes<I>(Order<I> order) implements GrowthRule<I> {
  @Override
  public String text() {
    return order.bound().name();
  }

  @Override
  public List<Double> valuesOf(I input) {
    return Stream.of(List.of(order.bound()), order.rivals(), order.sizes())
        .flatMap(List::stream)
        .map(term -> value(term, input))
        .toList();
  }

  private static <I> double value(Order.Term<I> term, I input) {
    double value = term.value().applyAsDouble(input);
    if (!Double.isFinite(value) || value < 0) {
      throw new IllegalArgumentException(
          term.name() + " is " + value + " for an input. It must be finite and not negative.");
    }
    return value;
  }

  @Override
  public Finding judge(Evidence evidence, RepeatedRuns<I, ?> runs) {
    return new FormulaBound(runs.watched(0)).judge(evidence);
  }

  @Override
  public List<Double> values(RepeatedRuns<I, ?> runs) {
    return runs.watched(0).stream().map(CountsAtSize::mean).toList();
  }

  @Override
  public @Nullable Complexity name(Finding finding, RepeatedRuns<I, ?> runs) {
    Rate found = finding.order();
    FormulaBound bound = new FormulaBound(runs.watched(0));
    if (found == null) {
      return null;
    } else if (found.isExponential()) {
      return found.complexity();
    } else if (found.isLike(bound.rate())) {
      return new Complexity(null, null, text());
    }
    for (int i = 0; i < order.rivals().size(); i++) {
      if (found.isLike(bound.rateOf(runs.watched(1 + i)))) {
        return new Complexity(null, null, order.rivals().get(i).name());
      }
    }
    return new Complexity(null, null, (finding.exceeds() ? "more than " : "less than ") + text());
  }

  @Override
  public String size(int rung, int n, RepeatedRuns<I, ?> runs) {
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < order.sizes().size(); i++) {
      double size = runs.firstWatched(rung, 1 + order.rivals().size() + i);
      parts.add(order.sizes().get(i).name() + " = " + Amounts.exact(Math.round(size)));
    }
    return parts.isEmpty()
        ? text() + " = " + Amounts.exact(Math.round(runs.firstWatched(rung, 0)))
        : String.join(", ", parts);
  }

  @Override
  public @Nullable GrowthTarget target(String metric) {
    return null;
  }
}
