package tally.engine.authoring.hunt;

import java.util.List;
import tally.engine.grading.Grader;
import tally.engine.pool.GraderFault;
import tally.engine.pool.JobTranscript;
import tally.protocol.exercise.Exercise;
import tally.protocol.exercise.Hunt;
import tally.protocol.exercise.Spec;
import tally.protocol.job.Outcome;
import tally.protocol.job.PlannedCheck;
import tally.protocol.job.PreparedExercise;
import tally.protocol.outcome.Cause;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.source.Selection;
import tally.protocol.util.Digest;
import tally.protocol.util.UsageException;

/**
 * Hunts through one exercise. A worker searches a solution for leads. The reference is then
 * recorded on those, and the solution is graded on the ones that the reference passes. Thread-safe.
 */
public final class Hunter {
  private final Grader grader;
  private final Exercise exercise;
  private final long steps;
  private final PreparedExercise usual;
  private final PreparedExercise searching;

  /** How a hunt through one solution ended. */
  public enum End {
    FOUND,
    NOTHING_FOUND,
    /** The checks catch it as they are. */
    LOSES_POINTS,
    UNFINISHED
  }

  /** What a hunt through one solution gave. Only a finding has a check and a message. */
  public record Result(String solution, End end, String check, String message) {}

  /** {@code steps} is what the search may spend on each use of inputs or of a ladder. */
  public Hunter(Grader grader, Exercise exercise, long steps) throws GraderFault {
    this.grader = grader;
    this.exercise = exercise;
    this.steps = steps;
    this.usual = grader.prepare(exercise);
    if (usual.referenceOutcomes().stream().anyMatch(it -> it.status() != CheckStatus.PASSED)) {
      throw new UsageException(
          "The reference of "
              + exercise.id()
              + " does not earn full marks. Run tally verify first.");
    }
    this.searching = prepare(List.of());
  }

  /** Whether any check makes its own inputs, and so has something to search. */
  public boolean hasGeneratedInputs() {
    return searching.recordings().values().stream().anyMatch(it -> it.steps() >= steps);
  }

  public Result hunt(String name, Selection solution) throws GraderFault {
    JobTranscript graded = grader.runUntilFailure(usual, solution);
    if (graded.complete() && !graded.earnsFullMarks(usual)) {
      return new Result(name, End.LOSES_POINTS, "", "");
    }
    JobTranscript search = grader.runUntilFailure(searching, solution);
    List<Hunt.Lead> leads = search.outcomes().stream().flatMap(it -> it.leads().stream()).toList();
    Result first = resultOf(name, search);
    return first.end() != End.NOTHING_FOUND || leads.isEmpty()
        ? first
        : resultOf(name, grader.runUntilFailure(prepare(leads), solution));
  }

  private Result resultOf(String name, JobTranscript transcript) {
    for (PlannedCheck check : usual.plan()) {
      for (Outcome outcome : transcript.outcomes()) {
        Cause cause = outcome.cause();
        // A fault that belongs to no family is the search's own, such as one that took too long.
        if (outcome.checkId().equals(check.id()) && cause != null) {
          End end = cause.family() == null ? End.UNFINISHED : End.FOUND;
          return new Result(name, end, check.name(), String.valueOf(outcome.message()));
        }
      }
    }
    return new Result(name, transcript.complete() ? End.NOTHING_FOUND : End.UNFINISHED, "", "");
  }

  private PreparedExercise prepare(List<Hunt.Lead> leads) throws GraderFault {
    Spec spec = exercise.spec();
    Hunt hunt = new Hunt(steps, leads);
    String digest = new Digest().add(exercise.digest()).add(hunt.toString()).hex();
    return grader.prepareOnce(
        exercise.withSpec(spec.withLimits(spec.limits().withHunt(hunt)), digest));
  }
}
