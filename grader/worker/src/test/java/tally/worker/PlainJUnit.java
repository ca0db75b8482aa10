package tally.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import tally.protocol.outcome.CheckStatus;

/** One run of JUnit's own launcher on a folder of classes, with nothing of Tally's in the way. */
final class PlainJUnit implements TestExecutionListener {
  private final Map<UniqueId, CheckStatus> verdicts = new HashMap<>();
  private final Map<UniqueId, String> passed = new LinkedHashMap<>();

  private PlainJUnit() {}

  /** Compiles the Java files of these folders into {@code classes}, against what is there. */
  static void compile(Path classes, Path... folders) throws IOException {
    String classPath = System.getProperty("java.class.path") + File.pathSeparator + classes;
    List<String> words =
        new ArrayList<>(
            List.of("-proc:none", "-nowarn", "-cp", classPath, "-d", classes.toString()));
    for (Path folder : folders) {
      try (Stream<Path> files = Files.list(folder)) {
        files.forEach(file -> words.add(file.toString()));
      }
    }
    assertThat(
            ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(System.out, System.err, words.toArray(String[]::new)))
        .isZero();
  }

  static PlainJUnit run(Path classes) throws IOException {
    PlainJUnit run = new PlainJUnit();
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, before)) {
      loader.setDefaultAssertionStatus(true);
      Thread.currentThread().setContextClassLoader(loader);
      LauncherFactory.create()
          .execute(
              LauncherDiscoveryRequestBuilder.request()
                  .selectors(DiscoverySelectors.selectClasspathRoots(Set.of(classes)))
                  .filters(EngineFilter.includeEngines("junit-jupiter", "junit-vintage"))
                  .build(),
              run);
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
    return run;
  }

  /** The tests that passed, in the order in which they ran, each with its "Class.method". */
  Map<UniqueId, String> passed() {
    return passed;
  }

  /** A test that never ran has the verdict of what holds it. JUnit 3 reports a set-up apart. */
  CheckStatus verdictOn(UniqueId test) {
    return verdicts.containsKey(test)
        ? verdicts.get(test)
        : Stream.iterate(test, id -> id.getSegments().size() > 1, UniqueId::removeLastSegment)
            .map(verdicts::get)
            .filter(Objects::nonNull)
            .filter(status -> status != CheckStatus.PASSED)
            .findFirst()
            .orElse(CheckStatus.FAILED);
  }

  @Override
  public void executionSkipped(TestIdentifier node, String reason) {
    verdicts.put(node.getUniqueIdObject(), CheckStatus.SKIPPED);
  }

  @Override
  public void executionFinished(TestIdentifier node, TestExecutionResult result) {
    CheckStatus status =
        switch (result.getStatus()) {
          case SUCCESSFUL -> CheckStatus.PASSED;
          case ABORTED -> CheckStatus.SKIPPED;
          case FAILED -> CheckStatus.FAILED;
        };
    UniqueId id = node.getUniqueIdObject();
    verdicts.put(id, status);
    if (node.isTest() && status == CheckStatus.PASSED) {
      String method =
          node.getSource().orElse(null) instanceof MethodSource source
              ? source.getMethodName()
              : node.getDisplayName();
      passed.put(id, id.getSegments().get(1).getValue() + "." + method);
    }
  }
}
