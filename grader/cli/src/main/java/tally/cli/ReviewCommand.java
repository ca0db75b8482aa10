package tally.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tally.cli.console.Exit;
import tally.cli.console.Failures;
import tally.cli.console.Terminal;
import tally.cli.options.CourseOption;
import tally.engine.report.html.review.Viewpoint;
import tally.engine.review.Review;
import tally.engine.review.server.ReviewServer;
import tally.engine.store.Shard;
import tally.engine.text.Printable;
import tally.protocol.util.UsageException;

@Command(
    name = "review",
    description = {
      "Mark a graded class by hand, in your browser.",
      "Each decision is saved at once as a row of your overrides file. Give that file to tally"
          + " grade afterwards."
    },
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  tally review --results lab2 --overrides marks.csv",
      "  tally review --results lab2 --overrides ann.csv --part 1/2 --hide-names"
    })
final class ReviewCommand implements Callable<Integer> {
  private static final int LAST_PORT = 65_535;

  @Option(
      names = "--results",
      paramLabel = "DIR",
      description = "The --out folder of tally grade. Default: results.")
  Path results = Path.of("results");

  @Option(
      names = "--overrides",
      paramLabel = "FILE",
      required = true,
      description =
          "Your file, which is made if need be. Repeat it to see other markers' files too.")
  List<Path> overrides = new ArrayList<>();

  @Option(names = "--part", paramLabel = "I/N", description = "Start on part I of N of the class.")
  String part = "1/1";

  @Option(names = "--hide-names", description = "Start with numbers in place of names.")
  boolean hideNames;

  @Option(names = "--port", paramLabel = "N", description = "Default: any that is free.")
  int port;

  @Option(names = "--no-open", description = "Only print the address.")
  boolean noOpen;

  /** Accepted like everywhere else, though the results hold all that is needed. */
  @Mixin CourseOption course = new CourseOption();

  @Override
  public Integer call() throws InterruptedException {
    if (port < 0 || port > LAST_PORT) {
      throw new UsageException("--port takes a number from 1 to " + LAST_PORT + ".");
    }
    Viewpoint start = new Viewpoint(Shard.parse("--part", part), hideNames);
    Review review = new Review(results, overrides, Terminal::note);
    try (ReviewServer server = new ReviewServer(review, start, port, Failures::report)) {
      Terminal.line(server.address().toString());
      Terminal.note(
          "Mark at that address, and press Ctrl-C here when you stop. Then run tally grade again"
              + ", with "
              + Printable.line(review.file().toString())
              + " among its --overrides.");
      if (!noOpen) {
        openBrowser(server.address().toString());
      }
      new CountDownLatch(1).await();
    }
    return Exit.DONE;
  }

  private static void openBrowser(String address) {
    boolean mac = System.getProperty("os.name").startsWith("Mac");
    List<String> command =
        Terminal.isWindows()
            ? List.of("rundll32", "url.dll,FileProtocolHandler", address)
            : List.of(mac ? "open" : "xdg-open", address);
    try {
      new ProcessBuilder(command)
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException absent) {
      Terminal.note("No browser could be started, so open the address yourself.");
    }
  }
}
