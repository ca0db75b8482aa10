package tally.engine.course;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Enumeration;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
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
    NavigableSet<String> names = new TreeSet<>();
    for (Enumeration<? extends ZipEntry> entries = jar.entries(); entries.hasMoreElements(); ) {
      String name = entries.nextElement().getName();
      if (name.startsWith(prefix) && !name.endsWith("/") && !hasClutter(name)) {
        names.add(name);
      }
    }
    return new JarFiles(jar, names, prefix);
  }

  @Override
  public CourseFiles folder(String path) {
    return new JarFiles(jar, names, prefix + path + "/");
  }

  @Override
  public List<String> folders() {
    SortedSet<String> folders = new TreeSet<>();
    for (String name : below(prefix)) {
      int slash = name.indexOf('/', prefix.length());
      if (slash > 0) {
        folders.add(name.substring(prefix.length(), slash));
      }
    }
    return List.copyOf(folders);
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
    SortedSet<String> paths = new TreeSet<>();
    for (String name : below(prefix)) {
      paths.add(name.substring(prefix.length()));
    }
    return paths;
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

  private static boolean hasClutter(String name) {
    for (String part : name.split("/")) {
      if (CourseFiles.isClutter(part)) {
        return true;
      }
    }
    return false;
  }
}
