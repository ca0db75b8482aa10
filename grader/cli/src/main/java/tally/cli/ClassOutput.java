package tally.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tally.cli.console.Exit;
import tally.cli.console.Terminal;
import tally.engine.assignment.AssignmentFile;
import tally.engine.assignment.OverridesFile;
import tally.engine.grading.RunReport;
import tally.engine.model.Results;
import tally.engine.report.ReportFiles;
import tally.engine.report.StudentView;
import tally.engine.report.TerminalReport;
import tally.engine.store.GradeChanges;
import tally.engine.store.ResultsJson;
import tally.engine.store.SavedRun;
import tally.engine.text.Printable;

/** How {@code grade} and {@code merge} correct and present a class's results. */
final class ClassOutput {
  private static final int MOST_LINES_OF_CHANGES = 60;

  @Option(
      names = "--overrides",
      paramLabel = "FILE",
      description = "A marker's marks, corrections and comments, as CSV. Repeat it for more.")
  List<Path> overrides = new ArrayList<>();

  @Option(
      names = "--after-due-date",
      description = "Show students the checks that wait for the due date, on their pages.")
  boolean afterDueDate;

  @Option(
      names = "--json",
      description = "Print results.json, and nothing else, on standard output.")
  boolean json;

  /** The rows of the flags' files, or else of the assignment's. Null when neither names one. */
  @Nullable List<OverridesFile.Row> overrides(@Nullable AssignmentFile assignment) {
    List<Path> files =
        overrides.isEmpty() && assignment != null ? assignment.overrides() : overrides;
    return files.isEmpty() ? null : OverridesFile.read(files, Terminal::note);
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
  int present(RunReport report, Path out, List<String> remarks) {
    Results results = report.results();
    try {
      ReportFiles.writeClass(
          StudentView.pastDueDate(results, report.pastDueDate()::contains), report.outlived(), out);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write the reports in " + out, e);
    }
    if (json) {
      Terminal.data(ResultsJson.render(results));
    } else {
      Terminal.print(TerminalReport.table(results, Terminal.style()) + "\n");
    }
    sayWhatChanged(report, out);
    new SavedRun(out).changesWereTold();
    remarks.forEach(this::say);
    say("Results are in " + out + ": results.json, grades.csv and index.html.");
    if (Exit.hasUngraded(results)) {
      Terminal.note("tally: Some work could not be graded. Grading again retries only that.");
      return Exit.UNGRADED;
    }
    return Exit.DONE;
  }

  private void sayWhatChanged(RunReport report, Path out) {
    GradeChanges changes = report.changes();
    if (changes != null && changes.students().isEmpty()) {
      say("No grade differs from the last run's.");
    } else if (changes != null) {
      say(
          "Changed since the last run (%s), as in %s:"
              .formatted(changes.students().size(), out.resolve(GradeChanges.FILE_NAME)));
      List<String> lines = changes.lines();
      if (lines.size() > MOST_LINES_OF_CHANGES) {
        lines = changes.students().stream().map(own -> Printable.line(own.get(0))).toList();
      }
      lines.stream().limit(MOST_LINES_OF_CHANGES).forEach(line -> say("  " + line));
      say(
          lines.size() > MOST_LINES_OF_CHANGES
              ? "  and " + (lines.size() - MOST_LINES_OF_CHANGES) + " more\n"
              : "");
    }
    if (!report.outlived().isEmpty()) {
      say(outlived(report.outlived()));
    }
  }

  /** The section on overrides and fixes whose cause may be gone, with its last line end. */
  static String outlived(List<String> doubts) {
    return doubts.stream()
        .map(doubt -> "  " + Printable.line(doubt) + "\n")
        .collect(Collectors.joining("", "Corrections that may have outlived their cause:\n", ""));
  }
}
