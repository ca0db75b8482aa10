package tally.engine.submissions.lms;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import tally.engine.javasource.FileNames;
import tally.engine.model.Origin.Site;
import tally.engine.submissions.archive.FileKind;
import tally.engine.submissions.archive.FileNode;
import tally.engine.text.TextDecoder;

/** Reads a class in which each folder, archive or loose Java file is one student. */
final class PlainFolderLayout {
  private static final String RESULTS_MARKER = ".tally-results";
  private static final List<String> RESULTS_FILES = List.of("results.json", "grades.csv");
  private static final List<String> RESULTS_FOLDERS =
      List.of("students", "staff", "saved", "graded-sources");

  private static final Pattern STAFF_FILE =
      Pattern.compile("(?is)readme.*|tally\\.jar|.*\\.(md|csv|json|ya?ml|html|xlsx?|xml)");

  private static final Set<String> PROJECT_FOLDERS =
      Set.of("test", "tests", "lib", "bin", "out", "target", "build", "gradle", "util", "utils");
  private static final int MAX_SOURCE_BYTES = 1 << 20;

  private PlainFolderLayout() {}

  static List<UnreadSubmission> read(List<FileNode> entries, Consumer<String> passedOver) {
    entries.stream()
        .filter(entry -> entry instanceof FileNode.File && !isStudent(entry))
        .map(FileNode::name)
        .filter(name -> !STAFF_FILE.matcher(name).matches())
        .sorted()
        .forEach(passedOver);
    return entries.stream()
        .filter(PlainFolderLayout::isStudent)
        .map(PlainFolderLayout::student)
        .toList();
  }

  static boolean isStudent(FileNode entry) {
    if (entry instanceof FileNode.Folder folder) {
      return !holdsResults(folder);
    }
    return switch (FileKind.of(entry.name())) {
      case JAVA, ARCHIVE -> true;
      case COMPILED -> !entry.name().equals("tally.jar");
      case CLUTTER -> false;
      case PERHAPS_JAVA, OTHER -> entry instanceof FileNode.Unopened;
    };
  }

  /**
   * Whether most of these "students" are parts of one student's work: a Java file named after its
   * class, or a folder named after an exercise. A {@code src} folder among a few says the same.
   */
  static boolean isOneStudents(List<UnreadSubmission> found, Set<String> exerciseIds) {
    if (found.stream().anyMatch(student -> student.site() != Site.NONE)) {
      return false;
    }
    List<FileNode> entries =
        found.stream()
            .map(student -> student.attempts().get(0).files().get(0))
            .filter(entry -> !PROJECT_FOLDERS.contains(entry.name()))
            .toList();
    long parts =
        entries.stream()
            .filter(entry -> exerciseIds.contains(entry.name()) || isNamedAfterItsClass(entry))
            .count();
    boolean project =
        entries.size() <= 3 && entries.stream().anyMatch(it -> it.name().equals("src"));
    return project || 2 * parts > entries.size();
  }

  private static boolean isNamedAfterItsClass(FileNode entry) {
    if (!(entry instanceof FileNode.File file) || FileKind.of(file.name()) != FileKind.JAVA) {
      return false;
    }
    String name = Pattern.quote(FileNames.className(file.name()));
    try {
      return Pattern.compile("\\b(class|interface|enum|record)\\s+" + name + "[\\s<({]")
          .matcher(TextDecoder.decode(file.read(MAX_SOURCE_BYTES), null).text())
          .find();
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** The names of a folder's entries; none when it cannot be listed. */
  static List<String> namesIn(FileNode.Folder folder) {
    try {
      return folder.children().stream().map(FileNode::name).toList();
    } catch (IOException unreadable) {
      return List.of();
    }
  }

  private static UnreadSubmission student(FileNode entry) {
    String name = entry instanceof FileNode.Folder ? entry.name() : withoutEndings(entry.name());
    String ending = entry.name().substring(name.length()).replaceFirst("^\\.", "");
    return UnreadSubmission.plain(name, entry, ending);
  }

  /** {@code ada.java.gz} has two. */
  private static String withoutEndings(String fileName) {
    String stem = FileKind.stem(fileName);
    return FileKind.of(stem) == FileKind.JAVA ? FileKind.stem(stem) : stem;
  }

  /** A run may write its results into the class folder. So may a student, beside their work. */
  private static boolean holdsResults(FileNode.Folder folder) {
    List<String> names = namesIn(folder);
    return (names.contains(RESULTS_MARKER) || names.containsAll(RESULTS_FILES))
        && names.stream().allMatch(name -> RESULTS_FOLDERS.contains(name) || !mayBeWork(name));
  }

  private static boolean mayBeWork(String name) {
    FileKind kind = FileKind.of(name);
    return kind == FileKind.JAVA || kind == FileKind.ARCHIVE || !name.contains(".");
  }
}
