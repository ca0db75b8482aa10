package tally.engine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A whole run, sorted by submission id.
 *
 * @param exercisesInferred whether the set came from what was attempted and not from the user
 * @param assignment null when no assignment file was given
 */
public record Results(
    int formatVersion,
    long seed,
    boolean exercisesInferred,
    List<ExerciseSummary> exercises,
    List<SubmissionResult> submissions,
    @Nullable AssignmentSummary assignment) {
  public static final int FORMAT_VERSION = 1;
}
