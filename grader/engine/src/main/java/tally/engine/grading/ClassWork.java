package tally.engine.grading;

import java.util.List;
import tally.engine.model.ExerciseSummary;
import tally.engine.model.Results;
import tally.engine.model.SubmissionResult;

/** A whole class's work and the exercises set for it, both sorted by id. */
record ClassWork(
    long seed, boolean inferred, List<AssignedExercise> tasks, List<SelectedFiles> everyone) {
  List<ExerciseSummary> summaries() {
    return tasks.stream().map(this::summary).toList();
  }

  Results results(List<SubmissionResult> submissions) {
    return new Results(Results.FORMAT_VERSION, seed, inferred, summaries(), submissions, null);
  }

  private ExerciseSummary summary(AssignedExercise assigned) {
    int attempts = (int) everyone.stream().filter(work -> work.attempted(assigned.id())).count();
    return new ExerciseSummary(
        assigned.id(),
        assigned.exercise().spec().title(),
        assigned.judge().weights().total(),
        attempts);
  }
}
