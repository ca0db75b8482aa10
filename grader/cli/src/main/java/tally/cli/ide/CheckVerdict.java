package tally.cli.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tally.engine.course.Course;
import tally.engine.grading.Grader;
import tally.engine.model.CheckResult;
import tally.engine.model.ExerciseResult;
import tally.engine.model.Submission;
import tally.engine.pool.GraderFault;
import tally.engine.submissions.FileSelector;
import tally.protocol.exercise.Exercise;
import tally.protocol.job.Outcome;
import tally.protocol.job.PlannedCheck;
import tally.protocol.job.PreparedExercise;
import tally.protocol.job.ReplayJob;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.Visibility;
import tally.protocol.source.Location;
import tally.protocol.source.Selection;

/** How one check went, with all that is needed to run it again. */
public record CheckVerdict(
    ReplayJob replay, boolean passed, String message, @Nullable Location location) {

  /** The visible checks of a student's result, which must have the status graded. */
  public static List<CheckVerdict> ofStudent(
      Course course, Grader grader, Submission work, ExerciseResult result) throws GraderFault {
    Exercise exercise = course.exercise(result.id());
    PreparedExercise prepared = grader.prepare(exercise);
    Selection selection =
        FileSelector.select(work, exercise, () -> course.namesOfOthers(result.id()));
    List<CheckVerdict> verdicts = new ArrayList<>();
    for (int i = 0; i < prepared.plan().size(); i++) {
      CheckResult check = result.checks().get(i);
      if (check.visibility() == Visibility.VISIBLE) {
        ReplayJob job = replayOf(course, prepared, selection, i);
        verdicts.add(of(job, check.status(), check.message(), check.location()));
      }
    }
    return verdicts;
  }

  /** All the checks, as the exercise's own reference fares on them. */
  static List<CheckVerdict> ofReference(Course course, Exercise exercise, Grader grader)
      throws GraderFault {
    PreparedExercise prepared = grader.prepare(exercise);
    List<CheckVerdict> verdicts = new ArrayList<>();
    for (int i = 0; i < prepared.plan().size(); i++) {
      Outcome outcome = prepared.referenceOutcomes().get(i);
      ReplayJob job = replayOf(course, prepared, exercise.reference(), i);
      verdicts.add(of(job, outcome.status(), outcome.message(), outcome.location()));
    }
    return verdicts;
  }

  public String name() {
    return replay.check().name();
  }

  private static ReplayJob replayOf(
      Course course, PreparedExercise prepared, Selection selection, int index) {
    PlannedCheck check = prepared.plan().get(index);
    return new ReplayJob(
        prepared,
        selection,
        check,
        prepared.filesOf(prepared.casesOf(check.id()), course::caseFile));
  }

  private static CheckVerdict of(
      ReplayJob job, CheckStatus status, @Nullable String message, @Nullable Location location) {
    return new CheckVerdict(
        job, status == CheckStatus.PASSED, Objects.requireNonNullElse(message, ""), location);
  }
}
