package tally.engine.submissions;

import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tally.engine.submissions.archive.Archives;
import tally.engine.submissions.archive.FileKind;
import tally.engine.submissions.archive.FileNode;

/** Finds the jars that may hold a student's source. */
final class SourceJars {
  private SourceJars() {}

  /** The jar's top folder. Null for a class file, a jar with no source, and Tally's own jar. */
  static FileNode.@Nullable Folder withSource(FileNode.File file, Archives archives)
      throws IOException {
    if (!file.name().toLowerCase(Locale.ROOT).endsWith(".jar")) {
      return null;
    }
    FileNode.Folder top = archives.open(file);
    // Tally's holds solutions, whatever it has been renamed to.
    boolean ours = top.children().stream().anyMatch(child -> child.name().equals("tally"));
    return !ours && holdsSource(top) ? top : null;
  }

  private static boolean holdsSource(FileNode node) throws IOException {
    if (!(node instanceof FileNode.Folder folder)) {
      return FileKind.of(node.name()) == FileKind.JAVA;
    }
    for (FileNode child : folder.children()) {
      if (holdsSource(child)) {
        return true;
      }
    }
    return false;
  }
}
