package tally.cli.options;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tally.engine.assignment.AssignmentFile;
import tally.engine.course.Course;
import tally.engine.grading.ChosenExercise;

/** {@code --assignment}, and the flags that win over what its file says. */
public final class AssignmentOption {
  @Option(
      names = "--assignment",
      paramLabel = "FILE",
      description = "A JSON file with the exercises, points, seed, due date, roster and more.")
  @Nullable Path path;

  @Mixin ExerciseOption exercises = new ExerciseOption();
  @Mixin CourseOption course = new CourseOption();

  /** Null when no file was named. */
  public @Nullable AssignmentFile read() {
    return path == null ? null : AssignmentFile.read(path);
  }

  public Course course(@Nullable AssignmentFile assignment) {
    return course.folder != null || assignment == null
        ? course.open()
        : assignment.path("course").map(Course::open).orElseGet(Course::builtIn);
  }

  /** An exercise that a flag names without points has those that the assignment gives it. */
  public List<ChosenExercise> choices(@Nullable AssignmentFile assignment, Course opened) {
    List<ChosenExercise> flagged = exercises.choices(opened);
    if (assignment == null) {
      return flagged;
    }
    Map<String, BigDecimal> points = assignment.exercises();
    if (flagged.isEmpty()) {
      assignment.requireIn(opened);
      flagged = points.keySet().stream().map(id -> new ChosenExercise(id, null)).toList();
    }
    return flagged.stream()
        .map(it -> it.points() != null ? it : new ChosenExercise(it.id(), points.get(it.id())))
        .toList();
  }
}
