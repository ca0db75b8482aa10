package tally.engine.grading;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tally.engine.pool.JobTranscript;
import tally.engine.pool.WorkerPool;
import tally.engine.scoring.ExerciseJudge;
import tally.engine.scoring.Weights;
import tally.protocol.exercise.Exercise;
import tally.protocol.job.Build;
import tally.protocol.job.Outcome;
import tally.protocol.job.PreparedExercise;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.outcome.Visibility;
import tally.protocol.source.Problem;
import tally.protocol.source.Selection;
import tally.protocol.util.Digest;
import tally.protocol.util.UsageException;
import tally.protocol.wire.Wire;

/**
 * An exercise with its points and its prepared checks, for one run.
 *
 * @param prepared null when {@code fault} kept it from being prepared
 */
record AssignedExercise(
    Exercise exercise,
    Fingerprints fingerprints,
    @Nullable PreparedExercise prepared,
    String fault,
    ExerciseJudge judge) {
  /** Sets the exercise, and tells {@code log} of any check that its own reference does not pass. */
  static AssignedExercise ready(
      Exercise exercise,
      PreparedExercise prepared,
      @Nullable BigDecimal points,
      Consumer<String> log) {
    Weights weights = Weights.of(exercise.id(), prepared.plan(), prepared.spec().points(), points);
    List<Outcome> outcomes = prepared.referenceOutcomes();
    List<Integer> failed =
        IntStream.range(0, outcomes.size())
            .filter(i -> outcomes.get(i).status() != CheckStatus.PASSED)
            .boxed()
            .toList();
    AssignedExercise assigned =
        new AssignedExercise(
            exercise,
            new Fingerprints(exercise),
            prepared,
            "",
            new ExerciseJudge(exercise.id(), prepared.plan(), weights, failed));
    if (!failed.isEmpty()) {
      String warning = assigned.describe(prepared, failed);
      if (failed.size() == prepared.plan().size()) {
        throw new UsageException(warning);
      }
      log.accept(warning);
    }
    return assigned;
  }

  static AssignedExercise spoilt(Exercise exercise, String fault, @Nullable BigDecimal points) {
    BigDecimal own = Objects.requireNonNullElse(exercise.spec().points(), Weights.DEFAULT_TOTAL);
    BigDecimal total = Objects.requireNonNullElse(points, own);
    return new AssignedExercise(
        exercise,
        new Fingerprints(exercise),
        null,
        fault,
        ExerciseJudge.withoutPlan(exercise.id(), total));
  }

  String id() {
    return exercise.id();
  }

  /** A digest of all that the result of this selection rests on. */
  String keyOf(Selection selection, String setting) {
    return new Digest()
        .add(setting)
        .add(exercise.digest())
        .add(judge.weights().total().toPlainString())
        .add(Wire.encode(selection))
        .hex();
  }

  JobTranscript run(Selection selection, WorkerPool pool) {
    if (prepared != null) {
      return pool.grade(prepared, selection);
    }
    List<Problem> cause = List.of(Problem.of(null, fault));
    return new JobTranscript(
        new Build(ExerciseStatus.GRADER_ERROR, cause, List.of()), List.of(), false);
  }

  private String describe(PreparedExercise recorded, List<Integer> failed) {
    int first = failed.get(0);
    String example =
        recorded.plan().get(first).visibility() == Visibility.VISIBLE
            ? "\n  "
                + recorded.plan().get(first).name()
                + ": "
                + Objects.requireNonNullElse(recorded.referenceOutcomes().get(first).message(), "")
            : "";
    return "%s: the reference solution does not pass %s of its own %s checks. See tally verify %s.%s"
        .formatted(id(), failed.size(), recorded.plan().size(), id(), example);
  }
}
