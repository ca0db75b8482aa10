package tally.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tally.cli.console.Exit;
import tally.cli.console.Failures;
import tally.cli.console.Terminal;
import tally.cli.options.CourseOption;
import tally.cli.options.EncodingOption;
import tally.cli.options.ExerciseOption;
import tally.cli.options.GraderOptions;
import tally.engine.course.Course;
import tally.engine.export.platform.Format;
import tally.engine.grading.ChosenExercise;
import tally.engine.grading.Grader;
import tally.engine.grading.LastResultCache;
import tally.engine.grading.ResultJournal;
import tally.engine.model.Origin;
import tally.engine.model.Results;
import tally.engine.model.Submission;
import tally.engine.model.SubmissionResult;
import tally.engine.report.ReportFiles;
import tally.engine.report.StudentView;
import tally.engine.report.TerminalReport;
import tally.engine.store.ResultsFolder;
import tally.engine.store.ResultsJson;
import tally.engine.submissions.Intake;
import tally.protocol.util.UsageException;

@Command(
    name = "check",
    description = {
      "Grade one student's work.",
      "Without --exercise, every exercise that it attempts is graded. Hidden checks are not shown."
    },
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  tally check",
      "  tally check MergeSort.java --watch",
      "  tally check --out report",
      "  tally check --exercise karatsuba=20 --format gradescope"
    })
final class CheckCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "PATH",
      description = "A file, folder or archive. Default: the current folder.")
  Path path = Path.of(".");

  /** Taken only so that the mistake can be explained. */
  @Parameters(index = "1..*", hidden = true)
  List<Path> more = new ArrayList<>();

  @Mixin ExerciseOption exercises = new ExerciseOption();
  @Mixin CourseOption course = new CourseOption();

  @Option(names = "--watch", description = "Check again whenever a file is saved.")
  boolean watch;

  @Option(names = "--out", paramLabel = "DIR", description = "Write results.json and a page there.")
  @Nullable Path out;

  @Option(
      names = "--json",
      description = "Print results.json, and nothing else, on standard output.")
  boolean json;

  @Option(
      names = "--format",
      paramLabel = "PLATFORM",
      description =
          "Print a platform's result: gradescope, prairielearn, autolab, vpl, github or junit-xml."
              + " Needs --exercise.")
  @Nullable String format;

  @Option(
      names = "--deadline",
      paramLabel = "SECONDS",
      description = "Stop after this long. Finished checks count; the rest are skipped.")
  @Nullable Double deadline;

  @Option(names = "--after-due-date", description = "Show the checks that wait for the due date.")
  boolean afterDueDate;

  @Mixin EncodingOption encoding = new EncodingOption();
  @Mixin GraderOptions grading = new GraderOptions();

  @Override
  public Integer call() throws InterruptedException {
    validate();
    Format platform = format == null ? null : Format.named(format);
    Course opened = course.open();
    PathAdvice.requireOne(path, more, opened.ids(), platform == null);
    List<ChosenExercise> choices = exercises.choices(opened);
    Intake intake = encoding.intake();
    try (Grader grader = grading.openForOne(opened)) {
      if (deadline != null) {
        Duration allowed = Duration.ofMillis((long) (Math.min(deadline, 1e9) * 1000));
        grader.expireAfter(allowed.minusNanos(System.nanoTime() - Main.STARTED));
      }
      grader.warmUp(1);
      if (platform != null) {
        return forPlatform(platform, grader, intake, choices);
      }
      LastResultCache lastResult = new LastResultCache();
      if (watch) {
        new Watcher(path)
            .run(
                () ->
                    show(
                        grade(grader, intake.readOne(path), choices, lastResult),
                        lastResult.untouched()));
      }
      Results results = grade(grader, intake.readOne(path), choices, lastResult);
      SubmissionResult shown = show(results, Set.of());
      if (!lastResult.isComplete()) {
        return Exit.UNGRADED;
      }
      return shown.score().compareTo(shown.maxScore()) < 0 ? Exit.SHORT : Exit.DONE;
    }
  }

  private void validate() {
    if (format != null && exercises.texts.isEmpty()) {
      throw new UsageException(
          "--format needs --exercise, so that work that is missing scores 0 of a known total.");
    }
    if (format != null && (json || watch)) {
      throw new UsageException(
          "--format prints one result, so it cannot go with --json or --watch.");
    }
    if (watch && (json || deadline != null)) {
      throw new UsageException("--watch cannot go with --json or --deadline.");
    }
    if (deadline != null && !(deadline > 0)) {
      throw new UsageException("--deadline must be a number of seconds above 0.");
    }
  }

  private Results grade(
      Grader grader, Submission work, List<ChosenExercise> choices, ResultJournal journal) {
    Results results = grader.grade(List.of(work), choices, grader.seed(), journal);
    return StudentView.pastDueDate(results, id -> afterDueDate);
  }

  /**
   * Prints and writes what the student may see, and returns that.
   *
   * @param brief the exercises that would push the one just saved off the screen
   */
  private SubmissionResult show(Results results, Set<String> brief) {
    Results view = StudentView.of(results);
    if (json) {
      Terminal.data(ResultsJson.render(view));
    } else {
      Terminal.print(TerminalReport.student(results.submissions().get(0), brief, Terminal.style()));
    }
    if (out != null) {
      Terminal.note("The full report is " + write(results, out));
    }
    return view.submissions().get(0);
  }

  private static Path write(Results results, Path folder) {
    try (ResultsFolder locked = ResultsFolder.open(folder, Terminal::note)) {
      if (locked.saved().isFinished()) {
        throw new UsageException(folder + " holds a class's results. Choose another --out.");
      }
      locked.write(StudentView.of(results));
      return ReportFiles.writeStudent(results, folder);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write the report in " + folder, e);
    }
  }

  /** Prints exactly one valid result, whatever happens to the work or the grader. */
  private int forPlatform(
      Format platform, Grader grader, Intake intake, List<ChosenExercise> choices) {
    String result;
    try {
      Results results = grade(grader, readAnyway(intake), choices, ResultJournal.NONE);
      result = platform.render(results, path);
      if (out != null) {
        writeIfPossible(results, out);
      }
    } catch (RuntimeException | Error failure) {
      Failures.report(failure);
      // The cause may quote the checks, so it stays on standard error.
      result =
          platform.failure(
              "The grader failed. This says nothing about your work: please tell the course staff.",
              choices.stream().map(ChosenExercise::id).toList());
    }
    Terminal.data(result.getBytes(UTF_8));
    return Exit.DONE;
  }

  private static void writeIfPossible(Results results, Path folder) {
    try {
      write(results, folder);
    } catch (UsageException | UncheckedIOException failure) {
      Failures.report(failure);
    }
  }

  private Submission readAnyway(Intake intake) {
    try {
      return intake.readOne(path);
    } catch (UsageException unreadable) {
      List<String> cause = List.of(String.valueOf(unreadable.getMessage()));
      return new Submission("submission", null, null, List.of(), List.of(), cause, Origin.NONE);
    }
  }
}
