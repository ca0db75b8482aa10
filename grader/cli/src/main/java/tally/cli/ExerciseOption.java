package tally.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import tally.engine.course.Course;
import tally.engine.grading.Choice;

/** {@code --exercise}. */
final class ExerciseOption {
  @Option(
      names = "--exercise",
      paramLabel = "ID[=POINTS]",
      description = "An exercise, and what it is worth. Repeat it for more.")
  List<String> texts = new ArrayList<>();

  /** The choices, all of which the course has; empty when the option was not given. */
  List<Choice> choices(Course course) {
    List<Choice> choices = texts.stream().map(Choice::parse).toList();
    choices.forEach(choice -> course.titleOf(choice.id()));
    return choices;
  }
}
