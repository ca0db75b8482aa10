package tally.cli.console;

import tally.engine.model.Results;
import tally.engine.report.summary.ScoreFormat;

/** The exit statuses. */
public final class Exit {
  public static final int DONE = 0;

  /** A check short of full marks, or a course that fails to verify. */
  public static final int SHORT = 1;

  public static final int USAGE = 2;
  public static final int UNGRADED = 3;

  private Exit() {}

  /** Whether a grader error is left that no TA's score stands in for. */
  public static boolean hasUngraded(Results results) {
    return results.submissions().stream().anyMatch(ScoreFormat::isPending);
  }
}
