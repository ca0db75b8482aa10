package tally.engine.store;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tally.engine.model.AssignmentSummary;
import tally.engine.model.ExerciseSummary;
import tally.engine.model.Results;
import tally.engine.model.SubmissionResult;

/**
 * Describes a finished run, as saved/run.json. It is written last, so a folder without one holds an
 * unfinished run.
 *
 * @param submissions the ids of this shard's students
 * @param pastDueDate the ids of those whose pages show the checks that wait for the due date
 */
public record Manifest(
    int formatVersion, Shard shard, Run run, List<String> submissions, List<String> pastDueDate) {
  public static final int FORMAT_VERSION = 1;

  /** Everyone who gets a grade. Without an assignment file, each submission is one student. */
  public List<Enrolment> students() {
    return run.assignment() != null
        ? run.students()
        : submissions.stream().map(id -> Enrolment.alone(id, null, null)).toList();
  }

  /**
   * What all the shards of a run have in common.
   *
   * @param course a digest of the exercises' content
   * @param work a digest of the whole class's submissions
   * @param grader a digest of the build of Tally
   * @param java the JDK's feature release
   * @param students the whole class, by the assignment; empty when there is no assignment file
   */
  public record Run(
      long seed,
      boolean exercisesInferred,
      List<ExerciseSummary> exercises,
      String course,
      String work,
      String grader,
      int java,
      List<Correction> corrections,
      @Nullable AssignmentSummary assignment,
      List<Enrolment> students) {
    public Run with(List<Correction> others) {
      return new Run(
          seed,
          exercisesInferred,
          exercises,
          course,
          work,
          grader,
          java,
          others,
          assignment,
          students);
    }

    /** Everyone who gets a grade in a run with these results. */
    public List<Enrolment> studentsGiven(List<SubmissionResult> measured) {
      return assignment != null
          ? students
          : measured.stream().map(it -> Enrolment.alone(it.id(), it.lmsId(), it.late())).toList();
    }

    public Results results(List<SubmissionResult> students) {
      return new Results(
          Results.FORMAT_VERSION, seed, exercisesInferred, exercises, students, assignment);
    }

    public List<AssignmentSummary.Mark> marks() {
      return assignment == null ? List.of() : assignment.marks();
    }

    public List<AssignmentSummary.RubricItem> rubric() {
      return assignment == null ? List.of() : assignment.rubric();
    }
  }
}
