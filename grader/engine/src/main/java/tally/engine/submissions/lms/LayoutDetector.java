package tally.engine.submissions.lms;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import tally.engine.submissions.archive.Archives;
import tally.engine.submissions.archive.FileKind;
import tally.engine.submissions.archive.FileNode;

/** Recognises how a class is laid out. */
public final class LayoutDetector {
  private static final int MAX_WRAPPERS = 3;
  private static final Set<String> PROJECT_PARTS =
      Set.of("src", "pom.xml", "build.gradle", "build.gradle.kts", "build.xml");

  private LayoutDetector() {}

  /**
   * The students of a class, sorted by their names, which are unique.
   *
   * @param packed whether the folder is the top of an archive
   * @param passedOver told of each loose file that is no student, and yet may be one's work
   */
  public static List<UnreadSubmission> students(
      FileNode.Folder root, boolean packed, Archives archives, Consumer<String> passedOver)
      throws IOException {
    FileNode.Folder plain = root;
    FileNode.Folder folder = root;
    for (int depth = 0; depth <= MAX_WRAPPERS; depth++) {
      List<FileNode> entries = entriesOf(folder);
      Download download = recognise(folder.name(), entries);
      if (!download.handins().isEmpty()) {
        List<UnreadSubmission> handins = new ArrayList<>(download.handins());
        handins.addAll(PlainFolderLayout.read(download.strangers(), passedOver));
        return UniqueNames.of(handins);
      }
      List<FileNode> students = entries.stream().filter(PlainFolderLayout::isStudent).toList();
      if (students.size() != 1) {
        break;
      }
      try {
        if (students.get(0) instanceof FileNode.Folder inner) {
          plain =
              folder.equals(plain) && wrapsClass(folder, inner, packed && depth == 0)
                  ? inner
                  : plain;
          folder = inner;
        } else if (students.get(0) instanceof FileNode.File file
            && FileKind.of(file.name()) == FileKind.ARCHIVE
            && file.name().matches("(?is).*(submission|download|gradebook|export|-\\d+\\.).*")) {
          folder = archives.open(file);
        } else {
          break;
        }
      } catch (IOException unreadable) {
        break; // It is one student's, whose row will give the cause.
      }
    }
    return UniqueNames.of(PlainFolderLayout.read(entriesOf(plain), passedOver));
  }

  private static Download recognise(String folderName, List<FileNode> entries) throws IOException {
    Download gradescope = GradescopeLayout.read(entries);
    if (!gradescope.handins().isEmpty()) {
      return gradescope;
    }
    Download best =
        List.of(
                MoodleLayout.read(entries),
                BlackboardLayout.read(entries),
                BrightspaceLayout.read(entries),
                CanvasLayout.read(entries))
            .stream()
            .min(Comparator.comparingInt(download -> download.strangers().size()))
            .orElseThrow();
    return best.handins().isEmpty() ? GitClonesLayout.read(folderName, entries) : best;
  }

  /** A lone folder is one student, unless its name or its place says that it holds the class. */
  private static boolean wrapsClass(FileNode.Folder outer, FileNode.Folder inner, boolean packed)
      throws IOException {
    List<FileNode> entries = entriesOf(inner);
    if (entries.stream().anyMatch(entry -> PROJECT_PARTS.contains(entry.name()))) {
      return false;
    }
    List<FileNode> students = entries.stream().filter(PlainFolderLayout::isStudent).toList();
    boolean anyBundle =
        students.stream().anyMatch(student -> FileKind.of(student.name()) != FileKind.JAVA);
    boolean sameName = inner.name().equals(FileKind.stem(outer.name()));
    return inner.name().toLowerCase(Locale.ROOT).endsWith("submissions")
        || (anyBundle && (sameName || (packed && students.size() > 1)));
  }

  private static List<FileNode> entriesOf(FileNode.Folder folder) throws IOException {
    return folder.children().stream()
        .filter(entry -> FileKind.of(entry.name()) != FileKind.CLUTTER)
        .toList();
  }
}
