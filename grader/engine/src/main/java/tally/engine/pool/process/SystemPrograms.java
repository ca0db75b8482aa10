package tally.engine.pool.process;

import java.io.File;
import java.util.Optional;

/** Finds the system's programs. */
public final class SystemPrograms {
  private SystemPrograms() {}

  /** The program's absolute path, since a worker's environment has no PATH. */
  public static Optional<String> find(String name) {
    String path = System.getenv().getOrDefault("PATH", "/usr/bin:/bin:/usr/sbin:/sbin");
    for (String folder : path.split(File.pathSeparator)) {
      File program = new File(folder, name);
      // A relative entry could lead into a submission.
      if (program.isAbsolute() && program.isFile() && program.canExecute()) {
        return Optional.of(program.getPath());
      }
    }
    return Optional.empty();
  }
}
