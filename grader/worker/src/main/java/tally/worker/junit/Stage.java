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
import tally.worker.check.Console;
import tally.worker.check.Exceptions;
import tally.worker.check.Reserve;
import tally.worker.check.Session;
import tally.worker.check.Values;
import tally.worker.junit.rewrite.CheckClasses;
import tally.worker.runtime.meter.Meter;
import tally.worker.runtime.meter.Program;

/** A solution and its checks, ready to be loaded as often as fresh static state is needed. */
public final class Stage {
  private final Jupiter jupiter;
  private final Console console;
  private final Program program;
  private final CheckClasses checks;
  private final Exceptions exceptions;
  private final Supplier<ClassLoader> loaders;
  private @Nullable ClassLoader loader;

  /**
   * @param submitted the names of the student's own classes among the program's
   */
  public Stage(
      Jupiter jupiter,
      Console console,
      Program program,
      Set<String> submitted,
      CheckClasses checks,
      ClassLoader library,
      Map<String, byte[]> resources) {
    this.jupiter = jupiter;
    this.console = console;
    this.program = program;
    this.checks = checks;
    this.exceptions = new Exceptions(submitted);
    this.loaders =
        () -> MemoryLoader.fresh(library, program.classes(), checks.classes(), resources);
  }

  /** Whether the JVM ran out of memory or stack, so that nothing more should run in it. */
  public boolean machineFailed() {
    return exceptions.machineFailed();
  }

  List<TestMethod> discover() {
    return TestMethod.discover(jupiter, loaders.get(), checks);
  }

  Session session(
      String exercise,
      long seed,
      String id,
      Limits limits,
      @Nullable Recording reference,
      @Nullable Duration timeout) {
    ClassLoader current = Objects.requireNonNull(loader);
    Session.Solution solution =
        new Session.Solution(
            exceptions, console, program.stateful() ? () -> Meter.resetStatics(current) : null);
    return new Session(
        solution, Values.mix(seed, Values.digest(exercise + "/" + id)), limits, reference, timeout);
  }

  /**
   * Runs each unit's tests with fresh static state. A solution that has none keeps one loader, and
   * with it the code that the JIT has compiled, unless that would give it other random inputs than
   * a solution with state gets.
   *
   * @param units the ids to run, by the id of their unit
   */
  void run(Map<String, List<String>> units, Launch.Observer observer) {
    Map<String, List<String>> launches =
        program.stateful() || checks.drawsAtRandom() || units.isEmpty()
            ? units
            : Map.of("", units.values().stream().flatMap(List::stream).toList());
    for (Map.Entry<String, List<String>> launch : launches.entrySet()) {
      if (machineFailed()) {
        return;
      }
      Reserve.hold();
      loader = loaders.get();
      Meter.load(program);
      Meter.takeUnpriced();
      console.install();
      console.take();
      new Launch(observer, exceptions, launch.getKey()).run(jupiter, loader, launch.getValue());
    }
  }
}
