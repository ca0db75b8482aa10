package tally.engine.pool.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import tally.engine.io.AtomicFile;
import tally.engine.io.CacheFolder;
import tally.protocol.util.Folders;
import tally.protocol.util.OwnCode;

/**
 * A class-data archive for parent and workers. A JVM maps it in a fraction of the time that it
 * takes to load javac and JUnit. It only saves time, so no failure here is reported.
 *
 * @param file empty when making it failed, so that this is not tried again
 */
public record ClassArchive(Path file, JavaCommand java) {
  /** The system property by which {@code ./tally} asks for an archive that it can start from. */
  private static final String NEW_ARCHIVE = "tally.newArchive";

  private static final String SUFFIX = ".jsa";
  private static final String PARENT_LIST = ".parent";
  private static final String WORKER_LIST = ".worker";
  private static final int MOST_ARCHIVES = 3;
  private static final long DUMP_SECONDS = 120;

  /** A worker that loaded this ran checks, and so loaded most of what later ones will. */
  private static final String RAN_CHECKS =
      "org/junit/platform/launcher/core/EngineExecutionOrchestrator";

  /**
   * The archive for this jar on this JDK, which may not exist yet.
   *
   * @param cached whether to keep one in the cache, unless the launcher names a place
   */
  public static Optional<ClassArchive> find(boolean cached) {
    String named = System.getProperty(NEW_ARCHIVE);
    if (named == null && !cached) {
      return Optional.empty();
    }
    JavaCommand java = JavaCommand.current(WorkerOptions.DEFAULT_MEGABYTES);
    Path place = named == null ? CacheFolder.find() : Path.of(named);
    if (place == null
        || java.sharedClasses() != null
        || OwnCode.jar().isEmpty()
        || "off".equals(System.getenv("TALLY_SHARE_CLASSES"))
        || !JavaCommand.canName(place.toAbsolutePath())
        || !JavaCommand.canName(java.classPath().get(0))) {
      return Optional.empty();
    } else if (named != null) {
      return Optional.of(new ClassArchive(place, java));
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
    return Optional.of(new ClassArchive(place.toAbsolutePath().resolve(name), java));
  }

  /**
   * The command that runs Tally with this archive, or else lists the classes for it.
   *
   * @param options those of the JVM
   */
  public List<String> command(List<String> options, List<String> arguments) {
    List<String> words = new ArrayList<>(List.of(java.program().toString()));
    words.addAll(options);
    if (file.toFile().length() > 0) {
      // A damaged archive is then ignored, where it would crash the JVM.
      words.addAll(List.of("-XX:SharedArchiveFile=" + file, "-XX:+VerifySharedSpaces"));
      words.add("-D" + JavaCommand.SHARED_CLASSES + "=" + file);
    } else if (!Files.exists(file) && beginLists()) {
      words.add("-XX:DumpLoadedClassList=" + draft(PARENT_LIST));
      words.add("-D" + JavaCommand.CLASS_LIST + "=" + draft(WORKER_LIST));
    }
    words.addAll(List.of("-jar", java.classPath().get(0).toString()));
    words.addAll(arguments);
    return words;
  }

  /** Whether that command, which must have ended, listed enough classes to make the archive. */
  public boolean isListed() {
    return listed(WORKER_LIST).stream().anyMatch(line -> line.startsWith(RAN_CHECKS));
  }

  public void make() throws InterruptedException {
    try {
      // The lists' ids clash. Only classes of our own loaders need them, and cannot be shared.
      Files.write(
          draft(WORKER_LIST),
          Stream.concat(listed(PARENT_LIST).stream(), listed(WORKER_LIST).stream())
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
    } catch (IOException | UncheckedIOException e) {
      // The cache cannot be written.
    } finally {
      Folders.remove(draft(".dump"));
    }
  }

  private boolean beginLists() {
    try {
      for (String list : List.of(PARENT_LIST, WORKER_LIST)) {
        AtomicFile.write(draft(list), "");
        draft(list).toFile().deleteOnExit();
      }
      return true;
    } catch (UncheckedIOException e) {
      return false;
    }
  }

  /** Leaves out the last line, since a worker is killed in the middle of it. */
  private List<String> listed(String list) {
    try {
      List<String> lines = Files.readAllLines(draft(list), ISO_8859_1);
      return lines.subList(0, Math.max(0, lines.size() - 1));
    } catch (IOException e) {
      return List.of();
    }
  }

  private boolean dump() throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(
                java.program().toString(),
                "-Xshare:dump",
                "-XX:SharedClassListFile=" + draft(WORKER_LIST),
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
