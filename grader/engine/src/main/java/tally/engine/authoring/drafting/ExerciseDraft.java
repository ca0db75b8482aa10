package tally.engine.authoring.drafting;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import tally.engine.authoring.importing.ExerciseWriter;
import tally.engine.authoring.mutants.MutationRun;
import tally.engine.authoring.verify.ExerciseFindings;
import tally.engine.authoring.verify.Verifier;
import tally.engine.cost.ChosenMethods;
import tally.engine.cost.MethodSurvey;
import tally.engine.cost.inputs.CheckSource;
import tally.engine.cost.inputs.MethodInputs;
import tally.engine.cost.solution.LoneSolution;
import tally.engine.cost.solution.Signature;
import tally.engine.course.Course;
import tally.engine.course.CourseLayout;
import tally.engine.course.NewExercise;
import tally.engine.grading.Grader;
import tally.engine.io.AtomicFile;
import tally.engine.pool.GraderFault;
import tally.engine.pool.WorkerPool;
import tally.protocol.job.Outcome;
import tally.protocol.job.PlannedCheck;
import tally.protocol.job.PreparedExercise;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.util.Folders;
import tally.protocol.util.UsageException;

/** Drafts an exercise in a scratch folder, and adds it to a course once its reference passes. */
public final class ExerciseDraft {
  private static final int MOST_ROUNDS = 8;

  /** As many as {@code verify} tries. */
  private static final int SEEDS = 2;

  private final String id;
  private final List<LoneSolution> solutions;
  private final List<DraftedMethod> methods = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();

  private ExerciseDraft(String id, List<LoneSolution> solutions) {
    this.id = id;
    this.solutions = solutions;
  }

  /**
   * Measures the first solution, which is the reference. Any others become known solutions.
   *
   * @throws UsageException if no method of it can be checked
   */
  public static ExerciseDraft of(
      String id, List<Path> files, ChosenMethods chosen, Grader.Options options)
      throws GraderFault {
    try (WorkerPool pool = new WorkerPool(options.workers(), options.log())) {
      pool.warmUp(1);
      ExerciseDraft draft = new ExerciseDraft(id, LoneSolution.readAll(files));
      long seed = Objects.requireNonNullElse(options.seed(), Grader.DEFAULT_SEED);
      for (MethodInputs inputs : chosen.in(draft.solutions.subList(0, 1), true, pool)) {
        draft.add(inputs, MethodSurvey.of(inputs, pool, seed));
      }
      if (draft.methods.isEmpty()) {
        throw new UsageException("Nothing was written.\n" + String.join("\n", draft.remarks));
      }
      return draft;
    }
  }

  private void add(MethodInputs inputs, MethodSurvey survey) {
    Signature method = inputs.method();
    String unchecked = method.name() + " cannot be checked. ";
    if (survey.plan() == null) {
      remarks.add(unchecked + String.join("\n", survey.cost().notes()));
    } else if (method.access() == Signature.Access.PRIVATE) {
      remarks.add(unchecked + "It is private. Make it public.");
    } else if (!new CheckSource(inputs.solution(), survey.plan()).hasAnswer()) {
      remarks.add(
          unchecked + "It returns nothing, and can change no argument. Have it return its answer.");
    } else {
      String name =
          method.name().substring(0, 1).toUpperCase(Locale.ROOT) + method.name().substring(1);
      long namesakes =
          methods.stream().filter(it -> it.method.name().equalsIgnoreCase(name)).count();
      methods.add(
          new DraftedMethod(
              inputs, survey, name + (namesakes == 0 ? "" : namesakes + 1) + "Checks"));
    }
  }

  /** Writes the exercise, and says what it holds, what it assumes and which mutants survive. */
  public void write(Path course, Grader.Options options, Consumer<String> say) throws GraderFault {
    DraftFiles layout = new DraftFiles(id, solutions.get(0), methods);
    Path scratch = scratch();
    try (Grader grader = new Grader(save(layout.all(), scratch), options)) {
      for (int round = 1; !passes(save(layout.all(), scratch), grader, round); ) {
        round++;
      }
      Map<String, String> files = layout.all();
      addKnownSolutions(layout, files, scratch, grader);
      ExerciseWriter writer = new ExerciseWriter();
      files.forEach((path, text) -> writer.add(path, text.getBytes(UTF_8)));
      NewExercise.requireFree(course, id, "");
      writer.write(course, id);
      say.accept("Wrote " + course.resolve(id) + ":\n  " + String.join("\n  ", files.keySet()));
      describe(say);
      say.accept("\n" + MutationRun.of(Course.open(scratch).exercise(id), grader).describe());
    } finally {
      Folders.remove(scratch);
    }
  }

