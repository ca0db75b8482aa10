package tally.engine.worker;

import java.util.List;
import java.util.Map;
import tally.engine.compile.Javac;
import tally.engine.instrument.Instrumenter;
import tally.engine.link.Linked;
import tally.engine.link.Linker;
import tally.engine.meter.Program;
import tally.engine.model.course.Spec;
import tally.engine.model.job.Classes;
import tally.engine.model.job.CompiledChecks;
import tally.engine.model.job.Outline;
import tally.engine.run.CheckClasses;
import tally.engine.run.Console;
import tally.engine.run.Jupiter;
import tally.engine.run.Stage;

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
