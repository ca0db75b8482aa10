package tally.protocol.wire;

import org.jspecify.annotations.Nullable;
import tally.protocol.job.Build;
import tally.protocol.job.Outcome;
import tally.protocol.job.PreparedExercise;
import tally.protocol.job.Survey;
import tally.protocol.source.Location;

/** What a worker tells the parent. */
public sealed interface Reply {
  /** How often a busy worker sends a {@link Heartbeat} or {@link Stalled}. */
  int HEARTBEAT_MILLIS = 250;

  /** The JVM has started and speaks this protocol. */
  record Hello() implements Reply {}

  /** Work on a request has begun. */
  record Begun() implements Reply {}

  /** Submitted code has advanced since the last heartbeat, or none is running. */
  record Heartbeat() implements Reply {}

  /**
   * Submitted code has not advanced since the last heartbeat.
   *
   * @param waiting whether it waits for something, and so uses no processor time
   */
  record Stalled(boolean waiting, @Nullable Location location) implements Reply {}

  /** Compiling and linking are over. */
  record Built(Build build) implements Reply {}

  /** A check is about to run. */
  record Started(String checkId) implements Reply {}

  /** The worker waits for a file of the exercise's {@code data/}. */
  record NeedsFile(String path) implements Reply {}

  /** A check has run. */
  record Finished(Outcome outcome) implements Reply {}

  /**
   * Ends a grading request.
   *
   * @param retire whether this JVM can no longer be trusted; checks may then be left to run
   */
  record Done(boolean retire) implements Reply {}

  /** Ends a request to prepare. */
  record Prepared(PreparedExercise exercise, boolean retire) implements Reply {}

  /** Ends a request to measure. */
  record Measured(Survey survey, boolean retire) implements Reply {}

  /** Ends a request that met a mistake in the exercise. */
  record Refused(String message) implements Reply {}

  /** Ends a request that met a fault of the grader or the machine. */
  record Failed(String summary, String trace) implements Reply {}
}
