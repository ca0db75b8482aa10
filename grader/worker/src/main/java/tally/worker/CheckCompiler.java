package tally.worker;

import java.util.List;
import java.util.Optional;
import tally.protocol.job.Classes;
import tally.protocol.source.TextFile;
import tally.worker.compile.Compilation;
import tally.worker.compile.Javac;
import tally.worker.link.Linker;

/** Compiles one exercise's checks again, for a solution that differs from the reference. */
record CheckCompiler(Javac javac, List<TextFile> sources, Classes given, Classes library)
    implements Linker.Recompiler {
  @Override
  public Optional<Classes> against(Classes solution) {
    return Optional.of(compile(sources, solution))
        .filter(Compilation::succeeded)
        .map(Compilation::classes);
  }

  @Override
  public Linker.Recompiler withoutUnfitTests(Classes solution) {
    List<TextFile> before = List.of();
    List<TextFile> after = sources;
    // The compiler reports only some of the errors each time.
    while (!after.equals(before)) {
      Compilation attempt = compile(after, solution);
      if (attempt.succeeded()) {
        return new CheckCompiler(javac, after, given, library);
      }
      before = after;
      after = javac.failUnfitTests(before, attempt.problems());
    }
    return this;
  }

  private Compilation compile(List<TextFile> checks, Classes solution) {
    return javac.checks(checks, List.of(given, solution, library));
  }
}
