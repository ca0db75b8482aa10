package tally.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import tally.cli.console.Exit;
import tally.cli.console.Terminal;
import tally.cli.options.CourseOption;

@Command(
    name = "show",
    description = "Print an exercise's statement.",
    footerHeading = "%nExample:%n",
    footer = "  tally show karatsuba")
final class ShowCommand implements Callable<Integer> {
  @Parameters(paramLabel = "ID", description = "An exercise, as tally list names it.")
  String id = "";

  @Mixin CourseOption course = new CourseOption();

  @Override
  public Integer call() {
    Terminal.line(course.open().statementOf(id).stripTrailing());
    return Exit.DONE;
  }
}
