package tally.protocol.wire;

import java.util.List;
import tally.protocol.exercise.Exercise;
import tally.protocol.job.Aim;
import tally.protocol.job.PreparedExercise;
import tally.protocol.job.SurveyJob;
import tally.protocol.source.Selection;

/** What the parent asks of a worker. */
public sealed interface Request {
  /** Compile the checks and record the reference. */
  record Prepare(Exercise exercise, long seed) implements Request {}

  /** Keep this exercise for later jobs. It has no reply. */
  record Load(PreparedExercise exercise) implements Request {}

  /** Answers {@link Reply.NeedsFile}, in the middle of another request. */
  record CaseFile(byte[] content) implements Request {}

  /** Find the orders of one method, which belongs to no exercise. */
  record Measure(SurveyJob job) implements Request {}

  /** Drop the loaded exercises. It has no reply. */
  record Forget() implements Request {}

  /** Grade one selection against the loaded exercise with this key. */
  record Grade(String key, Selection selection, List<String> skippedChecks, Aim aim)
      implements Request {}
}
