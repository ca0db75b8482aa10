package tally.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tally.cli.console.Exit;
import tally.cli.console.Terminal;
import tally.engine.authoring.ide.CourseProject;

@Command(
    name = "ide",
    description = {
      "Make a course a Maven project that an IDE can open, or bring that up to date.",
      "tally new and tally import do this too. Run it after adding a jar, lib/ or given/."
    },
    footerHeading = "%nExample:%n",
    footer = "  tally ide --exercises my-course")
final class IdeCommand implements Callable<Integer> {
  @Option(names = "--exercises", paramLabel = "DIR", required = true, description = "The course.")
  Path course = Path.of("");

  @Override
  public Integer call() {
    CourseProject.update(course).forEach(Terminal::line);
    return Exit.DONE;
  }
}
