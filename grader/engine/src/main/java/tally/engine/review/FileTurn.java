package tally.engine.review;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tally.engine.io.CacheFolder;

/**
 * Makes two reviews of one file take turns at reading and replacing it. The lock is in the cache
 * folder, since the file itself is replaced and its own folder may be a git checkout.
 */
final class FileTurn {
  private FileTurn() {}

  /** Synchronized as well, since a file lock is held for a whole JVM. */
  static synchronized <T> T take(Path file, Supplier<T> turn) {
    try (FileChannel unused = lockFor(file)) {
      return turn.get();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot unlock " + file, e);
    }
  }

  /** Null where there can be no lock. The file is still compared just before it is replaced. */
  private static @Nullable FileChannel lockFor(Path file) {
    Path cache = CacheFolder.find();
    FileChannel channel = null;
    try {
      if (cache != null) {
        Path folder = Files.createDirectories(cache.resolve("locks"));
        channel =
            FileChannel.open(folder.resolve(GradedClass.keyOf(file.toString())), CREATE, WRITE);
        channel.lock();
      }
    } catch (IOException unsupported) {
      return channel;
    }
    return channel;
  }
}
