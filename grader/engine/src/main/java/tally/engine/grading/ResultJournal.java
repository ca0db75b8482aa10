package tally.engine.grading;

import java.util.Optional;
import tally.engine.store.SavedResult;

/** Saves each student's result as it finishes, and recalls earlier ones. Any thread may call it. */
public interface ResultJournal {
  /** Keeps nothing. */
  ResultJournal NONE =
      new ResultJournal() {
        @Override
        public Optional<SavedResult> recall(String submissionId) {
          return Optional.empty();
        }

        @Override
        public void record(SavedResult result, boolean changed) {}
      };

  Optional<SavedResult> recall(String submissionId);

  /**
   * Takes a finished student.
   *
   * @param changed whether it differs from what was recalled
   */
  void record(SavedResult result, boolean changed);
}
