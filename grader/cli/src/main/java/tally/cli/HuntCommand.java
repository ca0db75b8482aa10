package tally.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToLongFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tally.cli.console.Exit;
import tally.cli.console.Terminal;
import tally.cli.options.CourseOption;
import tally.cli.options.EncodingOption;
import tally.cli.options.GraderOptions;
import tally.engine.authoring.hunt.Hunter;
import tally.engine.authoring.hunt.Hunter.End;
import tally.engine.authoring.mutants.MutationRun;
import tally.engine.course.Course;
import tally.engine.grading.Grader;
import tally.engine.grading.Parallel;
import tally.engine.javasource.SourceParser;
import tally.engine.model.Submission;
import tally.engine.pool.GraderFault;
import tally.engine.report.summary.Wording;
import tally.engine.text.Printable;
import tally.protocol.exercise.Exercise;
import tally.protocol.source.Selection;
import tally.protocol.util.UsageException;

@Command(
    name = "hunt",
    description = "Search for inputs on which work with full marks is wrong or too slow.",
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  tally hunt --exercise select               its known solutions and mutants",
      "  tally hunt submissions --exercise select   a class",
      "",
      "It changes no grade and no file. The exit status is 1 if it finds something."
    })
final class HuntCommand implements Callable<Integer> {
  private static final long LEAST_STEPS = 1_000_000;
  private static final long MOST_STEPS = 5_000_000_000L;

  @Parameters(
      paramLabel = "PATH",
      description = "A class, or one solution. Default: the known solutions and the mutants.")
  List<Path> paths = new ArrayList<>();

  @Option(names = "--exercise", paramLabel = "ID", required = true, description = "The exercise.")
  String id = "";

  @Mixin CourseOption course = new CourseOption();

  @Option(
      names = "--steps",
      paramLabel = "N",
      description =
          "What to spend on each forAll and each ladder of a solution. Default: 200000000.")
  long steps = 200_000_000;

  @Mixin EncodingOption encoding = new EncodingOption();
  @Mixin GraderOptions grading = new GraderOptions();

  @Override
  public Integer call() throws GraderFault {
    Course opened = course.open();
    Exercise exercise = opened.exercise(id);
    if (steps < LEAST_STEPS || steps > MOST_STEPS) {
      throw new UsageException(
          "--steps must be from 1,000,000 to 5,000,000,000, and not " + steps + ".");
    } else if (opened.pinnedSeed().isPresent()) {
      throw new UsageException(
          "A kit or bundle holds no reference, so it cannot confirm what a hunt finds.");
    }
    List<Submission> work = paths.isEmpty() ? knownSolutions(opened) : read(opened, exercise);
    try (Grader grader = grading.open(opened)) {
      grader.warmUp(grader.jobs());
      Hunter hunter = new Hunter(grader, exercise, steps);
      if (!hunter.hasGeneratedInputs()) {
        throw new UsageException(
            "No check of "
                + id
                + " generates its inputs, so there is nothing to search. Use forAll or a ladder.");
      }
      Map<String, Selection> solutions = new LinkedHashMap<>();
      work.forEach(one -> solutions.put(one.id(), grader.select(one, id)));
      if (paths.isEmpty()) {
        Terminal.note("Grading the reference's mutants...");
        solutions.putAll(MutationRun.of(exercise, grader).survivorsByName(exercise));
      }
      return report(hunt(hunter, solutions, grader.jobs()));
    }
  }

  private List<Submission> knownSolutions(Course opened) {
    return opened.solutions(id).stream()
        .map(known -> Submission.of(known.name(), SourceParser.parseAll(known.files())))
        .toList();
  }

  /** A path that declares the exercise's class just once is one solution. */
  private List<Submission> read(Course opened, Exercise exercise) {
    String wanted = exercise.spec().classes().get(0);
    Submission whole = paths.size() == 1 ? encoding.intake().readOne(paths.get(0)) : null;
    return whole != null
            && whole.files().stream().filter(it -> it.types().contains(wanted)).count() == 1
        ? List.of(whole)
        : encoding.intake().readClass(paths, null, Set.copyOf(opened.ids()), loose -> {});
  }

  private static List<Hunter.Result> hunt(Hunter hunter, Map<String, Selection> solutions, int jobs)
      throws GraderFault {
    List<Hunter.Result> results = new ArrayList<>();
    AtomicInteger begun = new AtomicInteger();
    Parallel.forEach(
        jobs,
        List.copyOf(solutions.entrySet()),
        each -> {
          Terminal.note(
              "%d of %d: %s"
                  .formatted(
                      begun.incrementAndGet(), solutions.size(), Printable.line(each.getKey())));
          return hunter.hunt(each.getKey(), each.getValue());
        },
        result -> {
          results.add(result);
          if (result.end() == End.FOUND || result.end() == End.UNFINISHED) {
            String check = result.check().isEmpty() ? "" : ", in \"" + result.check() + "\"";
            Terminal.line(
                (result.end() == End.FOUND ? "FOUND  " : "UNFINISHED  ")
                    + Printable.line(result.solution() + check));
            Terminal.line(Terminal.style().text(result.message()).indent(2));
          }
        });
    return results;
  }

  private static int report(List<Hunter.Result> results) {
    ToLongFunction<End> count = end -> results.stream().filter(it -> it.end() == end).count();
    long found = count.applyAsLong(End.FOUND);
    long losing = count.applyAsLong(End.LOSES_POINTS);
    Terminal.line(
        "Found a fault in %d of %s with full marks.%s"
            .formatted(
                found,
                Wording.count(results.size() - losing, "solution", "solutions"),
                losing == 0 ? "" : " The checks already catch " + losing + " more."));
    return found > 0
        ? Exit.SHORT
        : count.applyAsLong(End.UNFINISHED) > 0 ? Exit.UNGRADED : Exit.DONE;
  }
}
