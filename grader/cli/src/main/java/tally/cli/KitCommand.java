package tally.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tally.cli.console.Exit;
import tally.cli.console.Terminal;
import tally.cli.options.RecordingOptions;
import tally.engine.authoring.kit.Kit;
import tally.engine.authoring.kit.RecordedCourse;
import tally.engine.authoring.kit.Recorder.Audience;
import tally.engine.pool.GraderFault;

@Command(
    name = "kit",
    description = {
      "Write what students get: tally.jar, statements and starters.",
      "It holds no reference, known solution or hidden check. Default: every exercise."
    },
    abbreviateSynopsis = true,
    footerHeading = "%nExample:%n",
    footer = "  tally kit --out kit --exercise merge-sort --exercise karatsuba=20")
final class KitCommand implements Callable<Integer> {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "A new or empty folder, or an earlier kit.")
  Path out = Path.of("");

  @Mixin RecordingOptions recording = new RecordingOptions();

  @Override
  public Integer call() throws GraderFault {
    Kit.checkTarget(out);
    RecordedCourse course = recording.record(Audience.STUDENTS);
    Kit.write(course, out);
    Terminal.line("Wrote " + out + ": " + RecordingOptions.describe(course));
    Terminal.line("Students run this in it: java -jar tally.jar check");
    return Exit.DONE;
  }
}
