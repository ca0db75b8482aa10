package tally.worker.check.ladder;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tally.api.Metric;
import tally.worker.check.RunFault;
import tally.worker.check.Trial.Run;

/** One number that is taken from each run, to be plotted and held to an order of growth. */
interface Measure<D> {
  /** Its name in results, such as "steps-per-operation". */
  String id();

  Metric metric();

  /** What it is a count of, such as "steps in an average call". */
  String unit();

  double value(Run<D> run);

  /** What is judged in place of the value. */
  default double judged(Run<D> run) {
    return value(run);
  }

  /** Whether what is judged is n times the value, and so has a further power of n. */
  default boolean isJudgedInTotal() {
    return false;
  }

  /** What each of a run's steps adds to the judged count; 0 where its lines say nothing of it. */
  double weightOfAStep(Run<D> run);

  /** The first line of a failure, less its full stop. {@code yours} is null if it has no name. */
  String headline(@Nullable String yours, String bound);

  /** Adds where the growth comes from: the recurrence, the line or the field. */
  RunFault withSource(RunFault fault, FamilyClimb<D> failed);

  /** Further lines that end a failure, given the families on which the bound held. */
  String advice(FamilyClimb<D> failed, List<FamilyClimb<D>> passed);
}
