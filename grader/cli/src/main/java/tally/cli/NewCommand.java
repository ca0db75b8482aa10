package tally.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tally.cli.console.Exit;
import tally.cli.console.Terminal;
import tally.engine.authoring.ide.CourseProject;
import tally.engine.course.NewExercise;

@Command(
    name = "new",
    description = "Write a small working exercise to edit. Nothing is overwritten.",
    footerHeading = "%nExample:%n",
    footer = "  tally new two-sum --exercises my-course")
final class NewCommand implements Callable<Integer> {
  @Parameters(paramLabel = "ID", description = "The new exercise's id, such as two-sum.")
  String id = "";

  @Option(
      names = "--exercises",
      paramLabel = "DIR",
      required = true,
      description = "The course to add it to, which is created if need be.")
  Path course = Path.of("");

  @Option(
      names = "--program",
      description = "Make it a program, which reads standard input and prints its answer.")
  boolean program;

  @Override
  public Integer call() {
    String files =
        String.join(
            "\n  ", program ? NewExercise.writeProgram(course, id) : NewExercise.write(course, id));
    Terminal.line("Wrote " + course.resolve(id) + ":\n  " + files);
    Terminal.line("Edit it, then prove it with: tally verify " + id + " --exercises " + course);
    CourseProject.update(course).forEach(Terminal::line);
    return Exit.DONE;
  }
}
