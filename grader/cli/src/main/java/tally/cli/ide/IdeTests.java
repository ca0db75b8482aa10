package tally.cli.ide;

import java.lang.management.ManagementFactory;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;
import org.opentest4j.AssertionFailedError;
import tally.engine.course.Course;
import tally.engine.course.CourseLayout;
import tally.engine.grading.ChosenExercise;
import tally.engine.grading.Grader;
import tally.engine.model.ExerciseResult;
import tally.engine.model.Submission;
import tally.engine.pool.GraderFault;
import tally.engine.pool.process.Sandbox;
import tally.engine.pool.process.WorkerOptions;
import tally.engine.submissions.Intake;
import tally.engine.text.Printable;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.source.Location;
import tally.protocol.source.Selection;
import tally.protocol.util.UsageException;
import tally.protocol.wire.Wire;
import tally.protocol.wire.WorkerEntry;

/**
 * What the generated TallyTest of a kit or course calls: one JUnit test for each check. Tally
 * grades as it always does, in a worker, and the tests only report. Under a debugger, a failing
 * test also replays its check in this JVM.
 */
public final class IdeTests {
  private IdeTests() {}

  /** In a course, the exercise's reference is checked. In a kit, it is the student's work. */
  public static Stream<DynamicTest> of(String id, Class<?> test) throws GraderFault {
    Path folder = exerciseFolder(test);
    boolean inCourse = Files.exists(folder.resolve(CourseLayout.SPEC));
    Course course = inCourse ? Course.open(folder) : Course.builtIn();
    WorkerOptions workers =
        new WorkerOptions(1, Sandbox.AUTO, null, WorkerOptions.DEFAULT_MEGABYTES);
    Grader.Options options = new Grader.Options(null, workers, System.err::println);
    try (Grader grader = new Grader(course, options)) {
      grader.warmUp(1);
      if (inCourse) {
        return tests(CheckVerdict.ofReference(course, course.exercise(id), grader));
      }
      Submission work = new Intake(null).readOne(folder);
      ExerciseResult result =
          grader
              .grade(List.of(work), List.of(new ChosenExercise(id, null)))
              .submissions()
              .get(0)
              .exercises()
              .get(0);
      return result.status() == ExerciseStatus.GRADED
          ? tests(CheckVerdict.ofStudent(course, grader, work, result))
          : unrunnable(result.message());
    } catch (UsageException mistake) {
      return unrunnable(mistake.getMessage());
    }
  }

  private static Stream<DynamicTest> tests(List<CheckVerdict> verdicts) {
    return verdicts.stream()
        .map(
            verdict ->
                DynamicTest.dynamicTest(Printable.line(verdict.name()), () -> report(verdict)));
  }

  private static Stream<DynamicTest> unrunnable(@Nullable String cause) {
    return Stream.of(
        DynamicTest.dynamicTest(
            "the checks can run",
            () -> {
              throw failure(String.valueOf(cause));
            }));
  }

  private static void report(CheckVerdict verdict) throws ReflectiveOperationException {
    // Maven names a dynamic test only by its number.
    System.out.println(
        (verdict.passed() ? "passed  " : "FAILED  ") + Printable.line(verdict.name()));
    if (verdict.passed()) {
      return;
    }
    if (isDebugged()) {
      if (!verdict.replay().exercise().checks().resources().isEmpty()) {
        System.out.println(
            "If no breakpoint is reached, this check may open a data file by its path. Use tally debug for it.");
      }
      Class.forName(WorkerEntry.REPLAY_CLASS)
          .getMethod("replay", byte[].class)
          .invoke(null, (Object) Wire.encode(verdict.replay()));
    }
    AssertionFailedError failure = failure(verdict.name() + "\n" + verdict.message());
    if (verdict.location() != null) {
      failure.setStackTrace(frameAt(verdict.location(), verdict.replay().selection()));
    }
    throw failure;
  }

  private static AssertionFailedError failure(String message) {
    AssertionFailedError failure = new AssertionFailedError(Printable.text(message));
    failure.setStackTrace(new StackTraceElement[0]);
    return failure;
  }

  /** An IDE turns a stack frame into a link to the line. */
  private static StackTraceElement[] frameAt(Location place, Selection selection) {
    return selection.files().stream()
        .filter(file -> file.file().fileName().equals(place.file()) && !file.types().isEmpty())
        .limit(1)
        .map(
            file ->
                new StackTraceElement(
                    file.qualified(file.types().get(0)), "line", place.file(), place.line()))
        .toArray(StackTraceElement[]::new);
  }

  private static boolean isDebugged() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .anyMatch(flag -> flag.matches("-(agentlib:|agentpath:.*|Xrun)jdwp.*"));
  }

  /** The nearest module above the test's class files, or else the working folder. */
  private static Path exerciseFolder(Class<?> test) {
    try {
      Path classes = Path.of(test.getProtectionDomain().getCodeSource().getLocation().toURI());
      return Stream.iterate(classes, Objects::nonNull, Path::getParent)
          .filter(folder -> Files.exists(folder.resolve("pom.xml")))
          .findFirst()
          .orElse(Path.of("").toAbsolutePath());
    } catch (URISyntaxException e) {
      throw new IllegalStateException("Cannot find " + test, e);
    }
  }
}
