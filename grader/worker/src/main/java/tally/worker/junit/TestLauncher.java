package tally.worker.junit;

import java.util.List;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** The JUnit Platform launcher, set to run Jupiter tests on the calling thread and nothing else. */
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

  private final Launcher launcher = with(new WithoutFlightRecorder(), TestLauncher::createLauncher);

  public TestLauncher() {
    // Its log would be captured as the student's output.
    LOG.setLevel(Level.OFF);
  }

  TestPlan discover(ClassLoader loader, List<? extends DiscoverySelector> selectors) {
    return with(loader, () -> launcher.discover(request(selectors)));
  }

  void execute(ClassLoader loader, List<String> ids, TestExecutionListener listener) {
    with(
        loader,
        () -> {
          launcher.execute(
              request(ids.stream().map(DiscoverySelectors::selectUniqueId).toList()), listener);
          return true;
        });
  }

  private static Launcher createLauncher() {
    return LauncherFactory.create(
        LauncherConfig.builder()
            .enableTestEngineAutoRegistration(false)
            .enableLauncherSessionListenerAutoRegistration(false)
            .enableLauncherDiscoveryListenerAutoRegistration(false)
            .enablePostDiscoveryFilterAutoRegistration(false)
            .enableTestExecutionListenerAutoRegistration(false)
            .addTestEngines(new JupiterTestEngine())
            .build());
  }

  private static LauncherDiscoveryRequest request(List<? extends DiscoverySelector> selectors) {
    return LauncherDiscoveryRequestBuilder.request()
        .selectors(selectors)
        .enableImplicitConfigurationParameters(false)
        .configurationParameter("junit.jupiter.execution.timeout.mode", "disabled")
        .configurationParameter("junit.platform.stacktrace.pruning.enabled", "false")
        .build();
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
