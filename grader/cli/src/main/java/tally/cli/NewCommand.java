package tally.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tally.cli.console.Exit;
import tally.cli.console.Terminal;
import tally.cli.options.GraderOptions;
import tally.cli.options.MethodOptions;
import tally.engine.authoring.drafting.ExerciseDraft;
import tally.engine.authoring.ide.CourseProject;
import tally.engine.course.NewExercise;
import tally.engine.grading.Grader;
import tally.engine.pool.GraderFault;
import tally.protocol.util.UsageException;

@Command(
    name = "new",
    description =
        "Write an exercise from your solution, or a small one to edit. Nothing is overwritten.",
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  tally new two-sum --from TwoSum.java --exercises my-course",
      "  tally new two-sum --exercises my-course"
    })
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
      names = "--from",
      paramLabel = "FILE",
      arity = "1..*",
      description = "Your solution, then any helpers, and other solutions to keep as known ones.")
  List<Path> from = new ArrayList<>();

  @Mixin MethodOptions methods = new MethodOptions();

  @Option(
      names = "--program",
      description = "Make it a program, which reads standard input and prints its answer.")
  boolean program;

  @Mixin GraderOptions grading = new GraderOptions();

  @Override
  public Integer call() throws GraderFault {
    if (from.isEmpty() && methods.isUsed()) {
      throw new UsageException("--method and --assume need --from, with your solution.");
    } else if (from.isEmpty()) {
      String files =
          String.join(
              "\n  ",
              program ? NewExercise.writeProgram(course, id) : NewExercise.write(course, id));
      Terminal.line("Wrote " + course.resolve(id) + ":\n  " + files);
    } else if (program) {
      throw new UsageException("--from takes a method, and so cannot go with --program.");
    } else {
      NewExercise.requireFree(course, id, "");
      Grader.Options options = grading.options();
      ExerciseDraft.of(id, from, methods.read(), options).write(course, options, Terminal::line);
    }
    Terminal.line("Edit it, then prove it with: tally verify " + id + " --exercises " + course);
    CourseProject.update(course).forEach(Terminal::line);
    return Exit.DONE;
  }
}
