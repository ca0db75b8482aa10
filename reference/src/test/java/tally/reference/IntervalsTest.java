package tally.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class IntervalsTest {
  @Property(seed = "1", tries = 300)
  void agreesWithTryingEverySchedule(@ForAll long seed) {
    Random random = new Random(seed);
    List<Job> jobs =
        Stream.generate(() -> random.nextInt(12))
            .limit(random.nextInt(10))
            .map(start -> new Job(start, start + 1 + random.nextInt(5), 1 + random.nextInt(20)))
            .toList();
    assertThat(Intervals.best(jobs.toArray(Job[]::new))).isEqualTo(bestFrom(jobs, 0));
  }

  @Example
  void aJobMayStartAsAnotherFinishes() {
    Job[] jobs = {new Job(1, 2, Integer.MAX_VALUE), new Job(0, 1, Integer.MAX_VALUE)};
    assertThat(Intervals.best(jobs)).isEqualTo(2L * Integer.MAX_VALUE);
  }

  private static long bestFrom(List<Job> jobs, int time) {
    return jobs.stream()
        .filter(job -> job.start() >= time)
        .mapToLong(job -> job.weight() + bestFrom(jobs, job.finish()))
        .max()
        .orElse(0);
  }
}
