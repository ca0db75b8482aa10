package tally.worker.junit;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tally.protocol.exercise.Limits;
import tally.protocol.job.Recording;
import tally.worker.check.CapturedConsole;
import tally.worker.check.CheckContext;
import tally.worker.check.ExceptionDescriber;
import tally.worker.check.MemoryReserve;
import tally.worker.check.values.Hashes;
import tally.worker.runtime.meter.InstrumentedProgram;
import tally.worker.runtime.meter.Meter;
import tally.worker.runtime.pins.IdentityHashes;
import tally.worker.runtime.pins.PinnedEnvironment;
import tally.worker.runtime.pins.ReadableFiles;

/**
 * Runs an exercise's checks on one solution, a unit at a time. A unit is the tests that share
 * state, which is usually one method. Each starts from the same state, whatever ran before it.
 */
public final class SuiteRunner {
  private final TestLauncher junit;
  private final CapturedConsole console;
  private final InstrumentedProgram program;
  private final CheckLoaders checks;
  private final DataFiles files;
  private final ExceptionDescriber exceptions;
  private @Nullable ClassLoader loader;

  /** The system properties as they were when the running unit began. */
  private Properties properties = System.getProperties();

  /**
   * @param submitted the names of the student's own classes among the program's
   * @param folder the working folder, which the runner fills and empties as it needs
   */
  public SuiteRunner(
      TestLauncher junit,
      CapturedConsole console,
      InstrumentedProgram program,
      Set<String> submitted,
      CheckLoaders checks,
      Path folder) {
    this.junit = junit;
    this.console = console;
    this.program = program;
    this.checks = checks;
    this.files = checks.dataFilesIn(folder);
    ReadableFiles.confineTo(folder);
    this.exceptions = new ExceptionDescriber(submitted);
  }

  /** Whether the JVM ran out of memory or stack, so that nothing more should run in it. */
  public boolean machineFailed() {
    return exceptions.machineFailed();
  }

  /** Gives a new loader of the solution's classes at each call. */
  public Supplier<ClassLoader> loaders() {
    return checks.loadersFor(program, files);
  }

  InstrumentedProgram program() {
    return program;
  }

  CheckLoaders checks() {
    return checks;
  }

  /** Finds the tests. JUnit 4 makes its cases at this point, so this may run the solution. */
  TestDiscovery discover(Supplier<CheckContext> setUp) {
    ClassLoader fresh = checks.loadersFor(program, files).get();
    begin(fresh);
    try {
      setUp.get().enter();
      return new TestDiscovery(junit, fresh, checks);
    } finally {
      CheckContext.leave();
      end();
    }
  }

  /** Runs code as if it were the reference's one check, with the loader of the checks' classes. */
  public <T> T withoutJunit(long seed, BiFunction<ClassLoader, CheckContext, T> check) {
    ClassLoader fresh = checks.loadersFor(program, files).get();
    begin(fresh);
    try {
      CheckContext context = contextFor("", seed, "", Limits.of(null, null, null), null, null);
      context.enter();
      return check.apply(fresh, context);
    } finally {
      CheckContext.leave();
      end();
    }
  }

  CheckContext contextFor(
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
   * Runs each unit in a new class loader. Where neither the solution nor the checks have static
   * state, that could change nothing, so one loader is kept with the code that the JIT has
   * compiled.
   *
   * @param units the ids to run, by the id of their unit
   */
  void run(Map<String, List<String>> units, OutcomeListener.Observer observer) {
    Supplier<ClassLoader> loaders = checks.loadersFor(program, files);
    boolean stateless = !program.stateful() && !checks.keepState();
    boolean mayShare = stateless && checks.setUpNothingPerClass() && observer.wantsEveryUnit();
    Deque<String> waiting = new ArrayDeque<>(units.keySet());
    ClassLoader current = null;
    while (!waiting.isEmpty() && !machineFailed()) {
      String unit = waiting.remove();
      if (!observer.begins(unit)) {
        continue;
      }
      current = current == null || !stateless ? loaders.get() : current;
      List<String> ids = UniqueIds.inOrderOf(unit, Objects.requireNonNull(units.get(unit)));
      List<String> further = mayShare ? plainNeighbours(unit, waiting) : List.of();
      ClassLoader shared = current;
      begin(shared);
      try {
        new OutcomeListener(observer, exceptions, unit, ids)
            .thenRunning(
                further,
                () -> {
                  observer.ended();
                  end();
                  observer.begins(waiting.remove());
                  begin(shared);
                  Thread.currentThread().setContextClassLoader(shared);
                })
            .run(junit, shared, checks.configuration());
        observer.ended();
      } finally {
        end();
      }
    }
  }

  /** The next units that can share this one's launch, which takes JUnit longer than most tests. */
  private static List<String> plainNeighbours(String unit, Deque<String> waiting) {
    return waiting.stream()
        .takeWhile(
            next ->
                UniqueIds.isPlainTest(unit)
                    && UniqueIds.isPlainTest(next)
                    && UniqueIds.classOf(next).equals(UniqueIds.classOf(unit)))
        .toList();
  }

  private void begin(ClassLoader next) {
    MemoryReserve.hold();
    loader = next;
    Meter.load(program);
    Meter.takeUnpriced();
    IdentityHashes.forgetHashes();
    console.install();
    console.take();
    files.restore();
    properties = (Properties) System.getProperties().clone();
    System.getProperties().putAll(checks.settings().systemProperties());
    PinnedEnvironment.declare(checks.settings().systemProperties());
  }

  /** Undoes the settings of the whole JVM that a check may have changed. */
  @SuppressWarnings("removal") // On Java 17, a check can still install a security manager.
  private void end() {
    if (System.getSecurityManager() != null) {
      System.setSecurityManager(null);
    }
    System.setProperties(properties);
    Thread.interrupted();
  }
}
