package tally.engine.course;

import java.util.Optional;
import java.util.Set;

/** The names of a course's files and folders. */
public final class CourseLayout {
  /** Where tally.jar keeps its course. */
  public static final String IN_JAR = "course/";

  /** Where tally.jar keeps the exercise that {@link NewExercise} writes, solution and all. */
  public static final String TEMPLATE_IN_JAR =
      CourseLayout.class.getPackageName().replace('.', '/') + "/template/";

  public static final String EXERCISES = "exercises";
  public static final String SPEC = "exercise.json";
  public static final String STATEMENT = "README.md";
  public static final String STARTER = "starter";
  public static final String GIVEN = "given";

  /** Stands in for an exercise's checks and reference in a kit or bundle. */
  public static final String RECORDING = "recording.bin";

  /** In a kit, holds the number of an exercise's checks that were left out of its recording. */
  public static final String WITHHELD = "withheld.txt";

  /** Holds the seed that a kit or bundle was recorded with, beside its exercises. */
  public static final String SEED = "pinned-seed.txt";

  public static final String CHECKS = "checks";
  public static final String REFERENCE = "reference";
  public static final String DATA = "data";
  public static final String VALIDATOR = "validator";
  public static final String SOLUTIONS = "solutions";
  public static final String VERDICTS = "verdicts.json";
  public static final String LIB = "lib";
  public static final String REFERENCE_LIBRARY = "reference/src/main/java";

  private CourseLayout() {}

  /**
   * The name by which tests find a file of {@code checks/}; empty for source code. In a tree copied
   * from Maven or Gradle, names start inside {@code resources/}, and all that is there is data.
   */
  public static Optional<String> resourceName(String path, Set<String> allPaths) {
    int at = ("/" + path).indexOf("/resources/");
    String sources = path.substring(0, Math.max(0, at)) + "java/";
    if (at >= 0
        && allPaths.stream().anyMatch(it -> it.startsWith(sources) && CourseFiles.isJava(it))) {
      return Optional.of(path.substring(at + "resources/".length()));
    }
    return CourseFiles.isJava(path) ? Optional.empty() : Optional.of(path);
  }
}
