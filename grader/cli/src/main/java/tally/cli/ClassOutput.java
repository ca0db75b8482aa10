package tally.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tally.engine.assignment.OverridesFile;
import tally.engine.model.Results;
import tally.engine.report.ReportFiles;
import tally.engine.report.StudentView;
import tally.engine.report.TerminalReport;
import tally.engine.store.ResultsJson;

/** How {@code grade} and {@code merge} correct and present a class's results. */
final class ClassOutput {
  @Option(
      names = "--overrides",
      paramLabel = "FILE",
      description = "A TA's corrections, as CSV: student, exercise, score, reason.")
  @Nullable Path overrides;

  @Option(
      names = "--after-due-date",
      description = "Show students the checks that wait for the due date, on their pages.")
  boolean afterDueDate;

  @Option(
      names = "--json",
      description = "Print results.json, and nothing else, on standard output.")
  boolean json;

  @Nullable List<OverridesFile.Row> overrides() {
    return overrides == null ? null : OverridesFile.read(overrides);
  }

  /** Prints a line for a person, and keeps it out of the JSON. */
  void say(String line) {
    if (json) {
      Terminal.note(line);
    } else {
      Terminal.line(line);
    }
  }

  /** Writes the reports, prints the results with the remarks below, and returns the exit status. */
  int present(Results results, Path out, List<String> remarks) {
    try {
      ReportFiles.writeClass(afterDueDate ? StudentView.pastDueDate(results) : results, out);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write the reports in " + out, e);
    }
    if (json) {
      Terminal.data(ResultsJson.render(results));
    } else {
      Terminal.print(TerminalReport.table(results, Terminal.style()) + "\n");
    }
    remarks.forEach(this::say);
    say("Results are in " + out + ": results.json, grades.csv and index.html.");
    if (Exit.hasUngraded(results)) {
      Terminal.note("tally: Some work could not be graded. Grading again retries only that.");
      return Exit.UNGRADED;
    }
    return Exit.DONE;
  }
}
