package tally.engine.pool.process;

import java.util.List;
import tally.protocol.job.PreparedExercise;
import tally.protocol.job.Recording;

/** Which of the JVM's compilers a worker uses. Counts are the same under either. */
public enum Tuning {
  /** The first JIT tier alone. Most classes live for less time than the second takes to pay. */
  SHORT_RUNS,
  /** Both tiers, which nearly halves the time that a long run spends in the JDK's collections. */
  LONG_RUNS;

  /** From here the second tier can save more than a new worker's start costs. */
  private static final long LONG_RUN_STEPS = 1_000_000_000;

  /** By the reference's longest single run: one input, or one test that has none. */
  public static Tuning of(PreparedExercise exercise) {
    for (Recording recording : exercise.recordings().values()) {
      if (recording.steps() >= LONG_RUN_STEPS && hasALongRun(recording)) {
        return LONG_RUNS;
      }
    }
    return SHORT_RUNS;
  }

  private static boolean hasALongRun(Recording recording) {
    return recording.answers().isEmpty()
        ? recording.counts().isEmpty()
        : recording.answers().values().stream()
            .anyMatch(answer -> answer.counts().steps() >= LONG_RUN_STEPS);
  }

  List<String> flags() {
    return this == SHORT_RUNS ? List.of("-XX:TieredStopAtLevel=1") : List.of();
  }
}
