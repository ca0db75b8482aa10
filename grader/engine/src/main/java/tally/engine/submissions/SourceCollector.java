package tally.engine.submissions;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tally.engine.javasource.FileNames;
import tally.engine.submissions.archive.Archives;
import tally.engine.submissions.archive.FileKind;
import tally.engine.submissions.archive.FileNode;
import tally.engine.submissions.archive.FileRefusal;

/** Walks one student's folders and archives, within the limits, and reads the Java in them. */
final class SourceCollector {
  static final int MAX_SOURCE_BYTES = 1 << 20;
  static final int MAX_FILES = 20_000;
  static final int MAX_JAVA_FILES = 2_000;
  static final int MAX_TOTAL_SOURCE_BYTES = 16 << 20;
  static final int MAX_FOLDER_DEPTH = 64;
  static final int MAX_ARCHIVE_DEPTH = 5;
  private static final int MAX_GUESSES = 100;
  private static final String SUBMISSION = "The submission";

  /** What was found. With no drafts, {@code attention} says why. */
  record Found(List<UnparsedSource> drafts, Remarks notes, Remarks attention) {}

  private final Found found = new Found(new ArrayList<>(), new Remarks(), new Remarks());
  private final Set<String> paths = new HashSet<>();
  private final Map<String, FileNode.File> compiled = new LinkedHashMap<>();
  private final List<String> others = new ArrayList<>();
  private final @Nullable Charset encoding;
  private final Archives archives;
  private int files;
  private int javaFiles;
  private int guesses;
  private long sourceBytes;

  private SourceCollector(@Nullable Charset encoding, Archives archives) {
    this.encoding = encoding;
    this.archives = archives;
  }

  /** Reads the attempts. When there are several, paths start with the attempt's number. */
  static Found collect(List<List<FileNode>> attempts, @Nullable Charset encoding) {
    try (Archives archives = Archives.forStudent()) {
      SourceCollector collector = new SourceCollector(encoding, archives);
      for (int i = 0; i < attempts.size(); i++) {
        collector.attempt(
            attempts.get(i), attempts.size() == 1 ? "" : PathHints.attemptFolder(i + 1));
      }
      collector.readJarsIfEmpty();
      collector.explainIfEmpty();
      return collector.found;
    } catch (PastLimit limit) {
      return refused(String.valueOf(limit.getMessage()));
    } catch (IOException e) {
      return refused(FileRefusal.reasonFor(e));
    }
  }

  private static Found refused(String reason) {
    Found nothing = new Found(List.of(), new Remarks(), new Remarks());
    nothing.attention().add(SUBMISSION, reason);
    return nothing;
  }

  /** A folder or archive that is the whole attempt adds nothing to the paths. */
  private void attempt(List<FileNode> nodes, String prefix) {
    for (FileNode node : nodes) {
      boolean whole = nodes.size() == 1 || node.name().isEmpty();
      visit(node, prefix + node.name(), whole ? prefix : prefix + node.name() + "/", 0, 0);
    }
  }

  private void visit(FileNode node, String path, String inside, int folderDepth, int archiveDepth) {
    if (++files > MAX_FILES) {
      throw new PastLimit("has too many files: the limit is " + MAX_FILES);
    }
    FileKind kind = FileKind.of(node.name());
    String subject = node.name().isEmpty() ? SUBMISSION : path;
    try {
      if (node instanceof FileNode.Folder folder) {
        list(folder, subject, inside, folderDepth, archiveDepth);
      } else if (node instanceof FileNode.Unopened unopened) {
        boolean matters = kind == FileKind.JAVA || kind == FileKind.ARCHIVE || folderDepth == 0;
        (matters ? found.attention() : found.notes()).add(subject, unopened.reason());
        others.add(subject + " (which " + unopened.reason() + ")");
      } else if (node instanceof FileNode.File file) {
        switch (kind) {
          case ARCHIVE -> unpack(file, path, inside, folderDepth, archiveDepth);
          case JAVA -> readJava(file, path);
          case PERHAPS_JAVA -> readIfJava(file, path);
          case COMPILED -> compiled.put(path, file);
          default -> others.add(path);
        }
      }
    } catch (IOException e) {
      found.attention().add(subject, FileRefusal.reasonFor(e));
    }
  }

