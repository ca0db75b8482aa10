package tally.worker;

import java.nio.file.Path;
import tally.protocol.util.Folders;

/** A worker's working and temporary folder, which an exercise may open to solutions. */
record ScratchFolder(Path folder) {
  /** Removes what a job left, so that the next student cannot find it. */
  void clear() {
    Folders.children(folder).forEach(Folders::remove);
  }

  void remove() {
    Folders.remove(folder);
  }
}
