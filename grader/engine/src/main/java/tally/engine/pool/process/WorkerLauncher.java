package tally.engine.pool.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tally.engine.io.DiskFile;
import tally.protocol.util.Folders;
import tally.protocol.util.UsageException;

/**
 * Starts workers in the tightest confinement that this machine allows. The first worker finds out
 * which that is by trying, while the others wait. They all get the same.
 */
public final class WorkerLauncher {
  private enum Confinement {
    BUBBLEWRAP,
    OLD_BUBBLEWRAP,
    NONE
  }

  private final WorkerOptions options;
  private final Optional<String> bwrap = SystemPrograms.find("bwrap");
  private final @Nullable WorkerAccount account;
  private final List<Path> copies = new ArrayList<>();
  private final Object deciding = new Object();
  private JavaCommand java;
  private volatile @Nullable Confinement proven;

  public WorkerLauncher(WorkerOptions options, JavaCommand java) {
    this.options = options;
    this.java = java;
    this.account = WorkerAccount.named(options.user());
    if (options.sandbox() == Sandbox.REQUIRE && bwrap.isEmpty()) {
      throw new UsageException("--sandbox require: bwrap is not on the PATH. Install bubblewrap.");
    }
  }

  /**
   * Starts a worker and waits for its greeting.
   *
   * @param adopt is shown each process as it starts, and answers whether it is still wanted
   */
  public ChildProcess launch(Tuning tuning, Predicate<@Nullable ChildProcess> adopt)
      throws IOException {
    synchronized (deciding) {
      if (proven == null) {
        return tryCandidates(tuning, adopt);
      }
    }
    return tryCandidates(tuning, adopt);
  }

  private ChildProcess tryCandidates(Tuning tuning, Predicate<@Nullable ChildProcess> adopt)
      throws IOException {
    String failure = "";
    for (Confinement confinement : candidates()) {
      if (!adopt.test(null)) {
        throw new IOException("The worker is no longer wanted");
      }
      ChildProcess childProcess = start(confinement, tuning);
      if (adopt.test(childProcess) && childProcess.greets()) {
        proven = confinement;
        stopListing();
        return childProcess;
      }
      childProcess.kill();
      failure = childProcess.epitaph();
    }
    if (options.sandbox() == Sandbox.REQUIRE && proven == null && adopt.test(null)) {
      throw new UsageException("--sandbox require: bubblewrap does not work here: " + failure);
    }
    throw new IOException(failure);
  }

  /** How workers were confined, for the summary; empty when none was started. */
  public Optional<String> describe() {
    String user = account == null ? "" : ", as user " + account.name();
    String reason = bwrap.isEmpty() ? "bubblewrap is not installed" : "bubblewrap cannot run here";
    String none = "none (" + (options.sandbox() == Sandbox.OFF ? "turned off" : reason) + ")";
    return Optional.ofNullable(proven)
        .map(confinement -> (confinement == Confinement.NONE ? none : "bubblewrap") + user);
  }

  public synchronized void cleanUp() {
    copies.forEach(Folders::remove);
  }

  /** Only the first worker lists its classes, since a second would overwrite the list. */
  private synchronized void stopListing() {
    java = java.withoutClassList();
  }

  private List<Confinement> candidates() {
    Confinement known = proven;
    if (known != null) {
      return List.of(known);
    }
    if (options.sandbox() == Sandbox.OFF || bwrap.isEmpty()) {
      return List.of(Confinement.NONE);
    }
    return options.sandbox() == Sandbox.REQUIRE
        ? List.of(Confinement.BUBBLEWRAP, Confinement.OLD_BUBBLEWRAP)
        : List.of(Confinement.values());
  }

  private ChildProcess start(Confinement confinement, Tuning tuning) throws IOException {
    List<String> command = new ArrayList<>(account == null ? List.of() : account.prefix());
    if (confinement != Confinement.NONE) {
      boolean capped = confinement == Confinement.BUBBLEWRAP;
      command.addAll(Bubblewrap.around(bwrap.orElseThrow(), readableJava(), tuning, capped));
      return ChildProcess.start(command, null);
    }
    Path scratch = privateFolder();
    try {
      command.addAll(readableJava().words(scratch, tuning));
      return ChildProcess.start(command, scratch);
    } catch (IOException e) {
      Folders.remove(scratch);
      throw e;
    }
  }

  /** The command, with a copy of each jar that a worker could not name or read where it is. */
  private synchronized JavaCommand readableJava() throws IOException {
    if (!copies.isEmpty()) {
      return java;
    }
    List<Path> classPath = new ArrayList<>();
    for (Path entry : java.classPath()) {
      if (DiskFile.exists(entry)
          && (!JavaCommand.canName(entry)
              || !JavaCommand.canName(entry.toRealPath())
              || (account != null && !WorkerAccount.isPublic(entry)))) {
        Path folder = privateFolder();
        copies.add(folder);
        Path copy = Files.copy(entry, folder.resolve("tally.jar"));
        if (account != null) {
          Files.setPosixFilePermissions(copy, PosixFilePermissions.fromString("r--r--r--"));
        }
        classPath.add(copy);
      } else {
        classPath.add(entry);
      }
    }
    java = java.withClassPath(classPath);
    return java;
  }

  // Files.createTempDirectory would start a SecureRandom, which is slow.
  private Path privateFolder() throws IOException {
    String name = "tally-worker-" + Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path folder = Path.of(System.getProperty("java.io.tmpdir"), name).toAbsolutePath();
    if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.createDirectory(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    } else {
      Files.createDirectory(folder);
    }
    if (account != null) {
      account.own(folder);
    }
    return folder;
  }
}
