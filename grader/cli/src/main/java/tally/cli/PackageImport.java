package tally.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tally.cli.console.Exit;
import tally.cli.console.Terminal;
import tally.cli.options.GraderOptions;
import tally.engine.authoring.ide.CourseProject;
import tally.engine.authoring.problems.PackageImporter;
import tally.engine.authoring.verify.ExerciseFindings;
import tally.engine.authoring.verify.Verifier;
import tally.engine.course.Course;
import tally.engine.grading.Grader;
import tally.engine.pool.GraderFault;
import tally.protocol.exercise.Program;
import tally.protocol.job.PreparedExercise;
import tally.protocol.job.Recording;
import tally.protocol.util.Amounts;

/** What {@code tally import} does with a problem package. */
final class PackageImport {
  private PackageImport() {}

  static int run(Path origin, Path course, @Nullable String chosenId, GraderOptions grading) {
    PackageImporter.Result result =
        PackageImporter.run(origin, course, chosenId, grading::openForOne);
    String id = result.id();
    Terminal.line("Wrote " + course.resolve(id) + ".");
    result.notes().forEach(Terminal::line);
    CourseProject.update(course).forEach(Terminal::line);
    Course opened = Course.open(course.resolve(id));
    try (Grader grader = grading.openForOne(opened)) {
      List<ExerciseFindings> found = new ArrayList<>();
      // No input is generated, so a second seed could show nothing more.
      new Verifier(opened, grader, List.of(grader.seed())).verify(List.of(id), found::add);
      ExerciseFindings findings = found.get(0);
      Terminal.line("");
      VerifyCommand.show(findings, id.length());
      if (findings.errors().isEmpty()) {
        Terminal.line("\n" + limit(grader.prepare(opened.exercise(id))));
      }
      if (!findings.passed()) {
        Terminal.line(
            "The exercise is written, but Tally's verdicts are not all the jury's. Correct it, then run: tally verify %s --exercises %s"
                .formatted(id, course));
      }
      return findings.passed() ? Exit.DONE : Exit.SHORT;
    } catch (GraderFault alreadyShown) {
      return Exit.SHORT;
    }
  }

  private static String limit(PreparedExercise prepared) {
    Program program = Objects.requireNonNull(prepared.spec().program());
    return "A case may take %s steps: %s times the reference's slowest (%s), and at least %s."
        .formatted(
            Amounts.of(program.caseSteps()),
                BigDecimal.valueOf(program.timesReference()).stripTrailingZeros().toPlainString(),
            Amounts.of(Recording.slowestCase(prepared.recordings().values())),
                Amounts.of(Program.LEAST_CASE_STEPS));
  }
}
