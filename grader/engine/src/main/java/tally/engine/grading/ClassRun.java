package tally.engine.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tally.engine.assignment.Corrections;
import tally.engine.assignment.OverridesFile;
import tally.engine.model.ExerciseSummary;
import tally.engine.model.Results;
import tally.engine.model.Submission;
import tally.engine.model.SubmissionResult;
import tally.engine.scoring.SubmissionJudge;
import tally.engine.store.Correction;
import tally.engine.store.Manifest;
import tally.engine.store.ResultsFolder;
import tally.engine.store.SavedResult;
import tally.engine.store.SavedRun;
import tally.engine.store.Shard;
import tally.engine.store.ShardSet;
import tally.protocol.util.Digest;
import tally.protocol.wire.Wire;

/** Fills a results folder for a class: by grading what is not saved there, or by merging shards. */
public final class ClassRun {
  /** What a run tells its user as it goes. Any thread may call it. */
  public interface Listener {
    void warn(String message);

    /** The exercises are settled, and this many students are to come. */
    default void planned(List<ExerciseSummary> exercises, int students) {}

    default void finished(boolean changed) {}
  }

  private final ResultsFolder folder;
  private final SavedRun saved;
  private final @Nullable List<OverridesFile.Row> overrides;
  private final Listener listener;

  /** The overrides are null when no file was named. */
  public ClassRun(
      ResultsFolder folder, @Nullable List<OverridesFile.Row> overrides, Listener listener) {
    this.folder = folder;
    this.saved = folder.saved();
    this.overrides = overrides;
    this.listener = listener;
  }

  public Results grade(
      Grader grader, List<Submission> everyone, List<ChosenExercise> choices, Shard shard) {
    Assignment assignment = grader.assign(everyone, choices, grader.seed());
    List<Correction> corrections =
        Corrections.match(
            overrides == null ? List.of() : overrides,
            everyone.stream().map(it -> new Corrections.Student(it.id(), it.lmsId())).toList(),
            assignment.summaries(),
            grader.course().ids()::contains,
            listener::warn);
    if (overrides == null && saved.manifest().filter(ClassRun::wasCorrected).isPresent()) {
      listener.warn("The last run here had --overrides and this one has not: none are applied.");
    }
    List<SelectedFiles> students = shard.of(assignment.everyone());
    listener.planned(assignment.summaries(), students.size());
    saved.begin();
    List<SubmissionResult> measured = grader.mark(assignment, students, journal());
    return publish(shard, describe(assignment, corrections), measured);
  }

  /** Leaves the folder as one run over the whole class would. */
  public Results merge(ShardSet shards) {
    List<SubmissionResult> measured = shards.results().stream().map(SavedResult::result).toList();
    Manifest.Run run = shards.run();
    if (overrides != null) {
      List<Corrections.Student> students =
          measured.stream().map(it -> new Corrections.Student(it.id(), it.lmsId())).toList();
      run =
          run.with(
              Corrections.match(overrides, students, run.exercises(), id -> false, listener::warn));
    }
    saved.begin();
    shards.results().forEach(saved::save);
    return publish(Shard.WHOLE, run, measured);
  }

  private Results publish(Shard shard, Manifest.Run run, List<SubmissionResult> measured) {
    List<SubmissionResult> corrected = new ArrayList<>(measured);
    for (Correction correction : run.corrections()) {
      corrected.replaceAll(
          result ->
              result.id().equals(correction.student())
                  ? SubmissionJudge.override(
                      result, correction.exercise(), correction.score(), correction.reason())
                  : result);
    }
    Results results =
        new Results(
            Results.FORMAT_VERSION,
            run.seed(),
            run.exercisesInferred(),
            run.exercises(),
            List.copyOf(corrected));
    folder.write(results);
    List<String> ids = measured.stream().map(SubmissionResult::id).toList();
    saved.finish(new Manifest(Manifest.FORMAT_VERSION, shard, run, ids));
    return results;
  }

  private ResultJournal journal() {
    return new ResultJournal() {
      @Override
      public Optional<SavedResult> recall(String submissionId) {
        return saved.load(submissionId);
      }

      @Override
      public void record(SavedResult result, boolean changed) {
        if (changed) {
          saved.save(result);
        }
        listener.finished(changed);
      }
    };
  }

  private static boolean wasCorrected(Manifest manifest) {
    return !manifest.run().corrections().isEmpty();
  }

  private static Manifest.Run describe(Assignment assignment, List<Correction> corrections) {
    Digest course = new Digest();
    assignment.tasks().forEach(task -> course.add(task.exercise().digest()));
    Digest work = new Digest();
    assignment.everyone().forEach(student -> work.add(Wire.encode(student.submission())));
    return new Manifest.Run(
        assignment.seed(),
        assignment.inferred(),
        assignment.summaries(),
        course.hex(),
        work.hex(),
        GraderBuild.DIGEST,
        Runtime.version().feature(),
        corrections);
  }
}
