package tally.engine.submissions.archive;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Builds a tree of folders from an archive's entry names. A name with ".." stays inside it. */
final class EntryTree implements FileNode.Listing {
  /** Deeper than any folder that is read, so that a long name costs little. */
  private static final int MAX_PARTS = 128;

  private final Map<String, EntryTree> folders = new TreeMap<>();
  private final Map<String, FileNode> files = new TreeMap<>();

  /** Adds a node under the last part of the path. As in unpacking, the last of a name stays. */
  void add(String path, FileNode node) {
    List<String> parts = parts(path);
    if (path.endsWith("/") || path.endsWith("\\")) {
      folder(parts);
    } else if (!parts.isEmpty()) {
      String name = parts.remove(parts.size() - 1);
      folder(parts).files.put(name, node.named(name));
    }
  }

  @Override
  public List<FileNode> children() {
    List<FileNode> children = new ArrayList<>();
    folders.forEach((name, tree) -> children.add(new FileNode.Folder(name, tree)));
    children.addAll(files.values());
    children.sort(Comparator.comparing(FileNode::name));
    return children;
  }

  private EntryTree folder(List<String> parts) {
    EntryTree tree = this;
    for (String part : parts) {
      tree = tree.folders.computeIfAbsent(part, name -> new EntryTree());
    }
    return tree;
  }

  private static List<String> parts(String path) {
    String plain = Normalizer.normalize(path, Normalizer.Form.NFC).replace('\\', '/');
    List<String> parts = new ArrayList<>();
    for (String part : plain.replaceFirst("^[A-Za-z]:/", "").split("/", MAX_PARTS)) {
      if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part.equals("..") ? "__" : part);
      }
    }
    return parts;
  }
}
