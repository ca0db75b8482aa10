package tally.engine.grading;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tally.engine.store.SavedResult;
import tally.protocol.outcome.ExerciseStatus;

/** One student's last result, so that a save regrades only the exercises that it touched. */
public final class LastResultCache implements ResultJournal {
  private volatile @Nullable SavedResult latest;
  private volatile Set<String> untouched = Set.of();

  @Override
  public Optional<SavedResult> recall(String submissionId) {
    return Optional.ofNullable(latest);
  }

  @Override
  public void record(SavedResult result, boolean changed) {
    SavedResult before = latest;
    if (before != null && !before.keys().equals(result.keys())) {
      Set<String> same =
          result.keys().keySet().stream()
              .filter(id -> Objects.equals(before.keys().get(id), result.keys().get(id)))
              .collect(Collectors.toSet());
      untouched = same.size() < result.result().exercises().size() ? same : Set.of();
    }
    latest = result;
  }

  /** The exercises that the latest change of the work had no bearing on, unless that is all. */
  public Set<String> untouched() {
    return untouched;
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
