package tally.worker.check.ladder;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.api.Growth.Order;
import tally.api.Growth.Order.Term;
import tally.protocol.outcome.Complexity;
import tally.protocol.outcome.GrowthTarget;
import tally.worker.check.Trial;
import tally.worker.check.inputs.MadeInput;
import tally.worker.growth.CountsAtSize;
import tally.worker.growth.Evidence;
import tally.worker.growth.Finding;
import tally.worker.growth.FormulaBound;
import tally.worker.growth.Rate;

/** A bound such as E log V. */
record RuleInOwnSizes<I>(Order<I> order) implements GrowthRule<MadeInput<I>> {
  /** What must be known of each input. */
  List<Term<I>> terms() {
    return Stream.of(List.of(order.bound()), order.rivals(), order.sizes())
        .flatMap(List::stream)
        .toList();
  }

  /** What messages say of an input. */
  List<Term<I>> sizes() {
    return order.sizes().isEmpty() ? List.of(order.bound()) : order.sizes();
  }

  @Override
  public String text() {
    return order.bound().name();
  }

  @Override
  public boolean exact() {
    return true;
  }

  @Override
  public Finding judge(Evidence evidence, RepeatedRuns<MadeInput<I>> runs) {
    return new FormulaBound(values(order.bound(), runs)).judge(evidence);
  }

  @Override
  public double at(Trial.Run<MadeInput<I>> run) {
    return run.detail().valueOf(order.bound());
  }

  @Override
  public @Nullable Complexity name(Finding finding, RepeatedRuns<MadeInput<I>> runs) {
    Rate found = finding.order();
    if (found == null || found.isExponential()) {
      return found == null ? null : found.complexity();
    }
    FormulaBound bound = new FormulaBound(values(order.bound(), runs));
    String name =
        found.isLike(bound.rate())
            ? text()
            : order.rivals().stream()
                .filter(rival -> found.isLike(bound.rateOf(values(rival, runs))))
                .map(Term::name)
                .findFirst()
                .orElse((finding.exceeds() ? "more than " : "less than ") + text());
    return new Complexity(null, null, name);
  }

  @Override
  public @Nullable GrowthTarget target(String metric) {
    return null;
  }

  private List<CountsAtSize> values(Term<I> term, RepeatedRuns<MadeInput<I>> runs) {
    return runs.series(run -> run.detail().valueOf(term));
  }
}
