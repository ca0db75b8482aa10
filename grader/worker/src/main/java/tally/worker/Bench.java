package tally.worker;

import java.util.List;
import java.util.Map;
import tally.protocol.exercise.Spec;
import tally.protocol.job.Classes;
import tally.protocol.job.CompiledChecks;
import tally.protocol.job.Outline;
import tally.worker.check.Console;
import tally.worker.compile.Javac;
import tally.worker.instrument.Instrumenter;
import tally.worker.junit.Jupiter;
import tally.worker.junit.Stage;
import tally.worker.junit.rewrite.CheckClasses;
import tally.worker.link.Linked;
import tally.worker.link.Linker;
import tally.worker.runtime.meter.Program;

/** What a worker keeps of one exercise, so that each further student costs only their own work. */
final class Bench {
  private final Spec spec;
  private final Classes given;
  private final CompiledChecks checks;
  private final CheckClasses loadableChecks;
  private final ClassLoader library;
  private final Linker linker;

  Bench(
      Spec spec,
      Classes given,
      List<Outline> outlines,
      CompiledChecks checks,
      Javac javac,
      Libraries libraries) {
    this.spec = spec;
    this.given = given;
    this.checks = checks;
    Libraries.Loaded loaded = libraries.load(checks);
    loadableChecks = new CheckClasses(checks.classes());
    library = loaded.loader();
    linker =
        new Linker(
            outlines,
            checks,
            given,
            loaded.classes().byName().keySet(),
            new CheckCompiler(javac, checks.sources(), given, loaded.classes()));
  }

  Linked link(Classes compiled, Map<String, String> declared) {
    return linker.link(compiled, declared);
  }

  Stage stage(Linked linked, Jupiter jupiter, Console console) {
    Program program =
        Instrumenter.instrument(linked.solution(), given, spec.rules(), spec.probes());
    CheckClasses loadable =
        linked.checks().equals(checks.classes())
            ? loadableChecks
            : new CheckClasses(linked.checks());
    return new Stage(
        jupiter,
        console,
        program,
        linked.solution().byName().keySet(),
        loadable,
        library,
        checks.resources());
  }
}
