package tally.worker.check.ladder;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tally.api.Growth;
import tally.api.Metric;
import tally.protocol.outcome.Complexity;
import tally.protocol.outcome.GrowthTarget;
import tally.worker.growth.Evidence;
import tally.worker.growth.Finding;
import tally.worker.growth.GrowthJudge;
import tally.worker.growth.Rate;

/**
 * A bound in the ladder's n.
 *
 * @param exact whether it holds to the log factor, and not just to the growth's tolerance
 */
record RuleInN<I>(Growth growth, boolean exact) implements GrowthRule<I> {
  @Override
  public String text() {
    return Rate.of(growth).toString();
  }

  @Override
  public Finding judge(Evidence evidence, RepeatedRuns<I, ?> runs) {
    return exact
        ? GrowthJudge.exactly(evidence, Rate.of(growth))
        : GrowthJudge.bySlope(evidence, Rate.of(growth), growth.tolerance());
  }

  @Override
  public List<Double> values(RepeatedRuns<I, ?> runs) {
    return runs.total(Metric.STEPS).stream().map(at -> Rate.of(growth).at(at.size())).toList();
  }

  @Override
  public @Nullable Complexity name(Finding finding, RepeatedRuns<I, ?> runs) {
    return finding.order() == null ? null : finding.order().complexity();
  }

  @Override
  public GrowthTarget target(String metric) {
    return new GrowthTarget(metric, growth.exponent(), growth.logs(), text());
  }
}
