package tally.protocol.job;

import java.util.List;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.source.Problem;

/**
 * How compiling and linking went. Checks run only when the status is {@code GRADED}.
 *
 * @param problems may be present with any status: one missing method leaves other checks running
 * @param paths the submitted files that were compiled
 */
public record Build(ExerciseStatus status, List<Problem> problems, List<String> paths) {}
