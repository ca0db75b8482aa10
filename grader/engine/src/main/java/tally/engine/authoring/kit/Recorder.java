package tally.engine.authoring.kit;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import tally.engine.course.Course;
import tally.engine.grading.ChosenExercise;
import tally.engine.grading.Grader;
import tally.engine.grading.Parallel;
import tally.engine.pool.GraderFault;
import tally.engine.scoring.Weights;
import tally.protocol.exercise.CheckLibrary;
import tally.protocol.exercise.Exercise;
import tally.protocol.exercise.Program;
import tally.protocol.exercise.Spec;
import tally.protocol.job.JavaRelease;
import tally.protocol.job.PlannedCheck;
import tally.protocol.job.PreparedExercise;
import tally.protocol.job.Recording;
import tally.protocol.job.Remark;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.Visibility;
import tally.protocol.util.Digest;
import tally.protocol.util.UsageException;

/**
 * Records exercises, so that they can be graded where there is no reference.
 *
 * @param release the Java release that will grade
 */
public record Recorder(Course course, Grader grader, int release) {
  /** Who may read a recording. */
  public enum Audience {
    STAFF,
    STUDENTS
  }

  public RecordedCourse record(List<ChosenExercise> choices, Audience audience) throws GraderFault {
    if (course.pinnedSeed().isPresent()) {
      throw new UsageException(
          "This course is a recording from a kit or bundle. Use the course that it was made from.");
    }
    return new RecordedCourse(
        Parallel.map(
            grader.jobs(), ChosenExercise.distinct(choices), chosen -> record(chosen, audience)));
  }

  private RecordedExercise record(ChosenExercise chosen, Audience audience) throws GraderFault {
    Exercise exercise = course.exercise(chosen.id());
    PreparedExercise whole = grader.prepare(exercise);
    grader.warnAboutTests(whole);
    if (whole.referenceOutcomes().stream().anyMatch(it -> it.status() != CheckStatus.PASSED)) {
      throw new UsageException(
          "%s: the reference does not get full marks, so nobody could. See tally verify %s --seed %s"
              .formatted(whole.id(), whole.id(), whole.seed()));
    }
    if (whole.remarks().stream().anyMatch(remark -> remark.kind() == Remark.Kind.BROKEN)) {
      throw new UsageException(
          "%s: its tests fail outside any check. See tally verify %s"
              .formatted(whole.id(), whole.id()));
    }
    Weights weights = Weights.of(whole.id(), whole.plan(), whole.spec().points(), chosen.points());
    List<PlannedCheck> plan =
        weights.declaredIn(whole.plan()).stream()
            .filter(check -> audience == Audience.STAFF || check.visibility() == Visibility.VISIBLE)
            .toList();
    if (whole.spec().program() != null && isWorthless(plan)) {
      // A contest's samples score nothing, and are all that its kit holds.
      plan = plan.stream().map(check -> check.withPoints(BigDecimal.ONE)).toList();
    }
    if (isWorthless(plan)) {
      throw new UsageException(
          whole.id()
              + " has no visible check that is worth points, so students could check nothing."
              + " Make one visible, or choose the other exercises with --exercise.");
    }
    PreparedExercise source =
        withUsedJars(
            audience == Audience.STAFF
                ? exercise
                : new VisibleRun(grader, exercise, whole).cutDown());
    List<String> cases =
        plan.stream()
            .flatMap(check -> whole.casesOf(check.id()).stream())
            .distinct()
            .sorted()
            .toList();
    // A case's limit comes from the reference's slowest case, which may be a hidden one.
    Program program = whole.spec().program();
    Spec spec =
        source
            .spec()
            .withoutPoints()
            .withProgram(program == null ? null : program.withCases(cases));
    return new RecordedExercise(
        limitedTo(plan, source, spec, releaseFor(source)),
        whole.filesOf(cases, course::caseFile),
        course.statementOf(exercise.id()),
        exercise.starter(),
        course.givenOf(exercise.id()),
        whole.plan().size() - plan.size());
  }

  private static boolean isWorthless(List<PlannedCheck> plan) {
    return plan.stream().noneMatch(check -> check.points() != null && check.points().signum() > 0);
  }

  /** Leaves out the jars that nothing mentions, unless the reference then fares differently. */
  private PreparedExercise withUsedJars(Exercise exercise) throws GraderFault {
    PreparedExercise all = grader.prepare(exercise);
    if (exercise.library().jars().isEmpty()) {
      return all;
    }
    Map<String, byte[]> used = UsedJars.of(all.checks());
    if (used.size() == exercise.library().jars().size()) {
      return all;
    }
    try {
      PreparedExercise fewer = grader.prepare(withJars(exercise, used));
      boolean same =
          fewer.plan().equals(all.plan())
              && fewer.referenceOutcomes().stream()
                  .allMatch(it -> it.status() == CheckStatus.PASSED);
      return same ? fewer : all;
    } catch (UsageException neededToCompile) {
      return all;
    }
  }

  private static Exercise withJars(Exercise exercise, Map<String, byte[]> jars) {
    return exercise.withChecks(
        exercise.checks(),
        exercise.resources(),
        new CheckLibrary(exercise.library().sources(), jars),
        new Digest().add(exercise.digest()).add(jars.keySet().toString()).hex());
  }

  private JavaRelease releaseFor(PreparedExercise exercise) {
    int needed = NeededRelease.of(exercise);
    if (needed > release) {
      throw new UsageException(
          "%s: its checks, given types or library need Java %d, so Java %d could not grade it."
              .formatted(exercise.id(), needed, release));
    }
    return new JavaRelease(release, needed);
  }

  private static PreparedExercise limitedTo(
      List<PlannedCheck> plan, PreparedExercise source, Spec spec, JavaRelease release) {
    Set<String> ids = plan.stream().map(PlannedCheck::id).collect(Collectors.toSet());
    Map<String, Recording> recordings = new TreeMap<>(source.recordings());
    recordings.keySet().retainAll(ids);

    return new PreparedExercise(
        new Digest().add(source.key()).add(plan.toString()).add(release.grading()).hex(),
        source.id(),
        source.seed(),
        release,
        spec,
        source.given(),
        source.givenClasses(),
        source.givenJars(),
        source.outlines(),
        source.checks(),
        plan,
        recordings,
        source.referenceOutcomes().stream().filter(it -> ids.contains(it.checkId())).toList(),
        List.of(),
        List.of());
  }
}
