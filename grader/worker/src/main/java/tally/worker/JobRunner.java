package tally.worker;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tally.protocol.exercise.CaseFiles;
import tally.protocol.exercise.Exercise;
import tally.protocol.exercise.Spec;
import tally.protocol.job.Aim;
import tally.protocol.job.Build;
import tally.protocol.job.Classes;
import tally.protocol.job.JavaRelease;
import tally.protocol.job.Outcome;
import tally.protocol.job.PreparedExercise;
import tally.protocol.job.Survey;
import tally.protocol.job.SurveyJob;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.source.Problem;
import tally.protocol.source.Selection;
import tally.protocol.source.SourceFile;
import tally.protocol.source.TextFile;
import tally.protocol.util.UsageException;
import tally.worker.check.CapturedConsole;
import tally.worker.compile.Compilation;
import tally.worker.compile.GivenTypes;
import tally.worker.compile.Javac;
import tally.worker.compile.LibraryJars;
import tally.worker.compile.StrayImports;
import tally.worker.junit.ReferenceRun;
import tally.worker.junit.StudentRun;
import tally.worker.junit.SuiteRunner;
import tally.worker.junit.TestLauncher;
import tally.worker.link.LinkedSolution;
import tally.worker.link.Linker;

/** The worker's whole job: compile, link, instrument, run. The reference takes the same path. */
public final class JobRunner {
  /** Hears of each step as it happens, so that a hang or a crash loses one check at most. */
  public interface Listener {
    void built(Build build);

    void started(String checkId);

    void finished(Outcome outcome);

    default Aim aim() {
      return Aim.GRADE;
    }
  }

  /** Alters a solution's classes on their way to the checks, as a debugger needs. */
  interface Rewriter {
    Rewriter NONE = new Rewriter() {};

    default LinkedSolution linked(LinkedSolution linked) {
      return linked;
    }

    default Classes metered(Classes program) {
      return program;
    }
  }

  private static final int MOST_LOADED_EXERCISES = 40;

  private final CapturedConsole console = new CapturedConsole();
  private final Javac javac = new Javac();
  private final TestLauncher junit = new TestLauncher();
  private final CourseLibraryLoader libraries = new CourseLibraryLoader();
  private final Map<String, LoadedExercise> loadedExercises = new HashMap<>();
  private final Path folder;
  private final Rewriter rewriter;
  private CaseFiles caseFiles = CaseFiles.NONE;
  private boolean mustRetire;

  /** The folder is for the checks' files. Whatever it holds is removed. */
  public JobRunner(Path folder) {
    this(folder, Rewriter.NONE);
  }

  JobRunner(Path folder, Rewriter rewriter) {
    this.folder = folder.toAbsolutePath().normalize();
    this.rewriter = rewriter;
    console.install();
  }

  /** Names where the cases of programs come from. */
  public void readCasesFrom(CaseFiles files) {
    caseFiles = files;
  }

  /** Loads the compiler's classes, which is most of a cold start. */
  public void warmUp() {
    TextFile file =
        new TextFile(
            "Warm.java",
            "import java.util.*; class Warm { <T> Comparator<T> f(List<T> a) { return (x, y) ->"
                + " a.size(); } }");
    javac.solution(
        List.of(new SourceFile(file, "", List.of("Warm"), List.of(), List.of())), List.of());
  }

  /** Compiles an exercise and records its reference. */
  public PreparedExercise prepare(Exercise exercise, long seed) {
    try {
      ExerciseCompiler built = ExerciseCompiler.of(exercise, javac);
      Spec spec = exercise.spec();
      LoadedExercise loadedExercise =
          new LoadedExercise(
              spec,
              built.givenClasses(),
              built.givenJars(),
              built.outlines(),
              built.checks(),
              javac,
              libraries);
      SuiteRunner suiteRunner =
          loadedExercise.runnerFor(
              loadedExercise.link(built.reference(), built.declared()),
              junit,
              console,
              folder,
              rewriter,
              path -> caseFiles.read(exercise.id(), path));
      try {
        ReferenceRun.Result run = ReferenceRun.run(suiteRunner, exercise.id(), seed, spec.limits());
        return new PreparedExercise(
            exercise.digest() + "-" + seed,
            exercise.id(),
            seed,
            JavaRelease.HERE,
            ProgramLinking.withCaseLimit(spec, run),
            built.given(),
            built.givenClasses(),
            exercise.givenJars(),
            built.outlines(),
            built.checks(),
            run.plan(),
            run.recordings(),
            run.outcomes(),
            run.disabled(),
            Stream.of(
                    run.remarks(),
                    SettingAdvice.on(built.reference(), spec, run.outcomes()),
                    AresSupport.remarks(built.checks()),
                    ProgramLinking.remarks(spec, run))
                .flatMap(List::stream)
                .toList());
      } finally {
        mustRetire |= suiteRunner.machineFailed();
      }
    } catch (UsageException e) {
      throw new UsageException("Exercise " + exercise.id() + ": " + e.getMessage(), e);
    }
  }

