package tally.engine.io;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.DosFileAttributes;

/**
 * Tells files from folders, links, pipes and devices. On Windows, files in OneDrive or on a
 * deduplicated share are reparse points, which Java does not count as regular files.
 */
public final class DiskFile {
  private DiskFile() {}

  /** Whether the path leads to a file, through links too. */
  public static boolean exists(Path path) {
    try {
      return isFile(Files.readAttributes(path, BasicFileAttributes.class));
    } catch (IOException e) {
      return false;
    }
  }

  public static boolean isFile(BasicFileAttributes attributes) {
    return attributes.isRegularFile()
        || (attributes instanceof DosFileAttributes
            && attributes.isOther()
            && !attributes.isDirectory());
  }

  /** Opens a file that must not be a link. A reparse point has content only if it is followed. */
  public static SeekableByteChannel open(Path path, BasicFileAttributes attributes)
      throws IOException {
    return attributes.isOther()
        ? Files.newByteChannel(path)
        : Files.newByteChannel(path, LinkOption.NOFOLLOW_LINKS);
  }

  /** The content of a file that the user named, or an error that says why it cannot be read. */
  public static byte[] bytes(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw IoErrorText.unreadable(file, e);
    }
  }
}
