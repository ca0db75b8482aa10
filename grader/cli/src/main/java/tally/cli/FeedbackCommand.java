package tally.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tally.cli.console.Exit;
import tally.cli.console.Terminal;
import tally.cli.options.CourseOption;
import tally.engine.assignment.FinalScore;
import tally.engine.export.feedback.FeedbackZip;
import tally.engine.report.summary.Wording;
import tally.engine.store.SavedRun;
import tally.engine.text.Printable;

@Command(
    name = "feedback",
    description = {
      "Zip the students' pages, for your LMS to return.",
      "Canvas, Moodle and Brightspace take the zip back in bulk. For any other class it holds one"
          + " file a student."
    },
    abbreviateSynopsis = true,
    footerHeading = "%nExample:%n",
    footer = "  tally feedback --results lab2 --out feedback.zip")
final class FeedbackCommand implements Callable<Integer> {
  private static final int MOST_NAMES = 10;

  @Option(
      names = "--results",
      paramLabel = "DIR",
      description = "The --out folder of tally grade. Default: results.")
  Path results = Path.of("results");

  @Option(names = "--out", paramLabel = "FILE", description = "The zip. Default: feedback.zip.")
  Path out = Path.of("feedback.zip");

  @Option(
      names = "--since",
      paramLabel = "ZIP",
      description =
          "Take only the pages that differ from those in this earlier zip. Repeat it for each zip that you have sent, oldest first.")
  List<Path> sent = new ArrayList<>();

  /** Accepted like everywhere else, though the results hold all that is needed. */
  @Mixin CourseOption course = new CourseOption();

  @Override
  public Integer call() throws IOException {
    FeedbackZip.write(results, out, sent).forEach(line -> Terminal.line(Printable.line(line)));
    List<String> unmarked = FinalScore.awaitingMarks(new SavedRun(results).wholeClass().run());
    if (!unmarked.isEmpty()) {
      Terminal.line(
          Printable.line(
              "A mark shows as pending for "
                  + Wording.some(unmarked, MOST_NAMES)
                  + ". If you have given it, run tally grade again with --overrides first."));
    }
    return Exit.DONE;
  }
}
