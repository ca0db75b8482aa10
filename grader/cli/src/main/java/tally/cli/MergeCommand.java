package tally.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tally.cli.console.Terminal;
import tally.cli.options.CourseOption;
import tally.engine.assignment.OverridesFile;
import tally.engine.grading.ClassRun;
import tally.engine.grading.RunReport;
import tally.engine.store.ResultsFolder;
import tally.engine.store.ShardSet;
import tally.protocol.util.UsageException;

@Command(
    name = "merge",
    description = "Join the shards of a class into the results of one run.",
    abbreviateSynopsis = true,
    footerHeading = "%nExample:%n",
    footer = "  tally merge shards/* --out results")
final class MergeCommand implements Callable<Integer> {
  @Parameters(arity = "1..*", paramLabel = "DIR", description = "Each shard's --out folder.")
  List<Path> folders = new ArrayList<>();

  @Option(names = "--out", paramLabel = "DIR", description = "Where results go. Default: results.")
  Path out = Path.of("results");

  @Mixin ClassOutput output = new ClassOutput();

  /** Accepted like everywhere else, though the shards hold all that merging needs. */
  @Mixin CourseOption course = new CourseOption();

  @Override
  public Integer call() throws IOException {
    List<OverridesFile.Row> overrides = output.overrides(null);
    ShardSet shards = ShardSet.read(folders);
    for (Path shard : folders) {
      if (folders.size() > 1 && Files.exists(out) && Files.isSameFile(shard, out)) {
        throw new UsageException("--out is the shard " + shard + ". Choose another folder.");
      }
    }
    try (ResultsFolder folder = ResultsFolder.open(out, Terminal::note)) {
      RunReport report =
          new ClassRun(folder, overrides, Terminal::note).merge(shards, output.afterDueDate);
      return output.present(report, out, List.of());
    }
  }
}
