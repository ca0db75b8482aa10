package tally.engine.pool;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tally.protocol.job.Build;
import tally.protocol.job.Outcome;
import tally.protocol.job.PreparedExercise;
import tally.protocol.outcome.ExerciseStatus;

/**
 * What came of one student's work on one exercise.
 *
 * @param outcomes one for each planned check when the build's status is graded; otherwise none
 * @param complete false after a grader fault or the deadline: another run could do better
 */
public record JobTranscript(Build build, List<Outcome> outcomes, boolean complete) {
  public boolean earnsFullMarks(PreparedExercise exercise) {
    Map<String, Outcome> byCheck = new HashMap<>();
    outcomes.forEach(outcome -> byCheck.put(outcome.checkId(), outcome));
    return build.status() == ExerciseStatus.GRADED
        && exercise.plan().stream().noneMatch(check -> check.costsPoints(byCheck.get(check.id())));
  }
}
