package tally.engine.grading;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tally.engine.course.Course;
import tally.engine.model.Results;
import tally.engine.model.Submission;
import tally.engine.model.SubmissionResult;
import tally.engine.pool.EarlyStart;
import tally.engine.pool.GraderFault;
import tally.engine.pool.JobTranscript;
import tally.engine.pool.WorkerPool;
import tally.engine.pool.process.WorkerOptions;
import tally.protocol.exercise.Exercise;
import tally.protocol.job.PreparedExercise;
import tally.protocol.job.Remark;
import tally.protocol.source.Selection;
import tally.protocol.util.UsageException;

/** Grades submissions against a course, on one pool of warm workers. Thread-safe. */
public final class Grader implements AutoCloseable {
  public static final long DEFAULT_SEED = 1;

  /**
   * How to grade.
   *
   * @param seed null for the course's pinned seed, or else the default
   * @param log takes warnings, and the details of grader faults
   */
  public record Options(@Nullable Long seed, WorkerOptions workers, Consumer<String> log) {

    public Options withJobs(int jobs) {
      return new Options(
          seed,
          new WorkerOptions(jobs, workers.sandbox(), workers.user(), workers.megabytes()),
          log);
    }
  }

  private final Course course;
  private final Options options;
  private final long seed;
  private final WorkerPool pool;
  private final Recordings recordings;
  private final Set<String> warnedAbout = ConcurrentHashMap.newKeySet();
  private final ReleaseCheck releases;

  public Grader(Course course, Options options) {
    this.course = course;
    this.options = options;
    this.seed = options.seed() != null ? options.seed() : course.pinnedSeed().orElse(DEFAULT_SEED);
    requireUsable(seed);
    this.pool = EarlyStart.poolFor(options.workers(), options.log());
    pool.serve(course::caseFile);
    this.recordings = new Recordings(pool);
    this.releases = new ReleaseCheck(options.log());
  }

  /** The seed of calls that name none. */
  public long seed() {
    return seed;
  }

  public int jobs() {
    return options.workers().jobs();
  }

  /** Starts up to this many workers in the background, so that they are warm when work comes. */
  public void warmUp(int workers) {
    pool.warmUp(Math.min(workers, jobs()));
  }

  /** Stops grading after this long. Finished checks still count, and the rest are skipped. */
  public void expireAfter(Duration time) {
    pool.expireAfter(time);
  }

  public PreparedExercise prepare(Exercise exercise) throws GraderFault {
    return prepare(exercise, seed);
  }

  /** The compiled checks and the reference's record, whether or not the reference passes them. */
  public PreparedExercise prepare(Exercise exercise, long atSeed) throws GraderFault {
    requireUsable(atSeed);
    Optional<PreparedExercise> pinned = course.recorded(exercise.id());
    pinned.ifPresent(releases::check);
    return pinned.isPresent() ? pinned.get() : recordings.of(exercise, atSeed);
  }

  /** Like {@link #prepare}, for a variant of an exercise that is not worth a place in the cache. */
  public PreparedExercise prepareOnce(Exercise exercise) throws GraderFault {
    return pool.prepare(exercise, seed);
  }

  /** The submission's files for one exercise. */
  public Selection select(Submission submission, String exerciseId) {
    return Objects.requireNonNull(
        SelectedFiles.of(submission, course, List.of(exerciseId)).selections().get(exerciseId));
  }

  /** Logs the exercise's tests that do not run or count as their author may expect, once a run. */
  public void warnAboutTests(PreparedExercise prepared) {
    if (!warnedAbout.add(prepared.id())) {
      return;
    }
    prepared.remarks().stream()
        .filter(remark -> remark.kind() != Remark.Kind.NOTE)
        .forEach(remark -> options.log().accept(prepared.id() + ": " + remark.text()));
    if (!prepared.disabled().isEmpty()) {
      options
          .log()
          .accept(
              "%s: disabled, so worth nothing: \"%s\""
                  .formatted(prepared.id(), String.join("\", \"", prepared.disabled())));
    }
  }

  /** Leaves those warnings to a caller that reports the exercise's remarks itself. */
  public void omitWarningsAbout(String exerciseId) {
    warnedAbout.add(exerciseId);
  }

