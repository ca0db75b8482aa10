package tally.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tally.cli.console.Exit;
import tally.cli.console.Terminal;
import tally.cli.options.CourseOption;
import tally.cli.options.EncodingOption;
import tally.engine.export.gradebook.FilledGradebook;
import tally.engine.export.gradebook.Grade;
import tally.engine.export.gradebook.Gradebook;
import tally.engine.export.gradebook.Totals;
import tally.engine.grading.ChosenExercise;
import tally.engine.io.AtomicFile;
import tally.engine.io.DiskFile;
import tally.engine.io.IoErrorText;
import tally.engine.store.Manifest;
import tally.engine.store.ResultsJson;
import tally.engine.store.SavedRun;
import tally.engine.store.Shard;
import tally.engine.text.CsvSheet;
import tally.protocol.util.UsageException;

@Command(
    name = "gradebook",
    description = "Fill a column of a Canvas, Moodle, Brightspace or Blackboard export.",
    abbreviateSynopsis = true,
    footerHeading = "%nExample:%n",
    footer = "  tally gradebook export.csv --column \"Lab 2\" --out import.csv")
final class GradebookCommand implements Callable<Integer> {
  private static final long MAX_EXPORT_BYTES = 64 << 20;

  @Parameters(paramLabel = "EXPORT", description = "The gradebook, as the course site exports it.")
  Path export = Path.of("");

  @Option(
      names = "--results",
      paramLabel = "DIR",
      description = "What tally grade wrote. Default: results.")
  Path results = Path.of("results");

  @Option(
      names = "--column",
      required = true,
      paramLabel = "NAME",
      description = "The assignment's title, or the column's whole header.")
  String column = "";

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The file to import.")
  Path out = Path.of("");

  @Option(
      names = "--exercise",
      paramLabel = "ID[=POINTS]",
      description = "An exercise that counts, and its weight. Repeat it for more.")
  List<String> exercises = new ArrayList<>();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The export's encoding. Default: detect it.")
  @Nullable String encoding;

  /** Accepted like everywhere else, though the results hold all that a gradebook needs. */
  @Mixin CourseOption course = new CourseOption();

  @Override
  public Integer call() throws IOException {
    CsvSheet sheet =
        CsvSheet.read(export.toString(), readExport(), EncodingOption.charset(encoding));
    Path resultsFile = DiskFile.exists(results) ? results : results.resolve(ResultsJson.FILE_NAME);
    Path folder = resultsFile.resolveSibling("");
    SavedRun saved = new SavedRun(folder);
    if (saved.isUnfinished()) {
      throw new UsageException(
          "The last run in "
              + results
              + " is unfinished, so its scores may be out of date. Run the same"
              + " tally grade again, which resumes, or wait for it to end.");
    }
    List<Grade> grades = new Totals(ResultsJson.read(resultsFile)).over(chosen());
    if (Files.isDirectory(out)) {
      throw new UsageException(out + " is a folder. --out takes a file.");
    }
    if (Files.exists(out)
        && (Files.isSameFile(out, export) || Files.isSameFile(out, resultsFile))) {
      throw new UsageException("--out " + out + " would overwrite an input. Choose another file.");
    }
    FilledGradebook filled = Gradebook.fill(sheet, column, grades);
    AtomicFile.write(out, filled.bytes());
    Terminal.print(filled.summary());
    List<String> doubts = saved.history().doubts();
    if (!doubts.isEmpty()) {
      Terminal.print("\n" + ClassOutput.outlived(doubts));
    }
    saved
        .manifest()
        .map(Manifest::shard)
        .filter(shard -> !shard.equals(Shard.WHOLE))
        .ifPresent(
            shard ->
                Terminal.line(
                    "\nThese results are only shard " + shard + ". tally merge joins the shards."));
    Terminal.line("\nWrote " + out);
    return filled.of(FilledGradebook.Finding.GRADER_ERROR).isEmpty() ? Exit.DONE : Exit.UNGRADED;
  }

  private Map<String, Optional<BigDecimal>> chosen() {
    Map<String, Optional<BigDecimal>> chosen = new TreeMap<>();
    for (ChosenExercise choice :
        ChosenExercise.distinct(exercises.stream().map(ChosenExercise::parse).toList())) {
      chosen.put(choice.id(), Optional.ofNullable(choice.points()));
    }
    return chosen;
  }

  private byte[] readExport() {
    try {
      if (Files.size(export) > MAX_EXPORT_BYTES || !DiskFile.exists(export)) {
        throw new UsageException(
            export + " is not a gradebook: it must be a file of at most 64 MB.");
      }
      return Files.readAllBytes(export);
    } catch (IOException e) {
      throw IoErrorText.unreadable(export, e);
    }
  }
}
