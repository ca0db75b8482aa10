package tally.engine.course;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * A course's files in a jar. The zip file system would do, but takes longer to start.
 *
 * @param names the full names of the course's files
 * @param prefix this folder's full name, ending in a slash
 */
record JarFiles(ZipFile jar, NavigableSet<String> names, String prefix) implements CourseFiles {
  static JarFiles of(ZipFile jar, String prefix) {
    Stream<String> names =
        jar.stream()
            .map(ZipEntry::getName)
            .filter(name -> name.startsWith(prefix) && !name.endsWith("/"))
            .filter(name -> Stream.of(name.split("/")).noneMatch(CourseFiles::isClutter));
    return new JarFiles(jar, new TreeSet<>(names.toList()), prefix);
  }

  @Override
  public CourseFiles folder(String path) {
    return new JarFiles(jar, names, prefix + path + "/");
  }

  @Override
  public List<String> folders() {
    return paths().stream()
        .filter(path -> path.indexOf('/') > 0)
        .map(path -> path.substring(0, path.indexOf('/')))
        .distinct()
        .sorted()
        .toList();
  }

  @Override
  public boolean has(String path) {
    return names.contains(prefix + path) || !below(prefix + path + "/").isEmpty();
  }

  @Override
  public Optional<byte[]> read(String path) {
    return names.contains(prefix + path) ? Optional.of(bytes(prefix + path)) : Optional.empty();
  }

  @Override
  public SortedSet<String> paths() {
    return new TreeSet<>(below(prefix).stream().map(it -> it.substring(prefix.length())).toList());
  }

  @Override
  public String describe(String path) {
    return "tally.jar!/" + prefix + path;
  }

  private SortedSet<String> below(String folder) {
    return names.subSet(folder, folder + Character.MAX_VALUE);
  }

  private byte[] bytes(String name) {
    try (InputStream in = jar.getInputStream(jar.getEntry(name))) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + name + " from " + jar.getName(), e);
    }
  }
}
