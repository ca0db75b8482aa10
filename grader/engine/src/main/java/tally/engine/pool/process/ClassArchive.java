package tally.engine.pool.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import tally.engine.io.AtomicFile;
import tally.engine.io.CacheFolder;
import tally.protocol.util.Folders;
import tally.protocol.util.OwnCode;

/**
 * A class-data archive for workers, in the cache. A JVM maps it in a fraction of the time that it
 * takes to load javac and JUnit. It only saves time, so no failure here is reported.
 *
 * @param file empty when making it failed, so that this is not tried again
 */
public record ClassArchive(Path file, JavaCommand java) {
  private static final String SUFFIX = ".jsa";
  private static final int MOST_ARCHIVES = 3;
  private static final long DUMP_SECONDS = 120;

  /** A worker that loaded this ran checks, and so loaded most of what later ones will. */
  private static final String RAN_CHECKS =
      "org/junit/platform/launcher/core/EngineExecutionOrchestrator";

  /** The archive for this jar on this JDK, which may not exist yet. */
  public static Optional<ClassArchive> of(JavaCommand java) {
    Path cache = CacheFolder.find();
    if (cache == null
        || java.sharedClasses() != null
        || OwnCode.jar().isEmpty()
        || "off".equals(System.getenv("TALLY_SHARE_CLASSES"))
        || !JavaCommand.canName(cache.toAbsolutePath())
        || !JavaCommand.canName(java.classPath().get(0))) {
      return Optional.empty();
    }
    // The JVM itself refuses an archive that does not fit, so a weak hash will do.
    File jar = java.classPath().get(0).toFile();
    int key =
        Objects.hash(
            jar.getPath(),
            jar.length(),
            jar.lastModified(),
            java.home().toString(),
            Runtime.version().toString());
    String name = "classes-" + HexFormat.of().toHexDigits(key) + SUFFIX;
    return Optional.of(new ClassArchive(cache.toAbsolutePath().resolve(name), java));
  }

  /** The command for workers: one that uses the archive, or else lists the classes for it. */
  public JavaCommand command() {
    if (Files.exists(file)) {
      return file.toFile().length() == 0 ? java : java.withSharedClasses(file);
    }
    try {
      AtomicFile.write(draft(".list"), "");
      draft(".list").toFile().deleteOnExit();
      return java.withClassList(draft(".list"));
    } catch (UncheckedIOException e) {
      return java;
    }
  }

  /** Makes the archive, if a worker has just listed enough classes. The worker must have ended. */
  public void complete(Runnable announce) throws InterruptedException {
    try {
      List<String> lines = Files.readAllLines(draft(".list"), ISO_8859_1);
      if (lines.stream().anyMatch(line -> line.startsWith(RAN_CHECKS))) {
        announce.run();
        // The worker was killed in mid-line. Classes of our own loaders cannot be shared.
        Files.write(
            draft(".list"),
            lines.subList(0, lines.size() - 1).stream()
                .filter(line -> !line.contains(" source: "))
                .map(line -> line.replaceFirst(" id: \\d+$", ""))
                .distinct()
                .toList(),
            ISO_8859_1);
        if (dump()) {
          // The JVM makes it read-only, and Windows would then never let it be removed.
          draft(".dump").toFile().setWritable(true);
          Files.move(draft(".dump"), file, StandardCopyOption.ATOMIC_MOVE);
        } else {
          AtomicFile.write(file, "");
        }
        removeOldest();
      }
    } catch (IOException | UncheckedIOException e) {
      // No list was asked for, or the cache cannot be written.
    } finally {
      Folders.remove(draft(".dump"));
    }
  }

  private boolean dump() throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(
                java.program().toString(),
                "-Xshare:dump",
                "-XX:SharedClassListFile=" + draft(".list"),
                "-XX:SharedArchiveFile=" + draft(".dump"),
                "-cp",
                java.classPath().get(0).toString())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    builder.environment().keySet().retainAll(ChildProcess.INHERITED);
    Process process = builder.start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    draft(".dump").toFile().deleteOnExit();
    return process.waitFor(DUMP_SECONDS, TimeUnit.SECONDS) && process.exitValue() == 0;
  }

  private void removeOldest() {
    Folders.children(Objects.requireNonNull(file.getParent())).stream()
        .filter(other -> other.toString().endsWith(SUFFIX))
        .sorted(Comparator.comparingLong(other -> -other.toFile().lastModified()))
        .skip(MOST_ARCHIVES)
        .forEach(Folders::remove);
  }

  private Path draft(String kind) {
    return file.resolveSibling(file.getFileName() + "." + ProcessHandle.current().pid() + kind);
  }
}