  /** Grades one student's work on one exercise, leaving out the checks named. */
  public void grade(
      PreparedExercise exercise, Selection selection, Set<String> skipped, Listener listener) {
    int release = exercise.release().grading();
    List<SourceFile> support = GivenTypes.support(selection, exercise.given());
    LoadedExercise loadedExercise = loaded(exercise);
    Javac javac = loadedExercise.javac();
    Compilation compilation = javac.solution(selection.roots(), support, release);
    List<Problem> notes = new ArrayList<>();
    if (!compilation.succeeded()) {
      StrayImports strays = new StrayImports(compilation.problems());
      List<SourceFile> roots = strays.without(selection.roots());
      support = strays.without(support);
      Compilation repaired =
          strays.removed().isEmpty() ? compilation : javac.solution(roots, support, release);
      if (repaired.succeeded()) {
        compilation = repaired;
        notes.addAll(strays.removed());
      }
    }
    List<String> paths =
        compilation.paths().stream().filter(path -> !GivenTypes.isCopy(path)).toList();
    if (!compilation.succeeded()) {
      List<Problem> problems = new ArrayList<>(notHandedIn(exercise.spec(), selection));
      problems.addAll(compilation.problems());
      listener.built(new Build(ExerciseStatus.COMPILE_ERROR, List.copyOf(problems), paths));
      return;
    }
    Map<String, String> declared = Linker.declared(exercise.spec().classes(), selection.roots());
    Optional<Classes> classes =
        ProgramLinking.withEntry(
            compilation.classes(), exercise.spec(), selection.roots(), declared);
    if (classes.isEmpty()) {
      Problem noMain =
          Problem.of(null, "A program needs the method public static void main(String[] args).");
      listener.built(new Build(ExerciseStatus.WRONG_SIGNATURE, List.of(noMain), paths));
      return;
    }
    LinkedSolution linked = loadedExercise.link(classes.get(), declared);
    if (!linked.runnable()) {
      listener.built(new Build(ExerciseStatus.WRONG_SIGNATURE, linked.problems(), paths));
      return;
    }
    SuiteRunner suiteRunner =
        loadedExercise.runnerFor(
            linked, junit, console, folder, rewriter, path -> caseFiles.read(exercise.id(), path));
    notes.addAll(linked.problems());
    listener.built(new Build(ExerciseStatus.GRADED, List.copyOf(notes), paths));
    StudentRun.run(
        suiteRunner, exercise, skipped, listener.aim(), listener::started, listener::finished);
    mustRetire |= suiteRunner.machineFailed();
  }

  /** The compiler only misses a symbol, and a student may think that the staff supply the class. */
  private static List<Problem> notHandedIn(Spec spec, Selection selection) {
    Set<String> declared = Linker.declared(spec.classes(), selection.roots()).keySet();
    return spec.namedClasses().stream()
        .filter(type -> !declared.contains(type))
        .filter(type -> selection.roots().stream().anyMatch(root -> root.mentions().contains(type)))
        .map(
            type ->
                Problem.of(
                    null,
                    "The class %s is missing. Hand in %s.java with the rest, even if you did not change it."
                        .formatted(type, type)))
        .toList();
  }

  /** Finds the orders of a method that belongs to no exercise. */
  public Survey survey(SurveyJob job) {
    Compilation solution = javac.solution(job.solution(), List.of());
    if (!solution.succeeded() || job.candidates().isEmpty()) {
      return new Survey(solution.problems(), null, null);
    }
    List<TextFile> sources = job.candidates().stream().map(SurveyJob.Candidate::source).toList();
    Compilation checks = javac.checks(sources, List.of(solution.classes()));
    if (!checks.succeeded()) {
      return new Survey(List.of(), "Tally cannot call it: " + checks.problems().get(0), null);
    }
    SuiteRunner runner =
        Surveyor.load(sources, checks.classes(), javac, libraries)
            .runnerFor(
                new LinkedSolution(solution.classes(), checks.classes(), List.of(), true),
                junit,
                console,
                folder,
                rewriter,
                path -> new byte[0]);
    try {
      return runner.withoutJunit(
          job.seed(), (loader, context) -> new Surveyor(job, loader, context).run());
    } finally {
      mustRetire |= runner.machineFailed();
    }
  }

  /** Whether this JVM must make way for a fresh one before anyone else is graded. */
  public boolean mustRetire() {
    return mustRetire || heapIsCrowded();
  }

  /**
   * Caches in the JDK and JUnit can keep a solution's classes alive, with all that they hoarded.
   */
  private static boolean heapIsCrowded() {
    Runtime runtime = Runtime.getRuntime();
    if (runtime.totalMemory() - runtime.freeMemory() < runtime.maxMemory() / 2) {
      return false;
    }
    runtime.gc();
    return runtime.totalMemory() - runtime.freeMemory() > runtime.maxMemory() / 3;
  }

  private LoadedExercise loaded(PreparedExercise exercise) {
    if (loadedExercises.size() > MOST_LOADED_EXERCISES) {
      loadedExercises.clear();
    }
    return loadedExercises.computeIfAbsent(
        exercise.key(),
        unused ->
            new LoadedExercise(
                exercise.spec(),
                exercise.givenClasses(),
                LibraryJars.unpackGiven(exercise.givenJars()),
                exercise.outlines(),
                exercise.checks(),
                javac,
                libraries));
  }
}
