package tally.cli;

import tally.engine.model.Results;
import tally.protocol.outcome.ExerciseStatus;

/** The exit statuses. */
final class Exit {
  static final int DONE = 0;

  /** A check short of full marks, or a course that fails to verify. */
  static final int SHORT = 1;

  static final int USAGE = 2;
  static final int UNGRADED = 3;

  private Exit() {}

  /** Whether a grader error is left that no TA's score stands in for. */
  static boolean hasUngraded(Results results) {
    return results.submissions().stream()
        .flatMap(submission -> submission.exercises().stream())
        .anyMatch(it -> it.status() == ExerciseStatus.GRADER_ERROR && it.override() == null);
  }
}
