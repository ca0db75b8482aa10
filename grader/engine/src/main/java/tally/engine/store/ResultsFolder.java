package tally.engine.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import tally.engine.io.AtomicFile;
import tally.engine.io.IoErrorText;
import tally.engine.model.Results;
import tally.protocol.util.Folders;
import tally.protocol.util.UsageException;

/**
 * A results folder, locked for one run at a time. The operating system releases the lock however
 * that run ends.
 */
public final class ResultsFolder implements AutoCloseable {
  /** The lock file, which also marks a folder as results and not a student's work. */
  public static final String MARKER = ".tally-results";

  private final Path path;
  private final FileChannel lock;

  private ResultsFolder(Path path, FileChannel lock) {
    this.path = path;
    this.lock = lock;
  }

  /** Creates the folder if need be, and waits until no other run holds it. */
  public static ResultsFolder open(Path path, Consumer<String> log) {
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new UsageException(path + " is a file. --out takes a folder.");
    }
    FileChannel channel;
    try {
      if (!Files.isDirectory(path)) {
        Files.createDirectories(path);
      }
      channel = FileChannel.open(path.resolve(MARKER), CREATE, WRITE);
    } catch (IOException e) {
      throw new UsageException(
          "Cannot write in " + path + ": " + IoErrorText.of(e) + ". Choose another --out.", e);
    }
    try {
      if (channel.tryLock() == null) {
        log.accept("Another run is using " + path + ". Waiting for it to end.");
        channel.lock();
      }
      removeDrafts(path);
    } catch (IOException unsupported) {
      // Some cluster file systems have no locks. Each file is still replaced in one step.
      log.accept(path + " cannot be locked, so start no other run on it meanwhile.");
    }
    return new ResultsFolder(path, channel);
  }

  public Path path() {
    return path;
  }

  public SavedRun saved() {
    return new SavedRun(path);
  }

  public void write(Results results) {
    AtomicFile.write(path.resolve(ResultsJson.FILE_NAME), ResultsJson.render(results));
  }

  /**
   * Writes results.json, and changes.txt when any grade differs from the last run's. A run that was
   * killed before {@link SavedRun#changesWereTold} does not count as the last.
   *
   * @return empty when the folder held no earlier results
   */
  public Optional<GradeChanges> writeWithChanges(Results results) {
    Path baseline = saved().untoldBaseline();
    Path earlier = Files.exists(baseline) ? baseline : path.resolve(ResultsJson.FILE_NAME);
    Optional<GradeChanges> changes = GradeChanges.since(earlier, results);
    List<String> lines = changes.map(GradeChanges::lines).orElse(List.of());
    if (lines.isEmpty()) {
      SavedRun.delete(path.resolve(GradeChanges.FILE_NAME));
    } else {
      try {
        AtomicFile.write(baseline, Files.readAllBytes(earlier));
      } catch (IOException e) {
        throw new UncheckedIOException("Cannot read " + earlier, e);
      }
      AtomicFile.write(path.resolve(GradeChanges.FILE_NAME), String.join("\n", lines) + "\n");
    }
    write(results);
    return changes;
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot unlock " + path, e);
    }
  }

  private static void removeDrafts(Path path) {
    for (Path folder : List.of(path, path.resolve("saved"), path.resolve("students"))) {
      Folders.children(folder).stream().filter(AtomicFile::isDraft).forEach(Folders::remove);
    }
  }
}
