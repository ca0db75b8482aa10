package tally.engine.model;

import java.util.List;

/**
 * A whole run, sorted by submission id.
 *
 * @param exercisesInferred whether the set came from what was attempted and not from the user
 */
public record Results(
    int formatVersion,
    long seed,
    boolean exercisesInferred,
    List<ExerciseSummary> exercises,
    List<SubmissionResult> submissions) {
  public static final int FORMAT_VERSION = 1;
}
