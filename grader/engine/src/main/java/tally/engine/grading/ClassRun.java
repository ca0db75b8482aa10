package tally.engine.grading;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.engine.assignment.AssignmentFile;
import tally.engine.assignment.BestAttempt;
import tally.engine.assignment.Corrections;
import tally.engine.assignment.EnrolledClass;
import tally.engine.assignment.OverridesFile;
import tally.engine.model.ExerciseSummary;
import tally.engine.model.Submission;
import tally.engine.model.SubmissionResult;
import tally.engine.store.Correction;
import tally.engine.store.Enrolment;
import tally.engine.store.Manifest;
import tally.engine.store.ResultsFolder;
import tally.engine.store.SavedResult;
import tally.engine.store.SavedRun;
import tally.engine.store.Shard;
import tally.engine.store.ShardSet;
import tally.engine.text.Printable;
import tally.protocol.util.Digest;
import tally.protocol.util.UsageException;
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

  private final SavedRun saved;
  private final Publisher publisher;
  private final AttemptTrials attempts;
  private final @Nullable List<OverridesFile.Row> overrides;
  private final Listener listener;

  /** The overrides are null when no file was named. */
  public ClassRun(
      ResultsFolder folder, @Nullable List<OverridesFile.Row> overrides, Listener listener) {

    this.saved = folder.saved();
    this.publisher = new Publisher(folder);
    this.attempts = new AttemptTrials(saved);
    this.overrides = overrides;
    this.listener = listener;
  }

  /**
   * What to grade.
   *
   * @param file null when no assignment file was named
   * @param students those to grade, as a TA typed them; empty for the whole class
   * @param afterDueDate whether their pages show the checks that wait for the due date
   */
  public record Request(
      @Nullable AssignmentFile file,
      List<ChosenExercise> choices,
      Shard shard,
      List<String> students,
      boolean afterDueDate) {}

  private record Plan(
      ClassWork classWork,
      List<SelectedFiles> toGrade,
      Manifest.Run run,
      @Nullable PartialRun partial) {}

  public RunReport grade(Grader grader, List<Submission> everyone, Request request) {
    // From here on, the old results must not pass for this run's.
    boolean wasFinished = saved.isFinished();
    Manifest last = saved.suspend().orElse(null);
    Plan plan;
    try {
      plan = plan(grader, everyone, request, last);
    } catch (UsageException refusal) {
      if (wasFinished) {
        saved.restore();
      }
      throw refusal;
    }
    if (last != null) {
      warnOfDroppedFiles(last.run(), plan.run(), request);
      publisher.startHistory(last);
      publisher.holdLinesToLastRun(last, plan.run());
    }
    PartialRun partial = plan.partial();
    listener.planned(plan.run().exercises(), plan.toGrade().size());
    if (partial == null) {
      saved.begin();
    }
    List<SubmissionResult> measured = grader.mark(plan.classWork(), plan.toGrade(), journal());
    return publisher.publish(
        request.shard(),
        plan.run(),
        partial == null ? measured : partial.with(measured),
        List.of(),
        partial == null
            ? id -> request.afterDueDate()
            : partial.pastDueDate(request.afterDueDate()));
  }

  /** Leaves the folder as one run over the whole class would. */
  public RunReport merge(ShardSet shards, boolean afterDueDate) {
    List<SubmissionResult> measured = shards.results().stream().map(SavedResult::result).toList();
    Manifest.Run run = shards.run();
    if (overrides != null) {
      run =
          run.with(
              new Corrections(run.exercises(), run.assignment(), id -> false, listener::warn)
                  .match(overrides, run.studentsGiven(measured)));
    }
    saved.manifest().ifPresent(publisher::startHistory);
    saved.begin();
    shards.results().forEach(saved::save);
    return publisher.publish(Shard.WHOLE, run, measured, shards.history(), id -> afterDueDate);
  }

  /** Reads and checks all that the run rests on, and changes no result. */
  private Plan plan(
      Grader grader, List<Submission> given, Request request, @Nullable Manifest last) {
    PartialRun partial = request.students().isEmpty() ? null : new PartialRun(saved, last);
    List<Submission> everyone = partial == null ? given : partial.completed(given);
    AssignmentFile file = request.file();
    List<ChosenExercise> choices =
        partial == null ? request.choices() : partial.choices(request.choices());
    EnrolledClass enrolled = enrol(grader, everyone, file, choices, listener::warn);
    Map<String, List<BestAttempt.Candidate>> contested = new TreeMap<>(enrolled.contested());
    if (partial != null) {
      contested
          .keySet()
          .retainAll(
              partial.select(request.students(), enrolled.students()).stream()
                  .map(Enrolment::workOf)
                  .toList());
    }
    if (!contested.isEmpty()) {
      enrolled =
          enrol(
              grader,
              attempts.best(grader, everyone, contested, choices),
              file,
              choices,
              toldAlready -> {});
    }
    ClassWork classWork = grader.assign(enrolled.submissions(), choices, grader.seed());
    Manifest.Run run = describe(classWork, file, enrolled.students());
    run =
        run.with(
            new Corrections(
                    run.exercises(),
                    run.assignment(),
                    grader.course().ids()::contains,
                    listener::warn)
                .match(overrides == null ? List.of() : overrides, enrolled.students()));
    if (partial == null) {
      return new Plan(classWork, request.shard().of(classWork.everyone()), run, null);
    }
    List<Enrolment> selected = partial.select(request.students(), enrolled.students());
    List<SelectedFiles> theirs =
        classWork.everyone().stream()
            .filter(
                work ->
                    selected.stream().anyMatch(it -> work.submission().id().equals(it.workOf())))
            .toList();
    return new Plan(classWork, theirs, partial.joined(run, selected), partial);
  }

  private static EnrolledClass enrol(
      Grader grader,
      List<Submission> everyone,
      @Nullable AssignmentFile file,
      List<ChosenExercise> choices,
      Consumer<String> log) {
    List<String> ids = choices.stream().map(ChosenExercise::id).toList();
    return file == null
        ? EnrolledClass.of(everyone)
        : EnrolledClass.of(
            everyone, file, work -> SelectedFiles.graded(work, grader.course(), ids), log);
  }

  private void warnOfDroppedFiles(Manifest.Run last, Manifest.Run now, Request request) {
    if (request.file() == null && last.assignment() != null) {
      listener.warn(
          "The last run here had --assignment and this one has not: no roster, lateness, marks or fixes are applied.");
    }
    if (overrides == null && !last.corrections().isEmpty()) {
      listener.warn(
          "The last run here had --overrides and this one has not: none are applied"
              + (request.students().isEmpty() ? "." : " to the students that it grades."));
    } else {
      for (String file : droppedSources(last, now)) {
        listener.warn(
            Printable.line(
                "The last run here applied rows of "
                    + file
                    + ", and this one applies none of them."));
      }
    }
  }

  /** A marker's file is easily left off the command. One that was renamed still has its rows. */
  private static List<String> droppedSources(Manifest.Run last, Manifest.Run now) {
    Set<Correction> applied =
        now.corrections().stream().map(row -> row.withSource(null)).collect(Collectors.toSet());
    Set<String> sources = new TreeSet<>();
    last.corrections().forEach(row -> Stream.ofNullable(row.source()).forEach(sources::add));
    Stream.concat(
            now.corrections().stream(),
            last.corrections().stream().filter(row -> applied.contains(row.withSource(null))))
        .forEach(row -> Stream.ofNullable(row.source()).forEach(sources::remove));
    return List.copyOf(sources);
  }

  private ResultJournal journal() {
    return new ResultJournal() {
      @Override
      public Optional<SavedResult> recall(String submissionId) {
        return attempts.recall(submissionId);
      }

      @Override
      public void record(SavedResult result, boolean changed) {
        attempts.record(result, changed);
        listener.finished(changed);
      }
    };
  }

  private static Manifest.Run describe(
      ClassWork classWork, @Nullable AssignmentFile file, List<Enrolment> students) {
    Digest course = new Digest();
    classWork.tasks().forEach(task -> course.add(task.exercise().digest()));
    Digest work = new Digest();
    classWork.everyone().forEach(student -> work.add(Wire.encode(student.submission())));
    return new Manifest.Run(
        classWork.seed(),
        classWork.inferred(),
        classWork.summaries(),
        course.hex(),
        work.hex(),
        GraderBuild.DIGEST,
        Runtime.version().feature(),
        List.of(),
        file == null ? null : file.summary(),
        file == null ? List.of() : students);
  }
}
