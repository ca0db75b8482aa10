package tally.cli.options;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import tally.engine.course.Course;
import tally.engine.grading.ChosenExercise;

/** {@code --exercise}. */
public final class ExerciseOption {
  @Option(
      names = "--exercise",
      paramLabel = "ID[=POINTS]",
      description = "An exercise, and what it is worth. Repeat it for more.")
  public List<String> texts = new ArrayList<>();

  /** The choices, all of which the course has; empty when the option was not given. */
  public List<ChosenExercise> choices(Course course) {
    List<ChosenExercise> choices = texts.stream().map(ChosenExercise::parse).toList();
    choices.forEach(choice -> course.titleOf(choice.id()));
    return choices;
  }
}
