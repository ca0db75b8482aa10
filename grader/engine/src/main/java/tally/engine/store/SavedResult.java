package tally.engine.store;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tally.engine.model.ExerciseResult;
import tally.engine.model.Origin;
import tally.engine.model.SubmissionResult;

/**
 * One student's measured result, with sources and profiles and before any correction.
 *
 * @param keys by exercise id, a digest of all that its result rests on. A result that a fault or
 *     the deadline spoilt has none, and so is never used again.
 * @param origin null when it was saved by a release that did not record it
 */
public record SavedResult(
    int formatVersion, Map<String, String> keys, SubmissionResult result, @Nullable Origin origin) {
  public static final int FORMAT_VERSION = 1;

  /** The exercise's result, if it was reached from the same inputs. */
  public Optional<ExerciseResult> reusable(String exerciseId, String key) {
    return result.exercises().stream()
        .filter(exercise -> exercise.id().equals(exerciseId) && key.equals(keys.get(exerciseId)))
        .findFirst();
  }
}
