package tally.engine.pool;

import tally.protocol.exercise.Program;
import tally.protocol.job.PreparedExercise;
import tally.protocol.job.Recording;

/**
 * How long a worker may take over what the meter cannot count, in milliseconds of its own processor
 * time, so that a busy machine changes nothing. A retry gets twice as long.
 *
 * @param stall for submitted code to make no step, as inside one call to the JDK
 * @param check for a whole check, beside the time that its counted steps may take
 */
record CpuTimeLimits(long stall, long compile, long check, long prepare) {
  static final CpuTimeLimits STANDARD = new CpuTimeLimits(3_000, 6_000, 20_000, 120_000);

  /** A tenth or less of the speed of metered code. */
  private static final long STEPS_A_MILLISECOND = 50_000;

  /** Right answers may be this many times slower than the reference, and still not be timed. */
  private static final long SLOWER_THAN_REFERENCE = 10;

  CpuTimeLimits doubled() {
    return new CpuTimeLimits(2 * stall, 2 * compile, 2 * check, 2 * prepare);
  }

  /** For work that has hung twice already, and may do so in every check. */
  CpuTimeLimits impatient() {
    return new CpuTimeLimits(stall / 2, compile, check, prepare);
  }

  long forCheck(PreparedExercise exercise, String checkId) {
    Recording recording = exercise.recordings().get(checkId);
    Long limit = exercise.spec().limits().steps();
    long steps =
        Math.max(
            limit == null ? 0 : limit,
            recording == null ? 0 : SLOWER_THAN_REFERENCE * recording.steps());
    Program program = exercise.spec().program();
    return check + Math.max(steps, program == null ? 0 : program.caseSteps()) / STEPS_A_MILLISECOND;
  }
}
