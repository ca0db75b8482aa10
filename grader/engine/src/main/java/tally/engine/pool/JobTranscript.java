package tally.engine.pool;

import java.util.List;
import tally.protocol.job.Build;
import tally.protocol.job.Outcome;

/**
 * What came of one student's work on one exercise.
 *
 * @param outcomes one for each planned check when the build's status is graded; otherwise none
 * @param complete false after a grader fault or the deadline: another run could do better
 */
public record JobTranscript(Build build, List<Outcome> outcomes, boolean complete) {}
