package tally.worker.junit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tally.protocol.job.Classes;
import tally.worker.junit.rewrite.CheckClassRewriter;
import tally.worker.junit.rewrite.MockitoSupport;
import tally.worker.junit.rewrite.TimeoutRewriter;

/**
 * A course's {@code lib/} folder in a worker, sorted by how long each part may live.
 *
 * @param classes all of it, for the compiler
 * @param shared a loader with all of it, which stays compiled by the JIT from student to student
 * @param ownJars the classes of its jars that are loaded again for each student, since they may
 *     hold data that a solution can change
 */
public record LoadedLibrary(
    Classes classes, ClassLoader shared, Classes ownJars, CheckClassRewriter sources) {
  /** Test libraries that hand no data to solutions, and take up to seconds to load. */
  private static final List<String> SHARED_PACKAGES =
      List.of(
          "org/assertj/",
          "org/mockito/",
          "net/bytebuddy/",
          "org/objenesis/",
          "org/hamcrest/",
          "com/google/common/",
          "org/junit/",
          "junit/");

  public static LoadedLibrary of(
      Classes jars, Map<String, byte[]> jarResources, Classes sources, boolean runDisabledTests) {
    Map<String, byte[]> own = new HashMap<>();
    jars.byName()
        .forEach(
            (name, bytes) -> {
              if (SHARED_PACKAGES.stream().noneMatch(name::startsWith) && !isGraders(name)) {
                own.put(name, TimeoutRewriter.rewrite(bytes));
              }
            });
    // A course's copy of JUnit or of Tally's other libraries must not replace the grader's.
    Map<String, byte[]> written = new HashMap<>(sources.byName());
    written.keySet().removeIf(LoadedLibrary::isGraders);
    CheckClassRewriter rewritten = new CheckClassRewriter(new Classes(written), runDisabledTests);
    Map<String, byte[]> resources = new HashMap<>(jarResources);
    resources.putAll(MockitoSupport.SETTINGS);
    Map<String, byte[]> all = new HashMap<>(jars.byName());
    all.putAll(sources.byName());
    return new LoadedLibrary(
        new Classes(all),
        MemoryLoader.library(List.of(jars, rewritten.classes()), resources),
        new Classes(own),
        rewritten);
  }

  /** A loader in which no earlier solution has changed anything of the jars. */
  ClassLoader forOneSolution() {
    return ownJars.byName().isEmpty()
        ? shared
        : MemoryLoader.over(shared, List.of(ownJars, sources.classes()), null, name -> null);
  }

  private static boolean isGraders(String className) {
    return LoadedLibrary.class.getResource("/" + className + ".class") != null;
  }
}
