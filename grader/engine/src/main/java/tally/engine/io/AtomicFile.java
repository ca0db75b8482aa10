package tally.engine.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Replaces a file in one step: a reader, or a killed run, sees the old content or the new. */
public final class AtomicFile {
  private static final String PREFIX = ".tally-";
  private static final String SUFFIX = ".tmp";
  private static final long FIRST_PAUSE_MILLIS = 20;
  private static final long LAST_PAUSE_MILLIS = 1500;

  private AtomicFile() {}

  /** Writes UTF-8 text. */
  public static void write(Path file, String text) {
    write(file, text.getBytes(UTF_8));
  }

  /**
   * Writes the file and any missing folders. A file that already holds these bytes is left alone.
   *
   * @throws UncheckedIOException with a message that names the file
   */
  public static void write(Path file, byte[] bytes) {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = file.toAbsolutePath().resolveSibling(PREFIX + unique + SUFFIX);
    try {
      if (holds(file, bytes)) {
        return;
      }
      Path folder = draft.getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      try {
        Files.write(draft, bytes, CREATE_NEW, WRITE);
        replace(draft, file);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + file, e);
    }
  }

  /** Whether this is what a write leaves behind when its process is killed. */
  public static boolean isDraft(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.startsWith(PREFIX) && name.endsWith(SUFFIX);
  }

  /** Windows cannot replace a file that is open. A virus scanner soon lets go; Excel does not. */
  private static void replace(Path draft, Path file) throws IOException {
    for (long pause = FIRST_PAUSE_MILLIS; ; pause *= 2) {
      try {
        Files.move(draft, file, ATOMIC_MOVE);
        return;
      } catch (FileSystemException e) {
        if (File.separatorChar == '/' || !DiskFile.exists(file)) {
          throw e;
        } else if (pause > LAST_PAUSE_MILLIS) {
          throw new IOException(
              "it is read-only, or open in another program such as Excel, so it still has its old"
                  + " content. Close it and run the command again",
              e);
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
      }
    }
  }

  private static boolean holds(Path file, byte[] bytes) {
    try {
      return DiskFile.exists(file)
          && Files.size(file) == bytes.length
          && Arrays.equals(Files.readAllBytes(file), bytes);
    } catch (IOException unreadable) {
      return false;
    }
  }
}
