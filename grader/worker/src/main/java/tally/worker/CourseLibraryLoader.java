package tally.worker;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tally.protocol.job.Classes;
import tally.protocol.job.CompiledChecks;
import tally.protocol.util.Digest;
import tally.worker.compile.LibraryJars;
import tally.worker.junit.MemoryLoader;

/** Loads a course's library once for all of its exercises, so that it stays compiled by the JIT. */
final class CourseLibraryLoader {
  /** A library's classes, for the compiler, and the loader that has them. */
  record Loaded(Classes classes, ClassLoader loader) {}

  private final Map<String, Loaded> byContent = new HashMap<>();

  Loaded load(CompiledChecks checks) {
    Digest digest = new Digest();
    new TreeMap<>(checks.libraryClasses().byName()).values().forEach(digest::add);
    new TreeMap<>(checks.libraryJars()).values().forEach(digest::add);
    return byContent.computeIfAbsent(
        digest.hex(),
        unused -> {
          LibraryJars jars = LibraryJars.unpack(checks.libraryJars());
          Map<String, byte[]> classes = new HashMap<>(jars.classes().byName());
          classes.putAll(checks.libraryClasses().byName());
          return new Loaded(
              new Classes(classes),
              MemoryLoader.library(List.of(new Classes(classes)), jars.resources()));
        });
  }
}
