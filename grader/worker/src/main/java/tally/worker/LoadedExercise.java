package tally.worker;

import java.util.List;
import java.util.Map;
import tally.protocol.exercise.Spec;
import tally.protocol.job.Classes;
import tally.protocol.job.CompiledChecks;
import tally.protocol.job.Outline;
import tally.worker.check.CapturedConsole;
import tally.worker.compile.Javac;
import tally.worker.instrument.Instrumenter;
import tally.worker.junit.JupiterLauncher;
import tally.worker.junit.SuiteRunner;
import tally.worker.junit.rewrite.CheckClassRewriter;
import tally.worker.link.LinkedSolution;
import tally.worker.link.Linker;
import tally.worker.runtime.meter.InstrumentedProgram;

/** What a worker keeps of one exercise, so that each further student costs only their own work. */
final class LoadedExercise {
  private final Spec spec;
  private final Classes given;
  private final CompiledChecks checks;
  private final CheckClassRewriter loadableChecks;
  private final ClassLoader library;
  private final Linker linker;

  LoadedExercise(
      Spec spec,
      Classes given,
      List<Outline> outlines,
      CompiledChecks checks,
      Javac javac,
      CourseLibraryLoader libraries) {
    this.spec = spec;
    this.given = given;
    this.checks = checks;
    CourseLibraryLoader.Loaded loaded = libraries.load(checks);
    loadableChecks = new CheckClassRewriter(checks.classes());
    library = loaded.loader();
    linker =
        new Linker(
            outlines,
            checks,
            given,
            loaded.classes().byName().keySet(),
            new CheckCompiler(javac, checks.sources(), given, loaded.classes()));
  }

  LinkedSolution link(Classes compiled, Map<String, String> declared) {
    return linker.link(compiled, declared);
  }

  SuiteRunner stage(LinkedSolution linked, JupiterLauncher jupiter, CapturedConsole console) {
    InstrumentedProgram program =
        Instrumenter.instrument(linked.solution(), given, spec.rules(), spec.probes());
    CheckClassRewriter loadable =
        linked.checks().equals(checks.classes())
            ? loadableChecks
            : new CheckClassRewriter(linked.checks());
    return new SuiteRunner(
        jupiter,
        console,
        program,
        linked.solution().byName().keySet(),
        loadable,
        library,
        checks.resources());
  }
}
