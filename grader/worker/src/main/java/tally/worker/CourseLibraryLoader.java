package tally.worker;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import tally.protocol.exercise.SuiteSettings;
import tally.protocol.job.CompiledChecks;
import tally.protocol.util.Digest;
import tally.worker.compile.LibraryJars;
import tally.worker.junit.LoadedLibrary;

/** Loads a course's library once for all of its exercises. */
final class CourseLibraryLoader {
  private final Map<String, LoadedLibrary> byContent = new HashMap<>();

  LoadedLibrary load(CompiledChecks checks, SuiteSettings settings) {
    Digest digest =
        new Digest().add(settings.runDisabledTests() + " " + settings.systemProperties());
    new TreeMap<>(checks.libraryClasses().byName()).values().forEach(digest::add);
    new TreeMap<>(checks.libraryJars()).values().forEach(digest::add);
    return byContent.computeIfAbsent(
        digest.hex(),
        unused -> {
          LibraryJars jars = LibraryJars.unpack(checks.libraryJars());
          return LoadedLibrary.of(
              jars.classes(),
              jars.resources(),
              checks.libraryClasses(),
              settings.runDisabledTests());
        });
  }
}
