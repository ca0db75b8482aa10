package tally.reference;

import static tally.api.Metric.STEPS;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tally.api.Call;
import tally.api.Generator;
import tally.api.Generators;
import tally.api.Growth;
import tally.api.Inputs;
import tally.api.Ladder;
import tally.api.Points;
import tally.api.Source;

class IntervalsChecks {
  private static final int HUGE = Integer.MAX_VALUE;

  private static final Call<Job[], Long> BEST =
      Call.of((Job[] jobs) -> Intervals.best(jobs))
          .shownAs(jobs -> Source.call("Intervals.best", (Object) jobs));

  @Test
  @Points(3)
  void findsTheMostWeight(Inputs inputs) {
    inputs.forEach(
        List.of(
            new Job[] {new Job(0, 3, 2), new Job(2, 7, 5), new Job(6, 9, 2)},
            new Job[] {new Job(0, 3, 4), new Job(2, 7, 5), new Job(6, 9, 4)}),
        BEST);
    inputs.sizes(2, 14).count(80).forAll(apart(40), BEST);
  }

  @Test
  @Points(1)
  void letsOneJobStartAsAnotherFinishes(Inputs inputs) {
    Job[] touching = {new Job(0, 2, 3), new Job(2, 4, 3), new Job(1, 3, 5)};
    inputs.forEach(List.<Job[]>of(touching), BEST);
    inputs.sizes(2, 12).count(40).forAll(weighted(Generators.intervals(0, 12)), BEST);
  }

  @Test
  @Points(1)
  @DisplayName("handles no jobs, one job, equal jobs, and huge weights and times")
  void edgeCases(Inputs inputs) {
    inputs.forEach(
        List.of(
            new Job[0],
            new Job[] {new Job(3, 8, 7)},
            new Job[] {new Job(3, 8, 7), new Job(3, 8, 7)},
            new Job[] {new Job(0, 1, HUGE), new Job(2, 3, HUGE), new Job(4, HUGE, HUGE)}),
        BEST);
  }

  @Test
  @Points(5)
  @DisplayName("steps are O(n log n)")
  void steps(Ladder ladder) {
    Generator<Job[]> jobs = apart(100_000);
    // Short jobs come first: on them, a recursion that remembers nothing is plainly exponential.
    ladder.sizes(8, 1024).climb(jobs.only("short"), BEST).assertComplexity(STEPS, Growth.N_LOG_N);
    ladder.sizes(8, 1024).climb(jobs, BEST).assertComplexity(STEPS, Growth.N_LOG_N);
  }

  /** Jobs start at even times and finish at odd ones, so that none starts as another finishes. */
  private static Generator<Job[]> apart(int latest) {
    return weighted(
        Generators.intervals(0, latest)
            .map(
                spans ->
                    Arrays.stream(spans)
                        .map(span -> new int[] {2 * span[0], 2 * span[1] - 1})
                        .toArray(int[][]::new)));
  }

  private static Generator<Job[]> weighted(Generator<int[][]> intervals) {
    return intervals.with(
        (random, spans) ->
            Arrays.stream(spans)
                .map(span -> new Job(span[0], span[1], random.nextInt(1, 50)))
                .toArray(Job[]::new));
  }
}
