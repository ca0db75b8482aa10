package tally.engine.submissions.archive;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import tally.engine.io.DiskFile;
import tally.engine.text.Encoding;

/** The file system as a tree. */
public final class DiskTree {
  private static final int MAX_CHILDREN = 100_000;

  private DiskTree() {}

  /** What the user named. This is the only place where a link is followed. */
  public static FileNode open(Path path) throws IOException {
    return node(path.toRealPath()).named(nameOf(path.toAbsolutePath().normalize()));
  }

  private static FileNode node(Path path) {
    String name = nameOf(path);
    BasicFileAttributes attributes;
    try {
      attributes = Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    } catch (IOException e) {
      return new FileNode.Unopened(name, FileRefusal.reasonFor(e));
    }
    if (attributes.isSymbolicLink()) {
      return new FileNode.Unopened(name, FileNode.Unopened.LINK);
    }
    if (attributes.isDirectory()) {
      return new FileNode.Folder(name, () -> list(path));
    }
    if (DiskFile.isFile(attributes)) {
      return new FileNode.File(name, limit -> DiskFile.open(path, attributes));
    }
    return new FileNode.Unopened(name, FileNode.Unopened.SPECIAL);
  }

  private static List<FileNode> list(Path folder) throws IOException {
    List<Path> paths = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      for (Path path : stream) {
        if (paths.size() == MAX_CHILDREN) {
          throw FileRefusal.tooManyEntries(MAX_CHILDREN);
        }
        paths.add(path);
      }
    } catch (DirectoryIteratorException e) {
      throw new IOException(e);
    }
    // Sorting the paths first settles the order of two that decode to one name.
    return paths.stream()
        .sorted()
        .map(DiskTree::node)
        .sorted(Comparator.comparing(FileNode::name))
        .toList();
  }

  /**
   * A path's text depends on the locale, and loses accents under LANG=C. Its URI keeps the bytes.
   */
  private static String nameOf(Path path) {
    Path last = path.getFileName();
    String name = last == null ? "submission" : last.toString();
    if (name.chars().allMatch(c -> c < 0x80 && c != '?')) {
      return name;
    }
    String[] parts = path.toUri().toASCIIString().split("/");
    String escaped = parts[parts.length - 1];
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int at = 0;
    while (at < escaped.length()) {
      boolean escape = escaped.charAt(at) == '%';
      bytes.write(escape ? Integer.parseInt(escaped, at + 1, at + 3, 16) : escaped.charAt(at));
      at += escape ? 3 : 1;
    }
    byte[] raw = bytes.toByteArray();
    return Normalizer.normalize(Encoding.of(raw, null).decode(raw), Normalizer.Form.NFC);
  }
}
