package tally.worker.check.ladder;

import org.jspecify.annotations.Nullable;
import tally.api.Growth;
import tally.protocol.outcome.Complexity;
import tally.protocol.outcome.GrowthTarget;
import tally.worker.check.Trial;
import tally.worker.growth.Evidence;
import tally.worker.growth.Finding;
import tally.worker.growth.GrowthJudge;
import tally.worker.growth.Rate;

/**
 * A bound in the ladder's n.
 *
 * @param inTotal whether the counts that are judged are n times those that it bounds
 */
record RuleInN<D>(Growth growth, boolean exact, boolean inTotal) implements GrowthRule<D> {
  /** Whether {@link Growth#within} was used on it. */
  static boolean statesATolerance(Growth growth) {
    return growth.tolerance() > 0 && growth.tolerance() != Growth.LINEAR.tolerance();
  }

  @Override
  public String text() {
    return Rate.of(growth).toString();
  }

  @Override
  public Finding judge(Evidence evidence, RepeatedRuns<D> runs) {
    Rate bound = new Rate(growth.exponent() + (inTotal ? 1 : 0), growth.logs());
    return exact
        ? GrowthJudge.exactly(evidence, bound)
        : GrowthJudge.bySlope(evidence, bound, growth.tolerance());
  }

  @Override
  public double at(Trial.Run<D> run) {
    return Rate.of(growth).at(run.n());
  }

  @Override
  public @Nullable Complexity name(Finding finding, RepeatedRuns<D> runs) {
    Rate order = finding.order();
    if (order != null && inTotal && !order.isExponential()) {
      order =
          order.exponent() < 1
              ? Rate.CONSTANT
              : new Rate(Math.round(1000 * (order.exponent() - 1)) / 1000.0, order.logs());
    }
    return order == null ? null : order.complexity();
  }

  @Override
  public GrowthTarget target(String metric) {
    return new GrowthTarget(metric, growth.exponent(), growth.logs(), text());
  }
}
