package tally.protocol.util;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Housekeeping in folders of our own, where a file that stays behind does no harm. */
public final class Folders {
  private Folders() {}

  /** What a folder holds; nothing when it cannot be read. */
  public static List<Path> children(Path folder) {
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      List<Path> children = new ArrayList<>();
      stream.forEach(children::add);
      return children;
    } catch (IOException | DirectoryIteratorException e) {
      return List.of();
    }
  }

  /** Removes a file or a whole folder without following links, and says whether it is gone. */
  public static boolean remove(Path path) {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      children(path).forEach(Folders::remove);
    }
    try {
      Files.deleteIfExists(path);
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
