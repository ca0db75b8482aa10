package tally.worker.junit;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.vintage.engine.VintageTestEngine;

/** The JUnit Platform launcher, set to run Jupiter or JUnit 4 tests on the calling thread. */
public final class TestLauncher {
  private static final Logger LOG = Logger.getLogger("org.junit");

  /**
   * JUnit starts the flight recorder's machinery, which is slow, wherever it can see its classes.
   */
  private static final class WithoutFlightRecorder extends ClassLoader {
    WithoutFlightRecorder() {
      super(TestLauncher.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (name.startsWith("jdk.jfr.")) {
        throw new ClassNotFoundException(name);
      }
      return super.loadClass(name, resolve);
    }
  }

  private final Launcher jupiter = launcherOf(JupiterTestEngine::new);
  private @Nullable Launcher vintage;

  public TestLauncher() {
    // Its log would be captured as the student's output.
    LOG.setLevel(Level.OFF);
  }

  TestPlan discoverJupiter(
      ClassLoader loader,
      List<? extends DiscoverySelector> selectors,
      Map<String, String> configuration,
      PostDiscoveryFilter filter) {
    return with(
        loader, () -> jupiter.discover(request(selectors, configuration).filters(filter).build()));
  }

  TestPlan discoverVintage(
      ClassLoader loader,
      List<? extends DiscoverySelector> selectors,
      PostDiscoveryFilter... filters) {
    return with(
        loader, () -> vintage().discover(request(selectors, Map.of()).filters(filters).build()));
  }

  /** Runs the tests with these ids: first Jupiter's, and then those that {@code old} selects. */
  void execute(
      ClassLoader loader,
      List<String> ids,
      VintageIds old,
      Map<String, String> configuration,
      TestExecutionListener listener) {
    List<? extends DiscoverySelector> selectors =
        ids.stream()
            .filter(id -> !VintageIds.isVintage(id))
            .map(DiscoverySelectors::selectUniqueId)
            .toList();
    with(
        loader,
        () -> {
          if (!selectors.isEmpty()) {
            jupiter.execute(request(selectors, configuration).build(), listener);
          }
          if (selectors.size() < ids.size()) {
            vintage()
                .execute(request(old.selectors(loader), Map.of()).filters(old).build(), listener);
          }
          return true;
        });
  }

  /** Made on first use, so that other exercises never load JUnit 4. */
  @SuppressWarnings("deprecation") // JUnit would have its users move to Jupiter. Courses have not.
  private Launcher vintage() {
    if (vintage == null) {
      vintage = launcherOf(VintageTestEngine::new);
    }
    return vintage;
  }

  private static Launcher launcherOf(Supplier<TestEngine> engine) {
    return with(
        new WithoutFlightRecorder(),
        () ->
            LauncherFactory.create(
                LauncherConfig.builder()
                    .enableTestEngineAutoRegistration(false)
                    .enableLauncherSessionListenerAutoRegistration(false)
                    .enableLauncherDiscoveryListenerAutoRegistration(false)
                    .enablePostDiscoveryFilterAutoRegistration(false)
                    .enableTestExecutionListenerAutoRegistration(false)
                    .addTestEngines(engine.get())
                    .build()));
  }

  /**
   * The course's own settings hold, except where they would make a result depend on the machine.
   */
  private static LauncherDiscoveryRequestBuilder request(
      List<? extends DiscoverySelector> selectors, Map<String, String> configuration) {
    return LauncherDiscoveryRequestBuilder.request()
        .selectors(selectors)
        .enableImplicitConfigurationParameters(false)
        .configurationParameter("junit.jupiter.execution.order.random.seed", "1")
        .configurationParameters(configuration)
        .configurationParameter("junit.jupiter.execution.parallel.enabled", "false")
        .configurationParameter("junit.jupiter.execution.timeout.mode", "disabled")
        .configurationParameter("junit.vintage.discovery.issue.reporting.enabled", "false")
        .configurationParameter("junit.platform.stacktrace.pruning.enabled", "false");
  }

  private static <T> T with(ClassLoader loader, Supplier<T> action) {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      return action.get();
    } finally {
      thread.setContextClassLoader(before);
    }
  }
}
