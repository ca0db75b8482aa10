package tally.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tally.cli.console.Exit;
import tally.cli.console.Terminal;
import tally.cli.ide.CheckVerdict;
import tally.cli.ide.DebugProcess;
import tally.cli.options.CourseOption;
import tally.cli.options.EncodingOption;
import tally.cli.options.ExerciseOption;
import tally.cli.options.GraderOptions;
import tally.engine.course.Course;
import tally.engine.grading.Grader;
import tally.engine.model.ExerciseResult;
import tally.engine.model.Submission;
import tally.engine.pool.GraderFault;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.util.UsageException;

@Command(
    name = "debug",
    description = {
      "Run a failing check under a debugger.",
      "Line breakpoints fire only on the input that fails. The code runs outside the sandbox."
    },
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {"  tally debug merge-sort", "  tally debug MergeSort.java --check stable"})
final class DebugCommand implements Callable<Integer> {
  private static final int LAST_PORT = 65_535;

  @Parameters(
      arity = "0..1",
      paramLabel = "PATH",
      description = "A file, folder or archive. Default: the current folder.")
  Path path = Path.of(".");

  @Option(
      names = "--check",
      paramLabel = "TEXT",
      description = "Part of a check's name. Default: the first check that fails.")
  @Nullable String name;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "Where the debugger attaches; 0 picks a free port. Default: 5005.")
  int port = 5005;

  @Mixin ExerciseOption exercises = new ExerciseOption();
  @Mixin CourseOption course = new CourseOption();
  @Mixin EncodingOption encoding = new EncodingOption();
  @Mixin GraderOptions grading = new GraderOptions();

  @Override
  public Integer call() throws GraderFault, IOException, InterruptedException {
    if (port < 0 || port > LAST_PORT) {
      throw new UsageException("--port must be from 0 to " + LAST_PORT + ".");
    }
    Optional<CheckVerdict> chosen = choose(verdicts());
    if (chosen.isEmpty()) {
      Terminal.line("No check fails. To step through one that passes, name it with --check.");
      return Exit.DONE;
    }
    CheckVerdict verdict = chosen.get();
    Terminal.line(verdict.replay().exercise().id() + ": " + verdict.name());
    Terminal.line(verdict.message().indent(2));
    Terminal.line("Attach your IDE's debugger to the port below, or run this in another terminal:");
    Terminal.line(
        "  jdb -connect com.sun.jdi.SocketAttach:hostname=%s,port=%s"
            .formatted(DebugProcess.HOST, port == 0 ? "PORT" : port));
    Terminal.line("In jdb, set a breakpoint with \"stop at CLASS:LINE\", then type \"run\".");
    if (!DebugProcess.run(verdict.replay(), port)) {
      Terminal.note("tally: The check did not run to its end. If the port is taken, use --port 0.");
      return Exit.UNGRADED;
    }
    return Exit.DONE;
  }

  private List<CheckVerdict> verdicts() throws GraderFault {
    Course opened = course.open();
    List<CheckVerdict> verdicts = new ArrayList<>();
    List<String> unrunnable = new ArrayList<>();
    try (Grader grader = grading.openForOne(opened)) {
      grader.warmUp(1);
      Submission work = encoding.intake().readOne(path);
      for (ExerciseResult result :
          grader.grade(List.of(work), exercises.choices(opened)).submissions().get(0).exercises()) {
        if (result.status() == ExerciseStatus.GRADED) {
          verdicts.addAll(CheckVerdict.ofStudent(opened, grader, work, result));
        } else {
          unrunnable.add(result.id() + " cannot run yet:\n" + result.message());
        }
      }
    }
    boolean nothingElse =
        name == null ? verdicts.stream().allMatch(CheckVerdict::passed) : verdicts.isEmpty();
    if (nothingElse && !unrunnable.isEmpty()) {
      throw new UsageException(String.join("\n", unrunnable));
    }
    return verdicts;
  }

  /** Of several checks with a matching name, one that fails comes first. */
  private Optional<CheckVerdict> choose(List<CheckVerdict> verdicts) {
    String part = name == null ? "" : name.toLowerCase(Locale.ROOT);
    List<CheckVerdict> named =
        verdicts.stream().filter(it -> it.name().toLowerCase(Locale.ROOT).contains(part)).toList();
    if (name != null && named.isEmpty()) {
      throw new UsageException(
          "No check has \""
              + name
              + "\" in its name. The checks are:\n  "
              + verdicts.stream().map(CheckVerdict::name).collect(Collectors.joining("\n  ")));
    }
    return named.stream()
        .filter(it -> !it.passed())
        .findFirst()
        .or(() -> name == null ? Optional.empty() : named.stream().findFirst());
  }
}
