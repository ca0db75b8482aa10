package tally.engine.course;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import tally.engine.io.DiskFile;
import tally.engine.io.IoErrorText;
import tally.protocol.util.UsageException;

/** A course's files on disk. */
record DiskFiles(Path root) implements CourseFiles {
  private static final int DEEPEST = 32;

  @Override
  public CourseFiles folder(String path) {
    return new DiskFiles(root.resolve(path));
  }

  @Override
  public List<String> folders() {
    return children(root).stream()
        .filter(Files::isDirectory)
        .map(child -> String.valueOf(child.getFileName()))
        .sorted()
        .toList();
  }

  @Override
  public boolean has(String path) {
    return Files.exists(root.resolve(path));
  }

  @Override
  public Optional<byte[]> read(String path) {
    Path file = root.resolve(path);
    return DiskFile.exists(file) ? Optional.of(DiskFile.bytes(file)) : Optional.empty();
  }

  @Override
  public SortedSet<String> paths() {
    return new TreeSet<>(files().keySet());
  }

  // Not by paths(), since under LANG=C a name's text may not lead back to its file.
  @Override
  public SortedMap<String, byte[]> readAll() {
    SortedMap<String, byte[]> contents = new TreeMap<>();
    files().forEach((path, file) -> contents.put(path, DiskFile.bytes(file)));
    return contents;
  }

  @Override
  public String describe(String path) {
    return root.resolve(path).toString();
  }

  private SortedMap<String, Path> files() {
    SortedMap<String, Path> files = new TreeMap<>();
    collect(root, "", 0, files);
    return files;
  }

  private void collect(Path folder, String prefix, int depth, SortedMap<String, Path> files) {
    if (depth > DEEPEST) {
      throw new UsageException(
          root + " has folders more than " + DEEPEST + " deep. Does a link in it form a loop?");
    }
    for (Path child : children(folder)) {
      String path = prefix + child.getFileName();
      if (Files.isDirectory(child)) {
        collect(child, path + "/", depth + 1, files);
      } else if (DiskFile.exists(child)) {
        files.put(path, child);
      } else if (CourseFiles.isJava(path) || path.endsWith(".jar")) {
        throw new UsageException("Cannot read " + child + ": it is a broken link, or no file.");
      }
    }
  }

  private static List<Path> children(Path folder) {
    List<Path> children = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
        stream.forEach(children::add);
      } catch (IOException e) {
        throw IoErrorText.unreadable(folder, e);
      }
    }
    children.removeIf(child -> CourseFiles.isClutter(String.valueOf(child.getFileName())));
    return children;
  }
}
