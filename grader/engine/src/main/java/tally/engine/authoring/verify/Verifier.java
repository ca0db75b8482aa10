package tally.engine.authoring.verify;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import tally.engine.course.Course;
import tally.engine.grading.ChosenExercise;
import tally.engine.grading.Grader;
import tally.engine.grading.Parallel;
import tally.engine.model.Submission;
import tally.engine.model.SubmissionResult;
import tally.engine.pool.GraderFault;
import tally.engine.report.summary.ReportLine;
import tally.engine.text.Spelling;
import tally.protocol.job.Outcome;
import tally.protocol.job.PreparedExercise;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.util.UsageException;

/** Grades each exercise's reference, starter and known solutions as it would students' work. */
public final class Verifier {
  private final Course course;
  private final Grader grader;
  private final List<Long> seeds;
  private final Map<String, List<AuthorSolution>> candidates = new ConcurrentHashMap<>();

  public Verifier(Course course, Grader grader, List<Long> seeds) {
    if (course.pinnedSeed().isPresent()) {
      throw new UsageException(
          "A kit or bundle holds no reference to verify. To check your work, use tally check.");
    }
    this.course = course;
    this.grader = grader;
    this.seeds = List.copyOf(seeds);
  }

  /** Hands over each exercise's findings in the order given, as soon as they are complete. */
  public void verify(List<String> ids, Consumer<ExerciseFindings> reader) {
    // A bad spec is told at once, and not after minutes of grading.
    ids.forEach(course::exercise);
    ids.forEach(course::solutions);
    record Round(String id, long seed) {}
    List<ExerciseFindings> atEachSeed = new ArrayList<>();
    // One more thread than workers, so that none idles while a round waits on its last job.
    Parallel.forEach(
        grader.jobs() + 1,
        ids.stream().flatMap(id -> seeds.stream().map(seed -> new Round(id, seed))).toList(),
        round -> round(round.id(), candidatesOf(round.id()), round.seed()),
        findings -> {
          atEachSeed.add(findings);
          if (atEachSeed.size() == seeds.size()) {
            reader.accept(ExerciseFindings.joined(atEachSeed));
            atEachSeed.clear();
          }
        });
  }

  /** Grades one candidate of an exercise at each seed. */
  public ExerciseFindings verifyOnly(String id, String name) {
    List<String> names = candidatesOf(id).stream().map(AuthorSolution::name).toList();
    if (!names.contains(name)) {
      String fix =
          Spelling.closest(name, names)
              .map(other -> "Did you mean " + other + "?")
              .orElse("It has " + String.join(", ", names) + ".");
      throw new UsageException(id + " has no solution \"" + name + "\". " + fix);
    }
    List<AuthorSolution> one = List.of(candidatesOf(id).get(names.indexOf(name)));
    return ExerciseFindings.joined(seeds.stream().map(seed -> round(id, one, seed)).toList());
  }

  /** The references' costs at the grader's seed. */
  public String counts(List<String> ids) throws GraderFault {
    return CountsTable.of(
        Parallel.map(grader.jobs(), ids, id -> grader.prepare(course.exercise(id))));
  }

  private List<AuthorSolution> candidatesOf(String id) {
    return candidates.computeIfAbsent(id, key -> AuthorSolution.of(course, key));
  }

  private ExerciseFindings round(String id, List<AuthorSolution> entrants, long seed) {
    try {
      PreparedExercise prepared = grader.prepare(course.exercise(id), seed);
      grader.omitWarningsAbout(id);
      List<String> errors = new ArrayList<>();
      List<String> notes = new ArrayList<>();
      prepared.remarks().forEach(it -> (it.failsVerification() ? errors : notes).add(it.text()));
      prepared
          .disabled()
          .forEach(name -> notes.add("\"" + name + "\" is disabled, so worth nothing"));
      String failures = referenceFailures(prepared);
      if (!failures.isEmpty()) {
        errors.add("reference does not get full marks (seed " + seed + ")\n" + failures);
      }
      if (!errors.isEmpty()) {
        return new ExerciseFindings(id, List.of(), notes, List.of(String.join("\n", errors)));
      }
      boolean starterMayScore = prepared.spec().settings().starterMayScore();
      List<Submission> work = entrants.stream().map(AuthorSolution::submission).toList();
      List<SubmissionResult> results =
          grader.grade(work, List.of(new ChosenExercise(id, null)), seed).submissions();
      List<SolutionResult> trials = new ArrayList<>();
      for (AuthorSolution entrant : entrants) {
        results.stream()
            .filter(result -> result.id().equals(entrant.name()))
            .forEach(
                result -> trials.add(new SolutionResult(entrant, seed, result, starterMayScore)));
      }
      notes.addAll(doubts(prepared, trials));
      // One seed's inputs tell how likely a miss is, and counting them takes a second run.
      if (seed == seeds.get(0)) {
        Parallel.map(grader.jobs(), trials, trial -> Luck.of(grader, prepared, trial))
            .forEach(luck -> luck.map(Luck::note).ifPresent(notes::add));
      }
      return new ExerciseFindings(id, trials, notes, List.of());
    } catch (UsageException | GraderFault e) {
      return new ExerciseFindings(
          id, List.of(), List.of(), List.of(String.valueOf(e.getMessage())));
    }
  }

  /** What was noted as the reference was recorded or graded, each with the checks that said it. */
  private static List<String> doubts(PreparedExercise prepared, List<SolutionResult> trials) {
    Map<String, Set<String>> checks = new LinkedHashMap<>();
    BiConsumer<String, List<String>> note =
        (check, doubts) ->
            doubts.forEach(
                it ->
                    checks
                        .computeIfAbsent(it, key -> new LinkedHashSet<>())
                        .add(ReportLine.testName(check)));
    for (int i = 0; i < prepared.plan().size(); i++) {
      note.accept(prepared.plan().get(i).name(), prepared.referenceOutcomes().get(i).doubts());
    }
    trials.stream()
        .filter(trial -> trial.candidate().role() == AuthorSolution.Role.REFERENCE)
        .flatMap(trial -> trial.result().checks().stream())
        .forEach(check -> note.accept(check.name(), check.doubts()));
    return checks.entrySet().stream()
        .map(it -> it.getKey() + " (in \"" + String.join("\", \"", it.getValue()) + "\")")
        .toList();
  }

  /** Other verdicts mean little while the run that they are compared with is itself wrong. */
  private static String referenceFailures(PreparedExercise prepared) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < prepared.plan().size(); i++) {
      Outcome outcome = prepared.referenceOutcomes().get(i);
      if (outcome.status() != CheckStatus.PASSED) {
        String message = Objects.requireNonNullElse(outcome.message(), "");
        out.append(
            ExerciseFindings.check(outcome.status(), prepared.plan().get(i).name(), message));
      }
    }
    return out.toString().indent(2).stripTrailing();
  }
}
