package tally.worker.runtime.pins;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import tally.worker.runtime.meter.Meter;
import tally.worker.runtime.prices.Subclasses;

/**
 * Keeps solutions that may read files within the working folder. It holds the exercise's data files
 * and the running test's temporary files, and nothing else.
 */
public final class ReadableFiles {
  private static @Nullable Path folder;

  private ReadableFiles() {}

  public static void confineTo(Path workingFolder) {
    folder = workingFolder;
  }

  /** Stops the check unless the name, file or path may be read. Returns the price of asking. */
  public static double readable(@Nullable Object file) {
    if (file != null && !isInside(pathOf(file))) {
      Meter.refuse(
          "Reading that file is not allowed. Solutions may read only the exercise's data files and the files that a test hands them.");
    }
    return 1;
  }

  /** {@code File.exists}, for which only the files that may be read exist. */
  public static boolean isReadableFile(Object file) {
    Path path = pathOf(file);
    return path != null && isInside(path) && Files.isRegularFile(path);
  }

  /** Like {@link #readable}, for a call that reads the whole file. */
  public static double bytesIn(@Nullable Object file) {
    readable(file);
    Path path = file == null ? null : pathOf(file);
    return path == null || !Files.isRegularFile(path) ? 1 : path.toFile().length();
  }

  /** {@code getResourceAsStream}, for which only the data files exist. */
  public static @Nullable InputStream dataStream(Class<?> type, String name) {
    URL address = type.getResource(name);
    try {
      return address != null
              && address.getProtocol().equals("file")
              && isInside(Path.of(address.toURI()))
          ? address.openStream()
          : null;
    } catch (IOException | URISyntaxException e) {
      return null;
    }
  }

  /** Null for a subclass of File or a Path of the student's, which could name two files in turn. */
  private static @Nullable Path pathOf(Object file) {
    if (file instanceof Path path) {
      return Subclasses.isJdk(path.getClass())
              && path.getFileSystem().equals(FileSystems.getDefault())
          ? path
          : null;
    }
    try {
      return file instanceof String || file.getClass() == File.class
          ? Path.of(file.toString())
          : null;
    } catch (InvalidPathException e) {
      return null;
    }
  }

  private static boolean isInside(@Nullable Path path) {
    return path != null && folder != null && real(path).startsWith(real(folder));
  }

  /** With links followed, as far as the path exists. */
  private static Path real(Path path) {
    Path absolute = path.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException absent) {
      Path parent = absolute.getParent();
      return parent == null
          ? absolute
          : real(parent).resolve(String.valueOf(absolute.getFileName())).normalize();
    }
  }
}
