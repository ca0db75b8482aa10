package tally.worker.junit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tally.protocol.util.Folders;

/**
 * Keeps the files of {@code checks/} in the worker's working folder, and nothing else, so that
 * tests can open them by a relative path or a resource's URL.
 */
final class DataFiles {
  private static final List<String> MAVEN_FOLDERS =
      List.of("src/test/resources/", "src/main/resources/");

  /** Any write moves a file's time on from this, so an untouched file need not be written again. */
  private static final FileTime UNTOUCHED = FileTime.fromMillis(1_704_067_200_000L);

  private final Path folder;
  private final Map<String, byte[]> resources;
  private final Map<Path, byte[]> files = new HashMap<>();

  /**
   * @param mavenPaths whether each file is also wanted where it stands in a Maven project
   */
  DataFiles(Path folder, Map<String, byte[]> resources, boolean mavenPaths) {
    this.folder = folder;
    this.resources = resources;
    if (mavenPaths) {
      MAVEN_FOLDERS.forEach(
          prefix -> resources.forEach((name, bytes) -> add(prefix + name, bytes)));
    }
    resources.forEach(this::add);
  }

  /** Undoes whatever a test or a solution did in the folder. */
  void restore() {
    Set<Path> intact = new HashSet<>();
    Folders.children(folder).forEach(path -> prune(path, intact));
    files.forEach(
        (path, bytes) -> {
          if (!intact.contains(path)) {
            write(path, bytes);
          }
        });
  }

  /**
   * A resource's address: that of its file or folder, or one in memory if it could not be written.
   */
  @Nullable URL url(String name) {
    Path path = resolve(name);
    try {
      if (path != null && holdsData(path) && Files.exists(path)) {
        return path.toUri().toURL();
      }
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
    return MemoryLoader.inMemory(name, resources.get(name));
  }

  private void add(String name, byte[] bytes) {
    Path path = resolve(name);
    if (path != null) {
      files.put(path, bytes);
    }
  }

  /** Null for a name that this system cannot give a file in the folder. */
  private @Nullable Path resolve(String name) {
    try {
      Path path = folder.resolve(name).normalize();
      return path.startsWith(folder) ? path : null;
    } catch (InvalidPathException e) {
      return null;
    }
  }

  private boolean holdsData(Path path) {
    return files.containsKey(path)
        || files.keySet().stream().anyMatch(file -> file.startsWith(path));
  }

  private void prune(Path path, Set<Path> intact) {
    if (files.containsKey(path) && isUntouched(path)) {
      intact.add(path);
    } else if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)
        && !files.containsKey(path)
        && holdsData(path)) {
      Folders.children(path).forEach(child -> prune(child, intact));
    } else {
      Folders.remove(path);
    }
  }

  private static boolean isUntouched(Path file) {
    try {
      return Files.getLastModifiedTime(file, LinkOption.NOFOLLOW_LINKS).equals(UNTOUCHED);
    } catch (IOException e) {
      return false;
    }
  }

  private static void write(Path file, byte[] bytes) {
    try {
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      Files.setLastModifiedTime(Files.write(file, bytes), UNTOUCHED);
    } catch (IOException noRoom) {
      // It is still a resource, in memory. A test that needs the file fails for the reference too.
      Folders.remove(file);
    }
  }
}
