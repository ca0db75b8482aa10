package tally.worker.junit;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tally.protocol.exercise.Limits;
import tally.protocol.job.Recording;
import tally.worker.check.CapturedConsole;
import tally.worker.check.CheckContext;
import tally.worker.check.ExceptionDescriber;
import tally.worker.check.MemoryReserve;
import tally.worker.check.values.Hashes;
import tally.worker.junit.rewrite.CheckClassRewriter;
import tally.worker.runtime.meter.InstrumentedProgram;
import tally.worker.runtime.meter.Meter;

/** A solution and its checks, ready to be loaded as often as fresh static state is needed. */
public final class SuiteRunner {
  private final TestLauncher junit;
  private final CapturedConsole console;
  private final InstrumentedProgram program;
  private final CheckClassRewriter checks;
  private final ExceptionDescriber exceptions;
  private final Supplier<ClassLoader> loaders;
  private @Nullable ClassLoader loader;

  /**
   * @param submitted the names of the student's own classes among the program's
   */
  public SuiteRunner(
      TestLauncher junit,
      CapturedConsole console,
      InstrumentedProgram program,
      Set<String> submitted,
      CheckClassRewriter checks,
      ClassLoader library,
      Map<String, byte[]> resources) {
    this.junit = junit;
    this.console = console;
    this.program = program;
    this.checks = checks;
    this.exceptions = new ExceptionDescriber(submitted);
    this.loaders = () -> MemoryLoader.fresh(library, program, checks.classes(), resources);
  }

  /** Whether the JVM ran out of memory or stack, so that nothing more should run in it. */
  public boolean machineFailed() {
    return exceptions.machineFailed();
  }

  List<TestMethod> discover() {
    return TestMethod.discover(junit, loaders.get(), checks);
  }

  CheckContext session(
      String exercise,
      long seed,
      String id,
      Limits limits,
      @Nullable Recording reference,
      @Nullable Duration timeout) {
    ClassLoader current = Objects.requireNonNull(loader);
    CheckContext.Solution solution =
        new CheckContext.Solution(
            exceptions, console, program.stateful() ? () -> Meter.resetStatics(current) : null);
    return new CheckContext(
        solution, Hashes.mix(seed, Hashes.of(exercise + "/" + id)), limits, reference, timeout);
  }

  /**
   * Runs each unit's tests with fresh static state. A solution that has none keeps one loader, and
   * with it the code that the JIT has compiled, unless that would give it other random inputs than
   * a solution with state gets.
   *
   * @param units the ids to run, by the id of their unit
   */
  void run(Map<String, List<String>> units, OutcomeListener.Observer observer) {
    Map<String, List<String>> launches =
        program.stateful() || checks.drawsAtRandom() || units.isEmpty()
            ? units
            : Map.of("", units.values().stream().flatMap(List::stream).toList());
    for (Map.Entry<String, List<String>> launch : launches.entrySet()) {
      if (machineFailed()) {
        return;
      }
      MemoryReserve.hold();
      loader = loaders.get();
      Meter.load(program);
      Meter.takeUnpriced();
      console.install();
      console.take();
      new OutcomeListener(observer, exceptions, launch.getKey())
          .run(junit, loader, launch.getValue());
    }
  }
}
