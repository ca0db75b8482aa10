package tally.engine.grading;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tally.engine.store.SavedResult;
import tally.protocol.outcome.ExerciseStatus;

/** One student's last result, so that a save regrades only the exercises that it touched. */
public final class LastResultCache implements ResultJournal {
  private volatile @Nullable SavedResult latest;

  @Override
  public Optional<SavedResult> recall(String submissionId) {
    return Optional.ofNullable(latest);
  }

  @Override
  public void record(SavedResult result, boolean changed) {
    latest = result;
  }

  /** False when a grader fault or the deadline left some of the work ungraded. */
  public boolean isComplete() {
    SavedResult saved = latest;
    return saved != null
        && saved.result().exercises().stream()
            .allMatch(
                it -> it.status() == ExerciseStatus.MISSING || saved.keys().containsKey(it.id()));
  }
}
