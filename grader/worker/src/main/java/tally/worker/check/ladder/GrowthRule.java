package tally.worker.check.ladder;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tally.protocol.outcome.Complexity;
import tally.protocol.outcome.GrowthTarget;
import tally.protocol.util.Amounts;
import tally.worker.growth.Evidence;
import tally.worker.growth.Finding;

/** A bound on growth as a check states it: in n, or in the input's own sizes. */
interface GrowthRule<I> {
  /** The bound as messages write it. */
  String text();

  /** What must be known of each input, for {@link RepeatedRuns#watch}. */
  default List<Double> valuesOf(I input) {
    return List.of();
  }

  Finding judge(Evidence evidence, RepeatedRuns<I, ?> runs);

  /** The bound's value at each rung. */
  List<Double> values(RepeatedRuns<I, ?> runs);

  /** The finding's order in the bound's terms, or null when it has no name. */
  @Nullable Complexity name(Finding finding, RepeatedRuns<I, ?> runs);

  /** A rung's size, such as "n = 4,096". */
  default String size(int rung, int n, RepeatedRuns<I, ?> runs) {
    return "n = " + Amounts.exact(n);
  }

  /** The line for a plot against n, where the bound is one. */
  @Nullable GrowthTarget target(String metric);
}
