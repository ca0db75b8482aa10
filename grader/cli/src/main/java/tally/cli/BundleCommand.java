package tally.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tally.cli.console.Exit;
import tally.cli.console.Terminal;
import tally.cli.options.RecordingOptions;
import tally.engine.authoring.bundle.Bundle;
import tally.engine.authoring.kit.RecordedCourse;
import tally.engine.export.platform.Format;
import tally.engine.io.AtomicFile;
import tally.engine.pool.GraderFault;
import tally.protocol.util.UsageException;

@Command(
    name = "bundle",
    description = "Write the zip to upload to an autograder platform. Default: every exercise.",
    abbreviateSynopsis = true,
    footerHeading = "%nExample:%n",
    footer = "  tally bundle gradescope --exercise karatsuba --out karatsuba.zip")
final class BundleCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "PLATFORM",
      description =
          "gradescope, prairielearn, autolab, vpl, github or junit-xml (GitLab, Jenkins).")
  String name = "";

  @Option(names = "--out", paramLabel = "FILE", required = true, description = "The zip to write.")
  Path out = Path.of("");

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "The time that the platform allows. Default: its usual limit.")
  @Nullable Integer timeLimit;

  @Option(
      names = "--uuid",
      paramLabel = "UUID",
      description = "The PrairieLearn question to update. Default: derived from the zip's name.")
  @Nullable UUID uuid;

  @Mixin RecordingOptions recording = new RecordingOptions();

  @Override
  public Integer call() throws GraderFault {
    Format platform = Bundle.platformNamed(name);
    if (Files.isDirectory(out)) {
      throw new UsageException(
          out + " is a folder. Give --out a file, such as " + platform + ".zip.");
    }
    if (uuid != null && platform != Format.PRAIRIELEARN) {
      throw new UsageException("--uuid is for prairielearn only.");
    }
    if (timeLimit != null) {
      Bundle.checkTimeLimit(platform, timeLimit);
    }
    RecordedCourse course = recording.record(Bundle.audience(platform));
    int seconds =
        timeLimit != null ? timeLimit : Bundle.usualTimeLimit(platform, course.ids().size());
    UUID question =
        uuid != null ? uuid : Bundle.questionId(String.valueOf(out.getFileName()), course);
    byte[] zip = Bundle.zip(platform, course, seconds, question);
    AtomicFile.write(out, zip);
    Terminal.line("Wrote " + out + ": " + RecordingOptions.describe(course));
    Terminal.line(Bundle.nextStep(platform, zip));
    return Exit.DONE;
  }
}
