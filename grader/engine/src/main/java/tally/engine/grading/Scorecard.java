package tally.engine.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tally.engine.model.ExerciseResult;
import tally.engine.model.Fingerprint;
import tally.engine.model.SubmissionResult;
import tally.engine.pool.JobTranscript;
import tally.engine.pool.WorkerPool;
import tally.engine.scoring.SubmissionJudge;
import tally.engine.store.SavedResult;
import tally.protocol.source.Selection;

/**
 * Collects one student's exercise results from several threads, and saves them when the last one
 * arrives.
 */
final class Scorecard {
  private final SelectedFiles work;
  private final ResultJournal journal;
  private final SortedMap<String, ExerciseResult> results = new TreeMap<>();
  private final SortedMap<String, String> keys = new TreeMap<>();
  private boolean recalled;
  private @Nullable SavedResult earlier;
  private @Nullable SubmissionResult total;

  Scorecard(SelectedFiles work, ResultJournal journal) {
    this.work = work;
    this.journal = journal;
  }

  /**
   * Grades one exercise, unless an earlier result still holds.
   *
   * @param setting all that a result rests on beside the exercise and the work
   */
  void fill(AssignedExercise assigned, WorkerPool pool, String setting) {
    Selection selection = work.selection(assigned.id());
    if (selection.roots().isEmpty()) {
      List<String> classes = assigned.exercise().spec().namedClasses();
      List<String> causes = new ArrayList<>(work.submission().attention());
      causes.addAll(selection.notes());
      enter(assigned, assigned.judge().missing(classes, causes), null);
      return;
    }
    Fingerprint print = assigned.fingerprints().of(work.submission(), selection);
    String key = assigned.keyOf(selection, setting);
    Optional<ExerciseResult> saved = earlier().flatMap(it -> it.reusable(assigned.id(), key));
    if (saved.isPresent()) {
      enter(assigned, saved.get().with(print), key);
      return;
    }
    JobTranscript transcript = assigned.run(selection, pool);
    ExerciseResult result =
        assigned.judge().judge(selection, transcript.build(), transcript.outcomes());
    enter(assigned, result.with(print), transcript.complete() ? key : null);
  }

  synchronized SubmissionResult total() {
    if (total == null) {
      total =
          SubmissionJudge.total(
              work.submission(), work.selections().values(), new ArrayList<>(results.values()));
    }
    return total;
  }

  private synchronized Optional<SavedResult> earlier() {
    if (!recalled) {
      earlier = journal.recall(work.submission().id()).orElse(null);
      recalled = true;
    }
    return Optional.ofNullable(earlier);
  }

  private synchronized void enter(
      AssignedExercise assigned, ExerciseResult result, @Nullable String key) {
    results.put(assigned.id(), result);
    if (key != null) {
      keys.put(assigned.id(), key);
    }
    if (results.size() == work.selections().size()) {
      SavedResult saved =
          new SavedResult(
              SavedResult.FORMAT_VERSION, Map.copyOf(keys), total(), work.submission().origin());
      journal.record(saved, !earlier().equals(Optional.of(saved)));
      earlier = null;
    }
  }
}
