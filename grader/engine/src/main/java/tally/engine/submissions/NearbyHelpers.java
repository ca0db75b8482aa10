package tally.engine.submissions;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tally.engine.submissions.archive.DiskTree;
import tally.engine.submissions.archive.FileKind;
import tally.engine.submissions.archive.FileNode;
import tally.protocol.source.SourceFile;

/**
 * The helpers of a file that is checked alone: those beside it, and those in the packages that it
 * imports, where javac would look. Other files are not part of the check.
 */
final class NearbyHelpers {
  private final List<UnparsedSource> drafts = new ArrayList<>();
  private final Set<String> visited = new HashSet<>();
  private final @Nullable Charset encoding;
  private final UnparsedSource file;
  private ParsedSources sources;

  NearbyHelpers(Path path, UnparsedSource file, @Nullable Charset encoding) throws IOException {
    this.encoding = encoding;
    this.file = file;
    drafts.add(file);
    Path folder = path.toRealPath().getParent();
    if (folder != null) {
      read(folder, "", "");
    }
    sources = new ParsedSources(drafts);
    if (folder != null) {
      readImportedPackages(folder);
    }
  }

  ParsedSources sources() {
    return sources;
  }

  /** The other files that it needs, directly or not. */
  List<UnparsedSource> needed() {
    List<SourceFile> all = drafts.stream().map(sources::of).toList();
    List<SourceFile> needed =
        new HelperResolver(all, VersionChooser.none()).of(List.of(sources.of(file)));
    return drafts.stream().filter(draft -> needed.contains(sources.of(draft))).toList();
  }

  private void readImportedPackages(Path folder) {
    String ownPackage = sources.of(file).packageName();
    Path root = sourceRoot(folder, ownPackage);
    visited.add(ownPackage);
    int before;
    do {
      before = drafts.size();
      List<UnparsedSource> users = new ArrayList<>(needed());
      users.add(file);
      for (UnparsedSource user : users) {
        for (String name : sources.of(user).imports()) {
          // Where the package ends and the class starts is not written, so try each place.
          for (int dot = name.indexOf('.'); dot > 0; dot = name.indexOf('.', dot + 1)) {
            String packageName = name.substring(0, dot);
            if (visited.add(packageName)) {
              read(root, packageName, packageName.replace('.', '/') + "/");
            }
          }
        }
      }
      if (drafts.size() > before) {
        sources = new ParsedSources(drafts);
      }
    } while (drafts.size() > before);
  }

  /** The folder above the package's folders, or the file's own where it does not lie in them. */
  private static Path sourceRoot(Path folder, String packageName) {
    Path root = folder;
    String[] parts = packageName.split("\\.");
    for (int i = parts.length - 1; i >= 0; i--) {
      Path parent = root.getParent();
      if (parent == null || !String.valueOf(root.getFileName()).equals(parts[i])) {
        return folder;
      }
      root = parent;
    }
    return root;
  }

  private void read(Path root, String packageName, String prefix) {
    List<FileNode> children = childrenOf(root, packageName);
    for (FileNode child : children) {
      boolean itself = prefix.isEmpty() && child.name().equals(file.file().path());
      if (child instanceof FileNode.File
          && FileKind.of(child.name()) == FileKind.JAVA
          && !itself
          && drafts.size() < SourceCollector.MAX_JAVA_FILES) {
        drafts.addAll(
            SourceCollector.collect(List.of(List.of(child.named(prefix + child.name()))), encoding)
                .drafts());
      }
    }
  }

  /** A folder that is missing or unreadable holds no helper. */
  private static List<FileNode> childrenOf(Path root, String packageName) {
    try {
      List<FileNode> children =
          DiskTree.open(root) instanceof FileNode.Folder top ? top.children() : List.of();
      for (String part : packageName.isEmpty() ? new String[0] : packageName.split("\\.")) {
        List<FileNode> inner = List.of();
        for (FileNode child : children) {
          if (child instanceof FileNode.Folder folder && folder.name().equals(part)) {
            inner = folder.children();
          }
        }
        children = inner;
      }
      return children;
    } catch (IOException unreadable) {
      return List.of();
    }
  }
}
