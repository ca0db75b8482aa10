package tally.engine.authoring.importing;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import tally.engine.io.DiskFile;
import tally.engine.io.IoErrorText;
import tally.engine.text.TextDecoder;
import tally.protocol.util.UsageException;

/**
 * The files of a project, which is only ever read.
 *
 * @param paths relative to the root, with forward slashes; hidden files and build output are left
 *     out
 */
record ProjectFolder(Path root, List<String> paths) {
  static final List<String> BUILD_FILES = List.of("pom.xml", "build.gradle", "build.gradle.kts");

  private static final Set<String> BUILD_OUTPUT = Set.of("target", "build", "out", "bin");
  private static final Set<String> CLUTTER = Set.of("__MACOSX", "node_modules");

  /** Lists a folder, less the folders in {@code apart}. */
  static ProjectFolder read(Path root, List<Path> apart) {
    if (!Files.isDirectory(root)) {
      throw new UsageException(
          root
              + (Files.exists(root)
                  ? " is a file. Give the project's folder; unpack it first if it is an archive."
                  : " does not exist."));
    }
    Lister lister = new Lister(root, apart);
    try {
      Files.walkFileTree(root, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, lister);
    } catch (IOException e) {
      throw IoErrorText.unreadable(root, e);
    }
    return new ProjectFolder(root, List.copyOf(lister.paths));
  }

  static String fileName(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  byte[] bytes(String path) {
    return DiskFile.bytes(root.resolve(path));
  }

  /** A file's text if it exists, even where it is hidden or lies above the root. */
  Optional<String> text(String path) {
    return DiskFile.exists(root.resolve(path))
        ? Optional.of(TextDecoder.decode(bytes(path), null).text())
        : Optional.empty();
  }

  Stream<String> endingIn(String suffix) {
    return paths.stream().filter(path -> path.endsWith(suffix));
  }

  private static final class Lister extends SimpleFileVisitor<Path> {
    private final SortedSet<String> paths = new TreeSet<>();
    private final Path root;
    private final List<Path> apart;

    Lister(Path root, List<Path> apart) {
      this.root = root;
      this.apart = apart;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes)
        throws IOException {
      if (folder.equals(root)) {
        return FileVisitResult.CONTINUE;
      }
      boolean skipped = isClutter(folder) || isBuildOutput(folder);
      for (Path other : apart) {
        skipped |= Files.exists(other) && Files.isSameFile(folder, other);
      }
      return skipped ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      if (DiskFile.isFile(attributes) && !isClutter(file)) {
        paths.add(
            root.relativize(file).toString().replace(file.getFileSystem().getSeparator(), "/"));
      }
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
      if (failure instanceof FileSystemLoopException) {
        return FileVisitResult.CONTINUE;
      }
      throw failure;
    }

    /** Deeper down, a folder of such a name is a package. */
    private boolean isBuildOutput(Path folder) {
      return BUILD_OUTPUT.contains(String.valueOf(folder.getFileName()))
          && (root.relativize(folder).getNameCount() == 1
              || BUILD_FILES.stream().anyMatch(it -> Files.exists(folder.resolveSibling(it))));
    }

    private static boolean isClutter(Path path) {
      String name = String.valueOf(path.getFileName());
      return name.startsWith(".")
          || name.endsWith("~")
          || name.endsWith(".class")
          || CLUTTER.contains(name);
    }
  }
}
