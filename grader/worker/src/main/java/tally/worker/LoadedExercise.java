package tally.worker;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tally.protocol.exercise.Spec;
import tally.protocol.exercise.SuiteSettings;
import tally.protocol.job.Classes;
import tally.protocol.job.CompiledChecks;
import tally.protocol.job.Outline;
import tally.worker.check.CapturedConsole;
import tally.worker.compile.Javac;
import tally.worker.compile.LibraryJars;
import tally.worker.instrument.GivenClasses;
import tally.worker.instrument.Instrumenter;
import tally.worker.instrument.MeteringSetup;
import tally.worker.junit.CheckLoaders;
import tally.worker.junit.LoadedLibrary;
import tally.worker.junit.SuiteRunner;
import tally.worker.junit.TestLauncher;
import tally.worker.link.LinkedSolution;
import tally.worker.link.Linker;
import tally.worker.program.LoadedProgram;
import tally.worker.program.MainCalls;
import tally.worker.program.OutputValidator;
import tally.worker.program.ProgramSetup;
import tally.worker.runtime.meter.InstrumentedProgram;

/** What a worker keeps of one exercise, so that each further student costs only their own work. */
final class LoadedExercise {
  private final GivenClasses metering;
  private final SuiteSettings settings;
  private final Javac javac;
  private final Map<String, byte[]> resources;
  private final CompiledChecks checks;
  private final LoadedLibrary library;
  private final CheckLoaders loadableChecks;
  private final Linker linker;
  private final Spec spec;

  /** Whether solutions are run through their {@code main}, by Tally or by the checks. */
  private final boolean runsMain;

  /** Whether the checks call {@code main} and nothing else, so that each call can start afresh. */
  private final boolean launchesMain;

  private @Nullable OutputValidator validator;

  LoadedExercise(
      Spec spec,
      Classes given,
      LibraryJars givenJars,
      List<Outline> outlines,
      CompiledChecks checks,
      Javac plainJavac,
      CourseLibraryLoader libraries) {
    javac = plainJavac.seeing(givenJars.classes());
    resources = new HashMap<>(givenJars.resources());
    resources.putAll(checks.resources());
    this.spec = spec;
    Set<String> solution = new HashSet<>(given.byName().keySet());
    solution.addAll(givenJars.classes().byName().keySet());
    outlines.forEach(outline -> solution.add(outline.name()));
    launchesMain = MainCalls.areAllThatIsUsed(checks.classes(), solution);
    runsMain = launchesMain || spec.program() != null;
    metering =
        new GivenClasses(
            new MeteringSetup(
                given,
                givenJars.classes(),
                outlines.stream().map(Outline::name).collect(Collectors.toSet()),
                runsMain ? spec.rules().forPrograms() : spec.rules(),
                spec.probes(),
                MeteringSetup.asksForMemory(checks)));
    metering.checkProbes();
    this.checks = checks;
    settings = spec.settings();
    library = libraries.load(checks, spec.settings());
    loadableChecks = loadable(checks.classes());
    Set<String> takenNames = new HashSet<>(library.classes().byName().keySet());
    takenNames.addAll(givenJars.classes().byName().keySet());
    linker =
        new Linker(
            outlines,
            checks,
            given,
            takenNames,
            new CheckCompiler(javac, checks.sources(), given, library.classes()));
  }

  /** The compiler for solutions, which sees the given jars. */
  Javac javac() {
    return javac;
  }

  LinkedSolution link(Classes compiled, Map<String, String> declared) {
    return linker.link(compiled, declared);
  }

  SuiteRunner runnerFor(
      LinkedSolution solution,
      TestLauncher junit,
      CapturedConsole console,
      Path folder,
      JobRunner.Rewriter rewriter,
      Function<String, byte[]> caseFiles) {
    LinkedSolution linked = rewriter.linked(solution);
    InstrumentedProgram program = Instrumenter.instrument(linked.solution(), metering);
    program = program.withClasses(rewriter.metered(program.classes()));
    Classes fitted =
        launchesMain
            ? MainCalls.redirect(linked.checks(), program.classes().byName().keySet())
            : linked.checks();
    CheckLoaders loadable = fitted.equals(checks.classes()) ? loadableChecks : loadable(fitted);
    SuiteRunner runner =
        new SuiteRunner(
            junit, console, program, linked.solution().byName().keySet(), loadable, folder);
    validator = validator == null ? ProgramLinking.validator(spec, javac, folder) : validator;
    ProgramSetup setup =
        new ProgramSetup(spec.program(), spec.limits().depth(), validator, caseFiles);
    LoadedProgram.load(
        runsMain
            ? new LoadedProgram(setup, program.classes(), linked.solution(), runner.loaders())
            : null);
    return runner;
  }

  private CheckLoaders loadable(Classes compiled) {
    return new CheckLoaders(compiled, library, resources, settings);
  }
}
