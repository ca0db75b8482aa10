package tally.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tally.cli.console.Exit;
import tally.cli.console.Terminal;
import tally.cli.options.GraderOptions;
import tally.engine.authoring.ide.CourseProject;
import tally.engine.authoring.importing.ImportNotes;
import tally.engine.authoring.importing.Importer;
import tally.engine.authoring.problems.PackageImporter;
import tally.engine.authoring.verify.ExerciseFindings;
import tally.engine.authoring.verify.Verifier;
import tally.engine.course.Course;
import tally.engine.grading.Grader;
import tally.engine.pool.GraderFault;
import tally.engine.report.summary.Wording;
import tally.protocol.job.PreparedExercise;
import tally.protocol.job.Remark;
import tally.protocol.util.UsageException;

@Command(
    name = "import",
    description =
        "Make an exercise from a solved project and its JUnit tests, or from an ICPC problem package,"
            + " and verify it. The project is not changed, and nothing is overwritten.",
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  tally import hw3-solution --exercises my-course --id hw3",
      "  tally import hw3-solution --exercises my-course --starter hw3-handout"
    })
final class ImportCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "PROJECT",
      description =
          "A Maven, Gradle or Exercism project, any folder of sources and tests, or a problem package or its zip.")
  Path project = Path.of("");

  @Option(
      names = "--exercises",
      paramLabel = "DIR",
      required = true,
      description = "The course to add it to, which is created if need be.")
  Path course = Path.of("");

  @Option(
      names = "--id",
      paramLabel = "ID",
      description = "The exercise's id. Default: the name of the project's folder.")
  @Nullable String id;

  @Option(
      names = "--starter",
      paramLabel = "DIR",
      description =
          "The files that students begin with. Default: the solution, without its method bodies"
              + " and private members.")
  @Nullable Path starter;

  @Option(names = "--enable-disabled", description = "Run tests marked @Disabled or @Ignore too.")
  boolean enableDisabled;

  @Option(
      names = "--offline",
      description =
          "Let Maven use only the libraries that it has already, and contact no repository.")
  boolean offline;

  @Mixin GraderOptions grading = new GraderOptions();

  @Override
  public Integer call() {
    // A bad option is told before anything is written.
    grading.options();
    if (PackageImporter.recognises(project)) {
      if (starter != null || enableDisabled) {
        throw new UsageException(
            "--starter and --enable-disabled are for projects, and "
                + project
                + " is a problem package.");
      }
      return PackageImport.run(project, course, id, grading);
    }
    Importer.Result result =
        Importer.run(
            new Importer.Request(project, course, id, starter, enableDisabled, offline),
            Terminal::note);
    show(result);
    CourseProject.update(course).forEach(Terminal::line);
    Course opened = Course.open(course.resolve(result.id()));
    try (Grader grader = grading.openForOne(opened)) {
      List<ExerciseFindings> found = new ArrayList<>();
      new Verifier(opened, grader, List.of(grader.seed(), grader.seed() + 1))
          .verify(List.of(result.id()), found::add);
      Terminal.line("");
      VerifyCommand.show(found.get(0), result.id().length());
      Terminal.line("\n" + count(result, opened, grader));
      String verify = "tally verify " + result.id() + " --exercises " + course;
      Terminal.line(
          found.get(0).passed()
              ? "Students hand in "
                  + String.join(", ", opened.classesOf(result.id()))
                  + ". Read starter/ before you hand it out."
              : "The exercise is written, but does not verify. Correct it, then run: " + verify);
      return found.get(0).passed() ? Exit.DONE : Exit.SHORT;
    }
  }

  private void show(Importer.Result result) {
    Terminal.line("Wrote " + course.resolve(result.id()) + ":");
    result
        .parts()
        .forEach(
            (part, names) -> Terminal.line("  %-14s %s".formatted(part, ImportNotes.some(names))));
    result.notes().notes().forEach(Terminal::line);
    if (!result.notes().problems().isEmpty()) {
      Terminal.line("\nNot taken in:");
    }
    for (ImportNotes.Problem problem : result.notes().problems()) {
      Terminal.line("  " + problem.what() + "\n    " + problem.fix());
    }
  }

  /** Each case of a parameterized test counts as one, as it does in JUnit's own reports. */
  private static String count(Importer.Result result, Course course, Grader grader) {
    PreparedExercise prepared;
    try {
      prepared = grader.prepare(course.exercise(result.id()));
    } catch (UsageException | GraderFault alreadyShown) {
      return found(result.testMethods(), 0) + ".";
    }
    int ran = prepared.plan().size();
    int disabled = prepared.disabled().size();
    long unrun = prepared.remarks().stream().filter(it -> it.kind() == Remark.Kind.UNRUN).count();
    return found(ran + disabled + (int) unrun, ran)
        + (disabled == 0
            ? "."
            : " and "
                + disabled
                + (disabled == 1 ? " is" : " are")
                + " disabled. To run those, import with --enable-disabled, or add"
                + " \"runDisabledTests\": true to exercise.json.");
  }

  private static String found(int found, int ran) {
    return "Found " + Wording.count(found, "test", "tests") + "; " + ran + " ran";
  }
}