  private void describe(Consumer<String> say) {
    for (DraftedMethod drafted : methods) {
      say.accept(
          "\nAssumed for %s:\n  %s"
              .formatted(drafted.method.name(), String.join("\n  ", drafted.assumptions())));
      drafted.remarks().forEach(say);
    }
    say.accept(
        "Answers must equal the reference's. If several are right, add validatedBy to the call.");
    remarks.forEach(say);
  }

  /** If the reference fails a check, has that check give way. */
  private boolean passes(Course draft, Grader grader, int round) throws GraderFault {
    for (int i = 0; i < SEEDS; i++) {
      PreparedExercise prepared = grader.prepare(draft.exercise(id), grader.seed() + i);
      Outcome failed = null;
      boolean changed = false;
      for (int index = 0; index < prepared.plan().size(); index++) {
        PlannedCheck check = prepared.plan().get(index);
        Outcome outcome = prepared.referenceOutcomes().get(index);
        if (outcome.status() != CheckStatus.PASSED) {
          failed = outcome;

          for (DraftedMethod drafted : methods) {
            changed |=
                check.id().contains(":" + drafted.className + "]")
                    && drafted.giveWay(check.name(), outcome);
          }
        }
      }
      if (failed != null && (!changed || round == MOST_ROUNDS)) {
        throw new UsageException(
            "Nothing was written, because the solution fails the checks that Tally made for it:\n"
                + String.valueOf(failed.message()).indent(2)
                + "Say what input it takes with --assume.");
      } else if (failed != null) {
        return false;
      }
    }
    return true;
  }

  /** Each one's verdict is the score that it gets now. */
  private void addKnownSolutions(
      DraftFiles layout, Map<String, String> files, Path scratch, Grader grader) {
    Map<String, String> scores = new LinkedHashMap<>();
    for (LoneSolution other : solutions.subList(1, solutions.size())) {
      if (!other.file().source().types().containsAll(layout.handedIn())) {
        throw new UsageException(
            "%s is neither used by %s, nor another solution with the class %s."
                .formatted(
                    other.path(),
                    solutions.get(0).path(),
                    String.join(" and ", layout.handedIn())));
      }
      String stem =
          other
              .path()
              .replaceFirst("\\.java$", "")
              .replaceFirst("[/\\\\]" + layout.handedIn().get(0) + "$", "");
      String name =
          stem.replaceFirst(".*[/\\\\]", "").toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
      while (scores.containsKey(name) || !name.matches("(?!reference$|starter$)[a-z0-9].*")) {
        name = "other-" + name;
      }
      scores.put(name, "0");
      files.putAll(layout.of(other, CourseLayout.SOLUTIONS + "/" + name));
    }
    if (scores.isEmpty()) {
      return;
    }
    putVerdicts(scores, files);
    Verifier verifier = new Verifier(save(files, scratch), grader, List.of(grader.seed()));
    for (Map.Entry<String, String> known : scores.entrySet()) {
      ExerciseFindings findings = verifier.verifyOnly(id, known.getKey());
      if (findings.trials().isEmpty()) {
        throw new UsageException("Nothing was written. " + String.join("\n", findings.errors()));
      }
      known.setValue(
          findings.trials().get(0).result().score().stripTrailingZeros().toPlainString());
      remarks.add(
          "The solution %s scores %s. Check that it should."
              .formatted(known.getKey(), known.getValue()));
    }
    putVerdicts(scores, files);
  }

  private static void putVerdicts(Map<String, String> scores, Map<String, String> files) {
    files.put(
        CourseLayout.SOLUTIONS + "/" + CourseLayout.VERDICTS,
        scores.entrySet().stream()
            .map(it -> "  \"" + it.getKey() + "\": {\"score\": " + it.getValue() + "}")
            .collect(Collectors.joining(",\n", "{\n", "\n}\n")));
  }

  private Course save(Map<String, String> files, Path scratch) {
    files.forEach((path, text) -> AtomicFile.write(scratch.resolve(id).resolve(path), text));
    return Course.open(scratch);
  }

  private static Path scratch() {
    try {
      return Files.createTempDirectory("tally-new");
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot make a temporary folder", e);
    }
  }
}