  private void list(
      FileNode.Folder folder, String path, String inside, int folderDepth, int archiveDepth)
      throws IOException {
    if (folderDepth > MAX_FOLDER_DEPTH) {
      found
          .attention()
          .add(path, "is nested too deeply: the limit is " + MAX_FOLDER_DEPTH + " folders");
      return;
    }
    for (FileNode child : folder.children()) {
      if (FileKind.of(child.name()) != FileKind.CLUTTER) {
        String childPath = inside + child.name();
        visit(child, childPath, childPath + "/", folderDepth + 1, archiveDepth);
      } else if (child instanceof FileNode.Folder && child.name().startsWith(".")) {
        others.add(inside + child.name() + "/ (a hidden folder, which is not read)");
      }
    }
  }

  private void unpack(
      FileNode.File file, String path, String inside, int folderDepth, int archiveDepth)
      throws IOException {
    if (archiveDepth == MAX_ARCHIVE_DEPTH) {
      found
          .attention()
          .add(path, "is nested too deeply: the limit is " + MAX_ARCHIVE_DEPTH + " archives");
    } else {
      list(archives.open(file), path, inside, folderDepth, archiveDepth + 1);
    }
  }

  private void readJava(FileNode.File file, String path) throws IOException {
    if (file.name().equals("package-info.java") || file.name().equals("module-info.java")) {
      others.add(path);
      return;
    }
    byte[] bytes = file.read(MAX_SOURCE_BYTES);
    count(bytes);
    UnparsedSource unparsed = UnparsedSource.of(unused(path), bytes, encoding);
    if (unparsed.isNotPlainText()) {
      found.attention().add(path, "is not plain text: save the code itself, from a code editor");
    } else {
      found.drafts().add(unparsed);
    }
  }

  /** The text only decides whether to parse it. What it declares is for the parser to say. */
  private void readIfJava(FileNode.File file, String path) {
    others.add(path);
    if (++guesses > MAX_GUESSES) {
      return;
    }
    byte[] bytes;
    try {
      bytes = file.read(MAX_SOURCE_BYTES);
    } catch (IOException probablyData) {
      return;
    }
    UnparsedSource unparsed = UnparsedSource.of(unused(path), bytes, encoding);
    if (unparsed.file().text().contains("class " + FileNames.className(file.name()))) {
      count(bytes);
      found.drafts().add(unparsed);
    }
  }

  private void count(byte[] source) {
    sourceBytes += source.length;
    if (++javaFiles > MAX_JAVA_FILES) {
      throw new PastLimit("has too many Java files: the limit is " + MAX_JAVA_FILES);
    }
    if (sourceBytes > MAX_TOTAL_SOURCE_BYTES) {
      throw new PastLimit(
          "has too much Java source: the limit is " + (MAX_TOTAL_SOURCE_BYTES >> 20) + " MB");
    }
  }

  /** Two files can come to one path, as when their names differ only in how accents are stored. */
  private String unused(String path) {
    String unused = path;
    for (int copy = 2; !paths.add(unused); copy++) {
      unused = copy + "/" + path;
    }
    return unused;
  }

  /** IDEs export a project as a jar with its source. Beside other source, a jar is a library. */
  private void readJarsIfEmpty() {
    if (!found.drafts().isEmpty()) {
      return;
    }
    for (String path : List.copyOf(compiled.keySet())) {
      try {
        FileNode.Folder jar =
            SourceJars.withSource(Objects.requireNonNull(compiled.get(path)), archives);
        if (jar != null) {
          found.attention().add(path, "holds the only source, so it was read. It may be a library");
          list(jar, path, path + "/", 0, 1);
        }
      } catch (IOException e) {
        found.notes().add(path, FileRefusal.reasonFor(e));
      }
    }
  }

  private void explainIfEmpty() {
    if (!found.drafts().isEmpty() || !found.attention().isEmpty()) {
      return;
    }
    String cause = "is empty";
    if (!compiled.isEmpty()) {
      cause =
          "has only compiled class files ("
              + Remarks.some(List.copyOf(compiled.keySet()))
              + "): hand in the .java source files";
    } else if (!others.isEmpty()) {
      cause = "has no Java source files, only " + Remarks.some(others);
    }
    found.attention().add(SUBMISSION, cause);
  }

  /** Ends the walk: nothing of the submission is graded. */
  private static final class PastLimit extends RuntimeException {
    private static final long serialVersionUID = 1L;

    PastLimit(String reason) {
      super(reason);
    }
  }
}
