package tally.engine.pool.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * A sandbox with no network and no other process, which can read the JDK, the system's shared
 * libraries and the class path, and write only to a folder that vanishes with it.
 */
final class Bubblewrap {
  private static final String SCRATCH = "/scratch";
  private static final long SCRATCH_BYTES = 64 << 20;
  private static final List<String> LIBRARIES =
      List.of("/lib", "/lib64", "/usr/lib", "/usr/lib64", "/etc/ld.so.cache");

  private Bubblewrap() {}

  /**
   * The command that runs Java in the sandbox.
   *
   * @param capped whether to limit the size of the writable folder, which needs bubblewrap 0.7
   */
  static List<String> around(String bwrap, JavaCommand java, Tuning tuning, boolean capped)
      throws IOException {
    List<String> words = new ArrayList<>();
    words.addAll(List.of(bwrap, "--unshare-all", "--die-with-parent", "--new-session"));
    words.addAll(List.of("--cap-drop", "ALL", "--proc", "/proc", "--dev", "/dev"));
    if (capped) {
      words.addAll(List.of("--size", Long.toString(SCRATCH_BYTES)));
    }
    words.addAll(List.of("--tmpfs", SCRATCH));
    for (Path path : readable(java)) {
      words.addAll(List.of("--ro-bind-try", path.toString(), path.toString()));
    }
    if (java.classList() != null) {
      words.addAll(List.of("--bind", java.classList().toString(), java.classList().toString()));
    }
    words.addAll(List.of("--remount-ro", "/dev", "--remount-ro", "/", "--chdir", SCRATCH, "--"));
    words.addAll(java.words(Path.of(SCRATCH), tuning));
    return words;
  }

  private static List<Path> readable(JavaCommand java) throws IOException {
    SortedSet<Path> wanted = new TreeSet<>(java.classPath());
    LIBRARIES.forEach(library -> wanted.add(Path.of(library)));
    wanted.add(java.home());
    if (java.sharedClasses() != null) {
      wanted.add(java.sharedClasses());
    }
    wanted.addAll(linkedFrom(java.home().resolve("conf")));
    wanted.addAll(linkedFrom(java.home().resolve("lib")));
    List<Path> outermost = new ArrayList<>();
    for (Path path : wanted) {
      if (outermost.stream().noneMatch(path::startsWith)) {
        outermost.add(path);
      }
    }
    return outermost;
  }

  /** Distributions keep parts of a JDK elsewhere, such as in /etc/java-17-openjdk. */
  private static List<Path> linkedFrom(Path folder) throws IOException {
    List<Path> links;
    try (Stream<Path> found =
        Files.find(folder, 4, (path, attributes) -> attributes.isSymbolicLink())) {
      links = found.toList();
    }
    List<Path> targets = new ArrayList<>();
    for (Path link : links) {
      Path target = link.resolveSibling(Files.readSymbolicLink(link)).normalize();
      boolean settings = target.toString().startsWith("/etc/java");
      targets.add(settings ? Path.of("/").resolve(target.subpath(0, 2)) : target);
    }
    return targets;
  }
}
