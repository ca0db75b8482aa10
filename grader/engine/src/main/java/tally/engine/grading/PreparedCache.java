package tally.engine.grading;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import tally.engine.io.AtomicFile;
import tally.engine.io.CacheFolder;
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

  static PreparedCache standard() {
    return new PreparedCache(CacheFolder.find());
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
}
