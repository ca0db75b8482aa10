package tally.engine.grading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import tally.engine.assignment.BestAttempt;
import tally.engine.model.Submission;
import tally.engine.model.SubmissionResult;
import tally.engine.store.SavedResult;
import tally.engine.store.SavedRun;

/** Grades each attempt of those whose best one counts. The results are saved, so each runs once. */
final class AttemptTrials implements ResultJournal {
  private final SavedRun saved;

  /** By the id of the work, the id under which its best attempt was saved. */
  private final Map<String, String> winners = new HashMap<>();

  AttemptTrials(SavedRun saved) {
    this.saved = saved;
  }

  /** The class, with each contested submission cut back to its best attempt. */
  List<Submission> best(
      Grader grader,
      List<Submission> everyone,
      Map<String, List<BestAttempt.Candidate>> contested,
      List<ChosenExercise> choices) {
    List<Submission> trials =
        contested.values().stream()
            .flatMap(List::stream)
            .map(it -> Submission.of(idOf(it), it.work().files()).withOrigin(it.work().origin()))
            .toList();
    Map<String, SubmissionResult> results =
        grader.grade(trials, choices, grader.seed(), this).submissions().stream()
            .collect(Collectors.toMap(SubmissionResult::id, it -> it));
    List<Submission> chosen = new ArrayList<>();
    for (Submission work : everyone) {
      List<BestAttempt.Candidate> candidates = contested.getOrDefault(work.id(), List.of());
      Submission best =
          candidates.isEmpty()
              ? work
              : BestAttempt.choose(
                  candidates,
                  candidates.stream()
                      .map(it -> Objects.requireNonNull(results.get(idOf(it))))
                      .toList());
      candidates.stream()
          .filter(it -> it.work().files().equals(best.files()))
          .forEach(it -> winners.put(work.id(), idOf(it)));
      chosen.add(best);
    }
    return chosen;
  }

  /**
   * For work that was tried, the result of its best attempt, which therefore need not run again.
   */
  @Override
  public Optional<SavedResult> recall(String submissionId) {
    return saved.load(winners.getOrDefault(submissionId, submissionId));
  }

  @Override
  public void record(SavedResult result, boolean changed) {
    if (changed) {
      saved.save(result);
    }
  }

  /** No student's id holds a slash, since ids come from the names of files. */
  private static String idOf(BestAttempt.Candidate candidate) {
    return candidate.work().id() + "/attempt-" + candidate.number();
  }
}
