package tally.engine.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import tally.engine.text.TextDecoder;
import tally.protocol.source.TextFile;

/** A folder on disk or in a jar. Paths are relative to it and have forward slashes. */
sealed interface CourseFiles permits DiskFiles, JarFiles {
  /** A folder within this one, which need not exist. */
  CourseFiles folder(String path);

  /** The names of the folders directly within this one, sorted. */
  List<String> folders();

  boolean has(String path);

  Optional<byte[]> read(String path);

  /** Every file at any depth, sorted, but for those that {@link #isClutter} names. */
  SortedSet<String> paths();

  default SortedMap<String, byte[]> readAll() {
    SortedMap<String, byte[]> files = new TreeMap<>();
    paths().forEach(path -> read(path).ifPresent(bytes -> files.put(path, bytes)));
    return files;
  }

  /** The path as a message should show it. */
  String describe(String path);

  default Optional<String> text(String path) {
    return read(path).map(CourseFiles::decode);
  }

  default List<TextFile> javaFiles() {
    return javaFiles(readAll());
  }

  static List<TextFile> javaFiles(SortedMap<String, byte[]> files) {
    List<TextFile> sources = new ArrayList<>();
    files.forEach(
        (path, bytes) -> {
          if (isJava(path) && !path.endsWith("module-info.java")) {
            sources.add(new TextFile(path, decode(bytes)));
          }
        });
    return List.copyOf(sources);
  }

  static String decode(byte[] bytes) {
    return TextDecoder.decode(bytes, null).text();
  }

  static boolean isJava(String path) {
    return path.toLowerCase(Locale.ROOT).endsWith(".java");
  }

  /** What editors, compilers and file browsers leave behind. */
  static boolean isClutter(String name) {
    return name.startsWith(".")
        || name.equals("__MACOSX")
        || name.endsWith("~")
        || name.endsWith(".class");
  }
}
