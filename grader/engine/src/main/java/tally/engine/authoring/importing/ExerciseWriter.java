package tally.engine.authoring.importing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import tally.engine.course.CourseLayout;
import tally.engine.io.IoErrorText;
import tally.protocol.util.Folders;
import tally.protocol.util.UsageException;

/** Writes a new exercise whole or not at all, and replaces no file. */
public final class ExerciseWriter {
  private final SortedMap<String, byte[]> files = new TreeMap<>();
  private final SortedMap<String, Path> copies = new TreeMap<>();

  public void add(String path, byte[] bytes) {
    files.put(path, bytes);
  }

  void add(String folder, List<JavaFile> sources) {
    sources.forEach(file -> add(folder + "/" + file.classPath(), file.bytes()));
  }

  void copy(String path, Path original) {
    copies.put(path, original);
  }

  public void write(Path course, String id) {
    write(course, id, List.of());
  }

  /** Returns the names that the jars got in the course's {@code lib/}. */
  List<String> write(Path course, String id, List<Jar> lib) {
    // A course ignores a folder whose name begins with a dot.
    Path draft = course.resolve("." + id + "-" + ProcessHandle.current().pid());
    List<Path> added = new ArrayList<>();
    try {
      Files.createDirectories(course);
      added.add(Files.createDirectory(draft));
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        create(draft.resolve(file.getKey()), file.getValue());
      }
      for (Map.Entry<String, Path> copy : copies.entrySet()) {
        create(draft.resolve(copy.getKey()), Files.readAllBytes(copy.getValue()));
      }
      for (Jar jar : lib) {
        Path target = course.resolve(CourseLayout.LIB).resolve(jar.name());
        target = Files.exists(target) ? target.resolveSibling(id + "-" + jar.name()) : target;
        added.add(create(target, Files.readAllBytes(jar.file())));
      }
      Files.move(draft, course.resolve(id));
    } catch (IOException e) {
      added.forEach(Folders::remove);
      throw new UsageException(
          "Cannot write " + course.resolve(id) + ": " + IoErrorText.of(e) + ".", e);
    }
    return added.stream().skip(1).map(path -> String.valueOf(path.getFileName())).toList();
  }

  private static Path create(Path file, byte[] bytes) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.write(file, bytes, StandardOpenOption.CREATE_NEW);
  }
}
