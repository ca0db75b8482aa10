package tally.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tally.cli.console.Progress;
import tally.cli.console.Terminal;
import tally.cli.options.AssignmentOption;
import tally.cli.options.EncodingOption;
import tally.cli.options.GraderOptions;
import tally.engine.assignment.AssignmentFile;
import tally.engine.assignment.OverridesFile;
import tally.engine.course.Course;
import tally.engine.grading.ClassRun;
import tally.engine.grading.Grader;
import tally.engine.grading.RunReport;
import tally.engine.model.Results;
import tally.engine.model.Submission;
import tally.engine.report.summary.Wording;
import tally.engine.store.ResultsFolder;
import tally.engine.store.SavedRun;
import tally.engine.store.Shard;
import tally.engine.text.DateOrder;
import tally.engine.text.Printable;
import tally.protocol.util.UsageException;

@Command(
    name = "grade",
    description = {
      "Grade a class.",
      "Without --exercise, every exercise that anyone attempted is graded. Running it again"
          + " resumes, and regrades only what changed."
    },
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  tally grade submissions",
      "  tally grade download.zip --exercise merge-sort=20 --out lab2",
      "  tally grade submissions.zip late.zip",
      "  tally grade download.zip --assignment lab2.json --student ada",
      "  tally grade submissions --overrides corrections.csv",
      "  tally grade submissions --shard 2/8 --out shards/2"
    })
final class GradeCommand implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description =
          "A folder with a folder or archive for each student, or an LMS download. Several are"
              + " graded as one class.")
  List<Path> paths = new ArrayList<>();

  @Mixin AssignmentOption assignment = new AssignmentOption();

  @Option(names = "--out", paramLabel = "DIR", description = "Where results go. Default: results.")
  Path out = Path.of("results");

  @Mixin ClassOutput output = new ClassOutput();

  @Option(
      names = "--student",
      paramLabel = "ID",
      description = "Grade only this student, and keep the others' results. Repeat it for more.")
  List<String> students = new ArrayList<>();

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Grade only part I of N, for tally merge to join.")
  @Nullable String shard;

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description = "How to read a date such as 3-2-2026: dmy or mdy.")
  @Nullable DateOrder dateOrder;

  @Mixin EncodingOption encoding = new EncodingOption();
  @Mixin GraderOptions grading = new GraderOptions();

  @Override
  public Integer call() throws IOException {
    Shard part = shard == null ? Shard.WHOLE : Shard.parse(shard);
    if (shard != null && !students.isEmpty()) {
      throw new UsageException(
          "--student and --shard do not go together. Use --student on the merged folder.");
    }
    AssignmentFile written = assignment.read();
    AssignmentFile file = written == null ? null : written.with(dateOrder);
    Course opened = assignment.course(file);
    ClassRun.Request request =
        new ClassRun.Request(
            file, assignment.choices(file, opened), part, students, output.afterDueDate);
    List<OverridesFile.Row> overrides = output.overrides(file);
    try (Grader grader = grading.open(opened, file)) {
      // After a finished run there is probably little to do, and perhaps nothing.
      if (!new SavedRun(out).isFinished()) {
        grader.warmUp(2);
      }
      List<Submission> everyone = readClass(opened, file == null ? dateOrder : file.dateOrder());
      try (ResultsFolder folder = ResultsFolder.open(out, Terminal::note)) {
        Progress progress = new Progress();
        RunReport report;
        try (progress) {
          report = new ClassRun(folder, overrides, progress).grade(grader, everyone, request);
        }
        int status = output.present(report, out, remarks(grader, part, progress.unchanged()));
        warnOfKit(opened, report.results());
        return status;
      }
    }
  }

  private List<Submission> readClass(Course opened, @Nullable DateOrder order) throws IOException {
    List<Submission> everyone =
        new ArrayList<>(
            encoding
                .intake()
                .readClass(
                    paths,
                    order,
                    Set.copyOf(opened.ids()),
                    name ->
                        Terminal.note(
                            Printable.line(name)
                                + " was passed over: a student is a folder, an archive or a Java file.")));
    Path results = Files.exists(out) ? out.toRealPath() : out.toAbsolutePath().normalize();
    for (Path path : paths) {
      Path root = path.toRealPath();
      if (results.equals(root)) {
        throw new UsageException("--out is the class's own folder. Choose another.");
      }
      if (results.startsWith(root)) {
        String name = root.relativize(results).getName(0).toString();
        everyone.removeIf(
            submission -> submission.id().equals(name) && submission.files().isEmpty());
      }
    }
    if (everyone.isEmpty()) {
      throw new UsageException(
          paths.get(0)
              + " holds no submissions. It needs a folder or an archive for each student.");
    }
    return everyone;
  }

  private static void warnOfKit(Course course, Results results) {
    int withheld = results.exercises().stream().mapToInt(it -> course.withheld(it.id())).sum();
    if (withheld > 0) {
      Terminal.note(
          "tally: Warning: this is a students' kit, which lacks "
              + Wording.count(withheld, "hidden check", "hidden checks")
              + ". These scores cover only the visible ones, so they are not the real grades."
              + " Grade with the full tally.jar and the course's own --exercises.");
    }
  }

  private static List<String> remarks(Grader grader, Shard part, int unchanged) {
    List<String> remarks = new ArrayList<>();
    if (!part.equals(Shard.WHOLE)) {
      remarks.add("This is shard " + part + ". tally merge joins the shards.");
    }
    if (unchanged > 0) {
      remarks.add("Unchanged since the last run: " + unchanged + ".");
    }
    remarks.add("Sandbox: " + grader.confinement().orElse("not needed, since no code ran") + ".");
    return remarks;
  }
}