  /** Grades the chosen exercises or, when there are none, all that anyone attempted. */
  public Results grade(List<Submission> submissions, List<ChosenExercise> choices) {
    return grade(submissions, choices, seed, ResultJournal.NONE);
  }

  public Results grade(List<Submission> submissions, List<ChosenExercise> choices, long atSeed) {
    return grade(submissions, choices, atSeed, ResultJournal.NONE);
  }

  public Results grade(
      List<Submission> submissions,
      List<ChosenExercise> choices,
      long atSeed,
      ResultJournal journal) {
    ClassWork classWork = assign(submissions, choices, atSeed);
    return classWork.results(mark(classWork, classWork.everyone(), journal));
  }

  /** Runs a solution only as far as it takes to tell whether it earns full marks. */
  public JobTranscript runUntilFailure(PreparedExercise exercise, Selection solution) {
    return pool.runUntilFailure(exercise, solution);
  }

  /** Runs some checks again, to count the random inputs that catch a submission. */
  public JobTranscript countCatches(
      PreparedExercise exercise, Submission submission, Set<String> checkIds) {
    SelectedFiles work = SelectedFiles.of(submission, course, List.of(exercise.id()));
    return pool.countCatches(
        exercise, Objects.requireNonNull(work.selections().get(exercise.id())), checkIds);
  }

  /** The sandbox and user that workers had; empty when none was needed. */
  public Optional<String> confinement() {
    return pool.confinement();
  }

  @Override
  public void close() {
    pool.close();
  }

  Course course() {
    return course;
  }

  /** Settles which exercises are set, and prepares them. */
  ClassWork assign(List<Submission> submissions, List<ChosenExercise> choices, long atSeed) {
    List<ChosenExercise> set =
        choices.isEmpty() ? attempted(submissions) : ChosenExercise.distinct(choices);
    List<String> ids = set.stream().map(ChosenExercise::id).toList();
    ids.forEach(course::exercise);
    SortedMap<String, AssignedExercise> tasks = new ConcurrentSkipListMap<>();
    Parallel.run(jobs(), set.size(), i -> tasks.put(ids.get(i), task(set.get(i), atSeed)));
    List<SelectedFiles> everyone =
        submissions.stream()
            .sorted(Comparator.comparing(Submission::id))
            .map(submission -> SelectedFiles.of(submission, course, ids))
            .toList();
    return new ClassWork(atSeed, choices.isEmpty(), List.copyOf(tasks.values()), everyone);
  }

  /** Grades these students: one job for each student and exercise. */
  List<SubmissionResult> mark(
      ClassWork classWork, List<SelectedFiles> students, ResultJournal journal) {
    List<AssignedExercise> tasks = classWork.tasks();
    List<Scorecard> cards = students.stream().map(work -> new Scorecard(work, journal)).toList();
    String setting =
        GraderBuild.ON_THIS_JDK + " " + classWork.seed() + " " + options.workers().megabytes();
    Parallel.run(
        jobs(),
        cards.size() * tasks.size(),
        i -> cards.get(i / tasks.size()).fill(tasks.get(i % tasks.size()), pool, setting));
    return cards.stream().map(Scorecard::total).toList();
  }

  private AssignedExercise task(ChosenExercise chosen, long atSeed) {
    Exercise exercise = course.exercise(chosen.id());
    try {
      PreparedExercise prepared = prepare(exercise, atSeed);
      warnAboutTests(prepared);
      return AssignedExercise.ready(exercise, prepared, chosen.points(), options.log());
    } catch (GraderFault fault) {
      return AssignedExercise.spoilt(exercise, String.valueOf(fault.getMessage()), chosen.points());
    }
  }

  private List<ChosenExercise> attempted(List<Submission> submissions) {
    List<String> ids = SelectedFiles.attemptedBy(submissions, course, options.log());
    if (ids.isEmpty()) {
      throw new NothingAttempted(submissions, course).asUsageException();
    }
    return ids.stream().map(id -> new ChosenExercise(id, null)).toList();
  }

  private void requireUsable(long wanted) {
    OptionalLong pinned = course.pinnedSeed();
    if (pinned.isPresent() && pinned.getAsLong() != wanted) {
      throw new UsageException(
          "These exercises were recorded at seed " + pinned.getAsLong() + ". Leave out --seed.");
    }
  }
}
