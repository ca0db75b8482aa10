package tally.worker.junit;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tally.protocol.exercise.SuiteSettings;
import tally.protocol.job.Classes;
import tally.protocol.util.ClassMentions;
import tally.protocol.util.UsageException;
import tally.worker.junit.rewrite.CheckClassRewriter;
import tally.worker.junit.rewrite.MockitoSupport;
import tally.worker.runtime.meter.InstrumentedProgram;

/** An exercise's checks, ready to be loaded with a solution as often as fresh state is needed. */
public final class CheckLoaders {
  private static final String JUNIT_PROPERTIES = "junit-platform.properties";

  /** Any use of JUnit or Mockito but those that concern one test at a time. */
  private static final Pattern BEYOND_PLAIN_TESTS =
      Pattern.compile(
          "org/mockito/|org/junit/(?!jupiter/(api/(Test|DisplayName|Assertions|Assumptions"
              + "|BeforeEach|AfterEach|Timeout|Tag|function)|params/(ParameterizedTest|provider))\\b)");

  private final CheckClassRewriter checks;
  private final LoadedLibrary library;
  private final Map<String, byte[]> resources;
  private final SuiteSettings settings;
  private final Map<String, String> configuration = new HashMap<>();

  /** The classes of the checks, and of the library sources that they reach. */
  private final List<ClassMentions> code = new ArrayList<>();

  private final boolean libraryIsReloaded;
  private final boolean drawsAtRandom;
  private final boolean hasStatics;
  private final boolean plainJUnit;

  public CheckLoaders(
      Classes compiled,
      LoadedLibrary library,
      Map<String, byte[]> resources,
      SuiteSettings settings) {
    this.checks = new CheckClassRewriter(compiled, settings.runDisabledTests());
    this.library = library;
    this.resources = new HashMap<>(resources);
    this.resources.keySet().removeAll(MockitoSupport.SETTINGS.keySet());
    this.settings = settings;
    readConfiguration(resources.getOrDefault(JUNIT_PROPERTIES, new byte[0]));
    compiled.byName().values().forEach(bytes -> code.add(ClassMentions.of(bytes)));
    Set<String> own = compiled.byName().keySet();
    Set<String> reached = reachedSources();
    CheckClassRewriter sources = library.sources();
    libraryIsReloaded =
        reached.stream().anyMatch(name -> sources.hasState(name) || sources.drawsAtRandom(name));
    drawsAtRandom =
        own.stream().anyMatch(checks::drawsAtRandom)
            || reached.stream().anyMatch(sources::drawsAtRandom);
    hasStatics =
        own.stream().anyMatch(checks::hasState) || reached.stream().anyMatch(sources::hasState);
    plainJUnit =
        configuration.isEmpty()
            && library.ownJars().byName().isEmpty()
            && code.stream()
                .flatMap(type -> type.texts().stream())
                .noneMatch(BEYOND_PLAIN_TESTS.asPredicate());
  }

  /** Whether one test could leave anything in the checks' classes for the next. */
  boolean keepState() {
    return hasStatics || drawsAtRandom;
  }

  /** Whether tests may hand results on to each other, in static fields or a shared instance. */
  boolean mayBuildOnEachOther() {
    boolean sharesInstance =
        mention("org/junit/jupiter/api/TestInstance")
            || configuration.containsKey("junit.jupiter.testinstance.lifecycle.default");
    return !drawsAtRandom && (hasStatics || sharesInstance);
  }

  /** Whether no code can run before or after a class as a whole, as an extension's might. */
  boolean setUpNothingPerClass() {
    return plainJUnit;
  }

  boolean useOtherThreads() {
    return Stream.of("Executors", "CompletableFuture", "FutureTask")
        .anyMatch(name -> mention("java/util/concurrent/" + name));
  }

  CheckClassRewriter checks() {
    return checks;
  }

  SuiteSettings settings() {
    return settings;
  }

  /** Jupiter's settings from {@code junit-platform.properties} and the system properties. */
  Map<String, String> configuration() {
    return configuration;
  }

  DataFiles dataFilesIn(Path folder) {
    return new DataFiles(folder, resources, mention("resources"));
  }

  /** Gives a new loader at each call. All of them share one copy of the course's jars. */
  Supplier<ClassLoader> loadersFor(InstrumentedProgram program, DataFiles files) {
    ClassLoader parent = library.forOneSolution();
    Classes solution =
        mention("org/mockito/") ? MockitoSupport.mockable(program.classes()) : program.classes();
    // A solution and its checks share a loader, so that package-private access works.
    List<Classes> classes =
        libraryIsReloaded
            ? List.of(library.sources().classes(), solution, checks.classes())
            : List.of(solution, checks.classes());
    return () -> {
      ClassLoader loader = MemoryLoader.over(parent, classes, program.given(), files::url);
      loader.clearAssertionStatus();
      enableAssertions(checks.classes(), loader);
      if (settings.assertions()) {
        enableAssertions(solution, loader);
      }
      return loader;
    };
  }

  private Set<String> reachedSources() {
    Set<String> reached = new HashSet<>();
    Map<String, byte[]> sources = library.sources().classes().byName();
    for (int i = 0; i < code.size() && !sources.isEmpty(); i++) {
      for (String name : code.get(i).names()) {
        byte[] source = sources.get(name);
        if (source != null && reached.add(name)) {
          code.add(ClassMentions.of(source));
        }
      }
    }
    return reached;
  }

  private boolean mention(String word) {
    return code.stream().anyMatch(type -> type.has(word));
  }

  private void readConfiguration(byte[] file) {
    Properties properties = new Properties();
    try {
      properties.load(new ByteArrayInputStream(file));
    } catch (IOException | IllegalArgumentException e) {
      throw new UsageException(JUNIT_PROPERTIES + " cannot be read: " + e.getMessage(), e);
    }
    properties.putAll(settings.systemProperties());
    properties.stringPropertyNames().stream()
        .filter(key -> key.startsWith("junit.jupiter."))
        .forEach(key -> configuration.put(key, properties.getProperty(key).strip()));
  }

  private static void enableAssertions(Classes classes, ClassLoader loader) {
    for (String name : classes.byName().keySet()) {
      loader.setClassAssertionStatus(name.replace('/', '.'), true);
    }
  }
}
