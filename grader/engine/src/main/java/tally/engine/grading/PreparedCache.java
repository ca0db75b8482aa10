package tally.engine.grading;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import tally.engine.io.AtomicFile;
import tally.protocol.job.PreparedExercise;
import tally.protocol.util.Folders;
import tally.protocol.wire.Wire;

/**
 * Recorded references, kept between runs. It only saves time: a file that is damaged, or a folder
 * that cannot be written, means recording again.
 *
 * @param folder null where the user has no home
 */
record PreparedCache(@Nullable Path folder) {
  private static final String SUFFIX = ".prepared";
  private static final int MOST_FILES = 500;

  /** In {@code $TALLY_CACHE}, or else in the platform's cache folder. */
  static PreparedCache standard() {
    try {
      return new PreparedCache(locate(System.getenv()));
    } catch (InvalidPathException e) {
      return new PreparedCache(null);
    }
  }

  Optional<PreparedExercise> read(String key) {
    if (folder == null) {
      return Optional.empty();
    }
    try {
      byte[] file = Files.readAllBytes(folder.resolve(key + SUFFIX));
      byte[] body = Arrays.copyOf(file, Math.max(0, file.length - Long.BYTES));
      return Arrays.equals(file, sealed(body))
          ? Optional.of(Wire.decode(body, PreparedExercise.class))
          : Optional.empty();
    } catch (IOException | IllegalArgumentException absentOrDamaged) {
      return Optional.empty();
    }
  }

  void write(String key, PreparedExercise exercise) {
    if (folder == null) {
      return;
    }
    try {
      AtomicFile.write(folder.resolve(key + SUFFIX), sealed(Wire.encode(exercise)));
      removeOldest(folder);
    } catch (UncheckedIOException e) {
      // The next run records it again.
    }
  }

  private static byte[] sealed(byte[] body) {
    CRC32 checksum = new CRC32();
    checksum.update(body);
    return ByteBuffer.allocate(body.length + Long.BYTES)
        .put(body)
        .putLong(checksum.getValue())
        .array();
  }

  private static void removeOldest(Path folder) {
    record Aged(Path file, long modified) {}
    List<Path> files =
        Folders.children(folder).stream().filter(it -> it.toString().endsWith(SUFFIX)).toList();
    if (files.size() > MOST_FILES) {
      files.stream()
          .map(file -> new Aged(file, file.toFile().lastModified()))
          .sorted(Comparator.comparingLong(Aged::modified))
          .limit(files.size() / 2)
          .forEach(aged -> Folders.remove(aged.file()));
    }
  }

  private static @Nullable Path locate(Map<String, String> environment) {
    String chosen = environment.getOrDefault("TALLY_CACHE", "");
    if (!chosen.isEmpty()) {
      return Path.of(chosen);
    }
    for (String variable : List.of("XDG_CACHE_HOME", "LOCALAPPDATA")) {
      Path base = Path.of(environment.getOrDefault(variable, ""));
      if (base.isAbsolute()) {
        return base.resolve("tally");
      }
    }
    // Java says "?" for a user that has no entry in the password file.
    Path home = Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")));
    boolean mac = System.getProperty("os.name").startsWith("Mac");
    return home.isAbsolute() ? home.resolve(mac ? "Library/Caches/tally" : ".cache/tally") : null;
  }
}
