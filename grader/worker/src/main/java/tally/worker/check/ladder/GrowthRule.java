package tally.worker.check.ladder;

import org.jspecify.annotations.Nullable;
import tally.protocol.outcome.Complexity;
import tally.protocol.outcome.GrowthTarget;
import tally.worker.check.Trial;
import tally.worker.growth.Evidence;
import tally.worker.growth.Finding;

/** A bound on growth as a check states it: in n, or in the input's own sizes. */
interface GrowthRule<D> {
  /** The bound as messages write it. */
  String text();

  /** Whether it holds to the log factor, and not just to a tolerance. */
  boolean exact();

  Finding judge(Evidence evidence, RepeatedRuns<D> runs);

  /** The bound's value for a run's input. */
  double at(Trial.Run<D> run);

  /** The finding's order in the bound's terms, or null when it has no name. */
  @Nullable Complexity name(Finding finding, RepeatedRuns<D> runs);

  /** The line for a plot against n, where the bound is one. */
  @Nullable GrowthTarget target(String metric);
}
