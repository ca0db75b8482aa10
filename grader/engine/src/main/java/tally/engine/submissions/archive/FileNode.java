package tally.engine.submissions.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.List;

/** A file or folder, on disk or in an archive. Names are in Unicode's composed form. */
public sealed interface FileNode {
  String name();

  /** The same thing under another name. */
  FileNode named(String name);

  /** Lists a folder, sorted by name. */
  @FunctionalInterface
  interface Listing {
    List<FileNode> children() throws IOException;
  }

  /** Opens a file. One that must be unpacked first is refused past {@code limit} bytes. */
  @FunctionalInterface
  interface Content {
    SeekableByteChannel open(long limit) throws IOException;
  }

  /** A folder, which is listed only on demand. */
  record Folder(String name, Listing listing) implements FileNode {
    @Override
    public Folder named(String name) {
      return new Folder(name, listing);
    }

    public List<FileNode> children() throws IOException {
      return listing.children();
    }
  }

  /** A regular file, which is read only on demand. */
  record File(String name, Content content) implements FileNode {
    @Override
    public File named(String name) {
      return new File(name, content);
    }

    /** All of its bytes, or {@link FileRefusal} if there are more than {@code limit}. */
    public byte[] read(int limit) throws IOException {
      try (SeekableByteChannel channel = content.open(limit);
          InputStream in = Channels.newInputStream(channel)) {
        if (channel.size() > limit) {
          throw FileRefusal.largerThan(limit);
        }
        return in.readNBytes((int) channel.size());
      }
    }
  }

  /**
   * A link, pipe or device, which is never opened.
   *
   * @param reason follows its name in a sentence
   */
  record Unopened(String name, String reason) implements FileNode {
    static final String LINK = "is a link, and links are not followed";
    static final String SPECIAL = "is not a regular file";

    @Override
    public Unopened named(String name) {
      return new Unopened(name, reason);
    }
  }
}
