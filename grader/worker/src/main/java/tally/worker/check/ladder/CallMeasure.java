package tally.worker.check.ladder;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tally.api.Metric;
import tally.worker.check.Metrics;
import tally.worker.check.RunFault;
import tally.worker.check.Trial.Run;
import tally.worker.check.inputs.MadeInput;

/** One of the meter's counts, over a whole call. */
record CallMeasure<I>(Metric metric) implements Measure<MadeInput<I>> {
  @Override
  public String id() {
    return Metrics.id(metric);
  }

  @Override
  public String unit() {
    return Metrics.unit(metric);
  }

  @Override
  public double value(Run<MadeInput<I>> run) {
    return (double) Metrics.of(run.counts(), metric);
  }

  @Override
  public double weightOfAStep(Run<MadeInput<I>> run) {
    return metric == Metric.STEPS ? 1 : 0;
  }

  @Override
  public String headline(@Nullable String yours, String bound) {
    return "Yours is "
        + (yours == null ? "more than " + bound : yours)
        + "; this needs "
        + bound
        + (metric == Metric.STEPS ? "" : ", in " + unit());
  }

  @Override
  public RunFault withSource(RunFault fault, FamilyClimb<MadeInput<I>> failed) {
    return CostMessages.withSource(fault, failed, metric);
  }

  @Override
  public String advice(FamilyClimb<MadeInput<I>> failed, List<FamilyClimb<MadeInput<I>>> passed) {
    return EqualKeys.hint(failed, passed);
  }
}
