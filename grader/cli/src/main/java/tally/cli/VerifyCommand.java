package tally.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tally.cli.console.Exit;
import tally.cli.console.Terminal;
import tally.cli.options.CourseOption;
import tally.cli.options.GraderOptions;
import tally.engine.authoring.mutants.MutationRun;
import tally.engine.authoring.verify.ExerciseFindings;
import tally.engine.authoring.verify.SolutionResult;
import tally.engine.authoring.verify.Verifier;
import tally.engine.course.Course;
import tally.engine.grading.Grader;
import tally.engine.pool.GraderFault;
import tally.engine.report.TerminalReport;
import tally.engine.report.summary.Wording;
import tally.protocol.util.UsageException;

@Command(
    name = "verify",
    description =
        "Prove a course: each reference gets full marks, each starter none, and each known"
            + " solution its verdict.",
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  tally verify --exercises my-course",
      "  tally verify karatsuba --seeds 20",
      "  tally verify karatsuba --solution four-products",
      "  tally verify karatsuba --mutants"
    })
final class VerifyCommand implements Callable<Integer> {
  private static final int USUAL_SEEDS = 2;
  private static final int MOST_SEEDS = 10_000;

  @Parameters(paramLabel = "ID", description = "The exercises. Default: all.")
  List<String> ids = new ArrayList<>();

  @Mixin CourseOption course = new CourseOption();

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "How many seeds to try, counting up from --seed. Default: 2.")
  @Nullable Integer seeds;

  @Option(
      names = "--solution",
      paramLabel = "NAME",
      description = "Run one known solution, or reference or starter, and print its full report.")
  @Nullable String solution;

  @Option(names = "--counts", description = "Only print what each reference costs, as a table.")
  boolean counts;

  @Option(
      names = "--mutants",
      description =
          "Also make small faults in each reference, and show those that earn full marks.")
  boolean mutants;

  @Mixin GraderOptions grading = new GraderOptions();

  @Override
  public Integer call() throws GraderFault {
    Course opened = course.open();
    List<String> chosen = ids.isEmpty() ? opened.ids() : ids.stream().distinct().toList();
    chosen.forEach(opened::titleOf);
    int count = seeds != null ? seeds : solution == null ? USUAL_SEEDS : 1;
    if (count < 1 || count > MOST_SEEDS) {
      throw new UsageException("--seeds must be from 1 to 10,000, and not " + count + ".");
    } else if (solution != null && chosen.size() != 1) {
      throw new UsageException("--solution needs one exercise: tally verify ID --solution NAME");
    } else if (counts && (solution != null || seeds != null || mutants)) {
      throw new UsageException("--counts cannot go with --solution, --seeds or --mutants.");
    }
    try (Grader grader = grading.open(opened)) {
      List<Long> sweep = LongStream.range(0, count).mapToObj(i -> grader.seed() + i).toList();
      Verifier verifier = new Verifier(opened, grader, sweep);
      grader.warmUp(grader.jobs());
      if (counts) {
        Terminal.line(verifier.counts(chosen).stripTrailing());
        return Exit.DONE;
      }
      int status =
          solution == null
              ? verifyAll(verifier, chosen, count)
              : verifyOne(verifier.verifyOnly(chosen.get(0), solution));
      return mutants ? Math.max(status, mutate(opened, chosen, grader)) : status;
    }
  }

  private static int verifyAll(Verifier verifier, List<String> ids, int seeds) {
    int width = ids.stream().mapToInt(String::length).max().orElse(0);
    List<String> failed = new ArrayList<>();
    verifier.verify(
        ids,
        findings -> {
          show(findings, width);
          if (!findings.passed()) {
            failed.add(findings.id());
          }
        });
    String all = Wording.count(ids.size(), "exercise", "exercises");
    Terminal.line(
        failed.isEmpty()
            ? "\nVerified " + all + " on " + Wording.count(seeds, "seed", "seeds") + "."
            : "\n" + failed.size() + " of " + all + " failed: " + String.join(", ", failed));
    return failed.isEmpty() ? Exit.DONE : Exit.SHORT;
  }

  /**
   * A mutant that earns full marks may be right, so it is for the author to judge, and no failure.
   */
  private static int mutate(Course course, List<String> ids, Grader grader) {
    int status = Exit.DONE;
    for (String id : ids) {
      try {
        MutationRun run = MutationRun.of(course.exercise(id), grader);
        Terminal.line("\n" + id + ": " + run.describe().stripTrailing());
        status = run.isComplete() ? status : Exit.UNGRADED;
      } catch (UsageException | GraderFault e) {
        Terminal.line("\n" + id + ": no mutants were tried. " + e.getMessage());
        status = Math.max(status, Exit.SHORT);
      }
    }
    return status;
  }

  private static int verifyOne(ExerciseFindings findings) {
    findings.trials().stream()
        .filter(trial -> !trial.differences().isEmpty())
        .findFirst()
        .or(() -> findings.trials().stream().findFirst())
        .map(SolutionResult::graded)
        .ifPresent(result -> Terminal.print(TerminalReport.whole(result, Terminal.style()) + "\n"));
    show(findings, findings.id().length());
    return findings.passed() ? Exit.DONE : Exit.SHORT;
  }

  static void show(ExerciseFindings findings, int width) {
    String mark = findings.passed() ? "ok    " : "FAIL  ";
    String gap = " ".repeat(width - findings.id().length() + 2);
    String heading = (mark + findings.id() + gap + findings.summary()).stripTrailing();
    Terminal.line((heading + "\n" + findings.details().indent(mark.length())).stripTrailing());
  }
}
