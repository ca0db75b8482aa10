package tally.engine.submissions.lms;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.engine.model.Origin.Site;
import tally.engine.submissions.archive.Archives;
import tally.engine.submissions.archive.FileKind;
import tally.engine.submissions.archive.FileNode;
import tally.engine.text.DateOrder;
import tally.protocol.util.UsageException;

/**
 * Finds the students in a folder: a plain class, a site's download, or several downloads.
 *
 * @param dateOrder settles dates that can be read two ways; null when the user has not said
 * @param passedOver told of each loose file that is no student, and yet may be one's work
 */
public record LayoutDetector(
    Archives archives, @Nullable DateOrder dateOrder, Consumer<String> passedOver) {
  private static final int MAX_WRAPPERS = 3;

  /** Among more entries than this, only those named like a download are looked into. */
  private static final int MAX_DOWNLOADS = 32;

  private static final Set<String> PROJECT_PARTS =
      Set.of("src", "pom.xml", "build.gradle", "build.gradle.kts", "build.xml");
  private static final Pattern DOWNLOAD_NAME =
      Pattern.compile("(?is).*(submission|download|gradebook|export|-\\d+\\.).*");
  private static final Pattern CLASS_NAME = Pattern.compile("(?i)submissions\\W*\\d*\\W*");

  /**
   * The students in a folder, for {@link ClassList} to join and name.
   *
   * @param packed whether the folder is the top of an archive
   */
  public List<UnreadSubmission> students(FileNode.Folder root, boolean packed) throws IOException {
    return students(root, packed, 0);
  }

  private List<UnreadSubmission> students(FileNode.Folder root, boolean packed, int depth)
      throws IOException {
    FileNode.Folder folder = root;
    for (int level = depth; level <= MAX_WRAPPERS; level++) {
      Download download = recognise(folder.name(), entriesOf(folder));
      if (!download.submissions().isEmpty()) {
        return ClassList.joined(
            List.of(download.submissions(), others(download.strangers(), true, level)));
      }
      List<FileNode> students = studentsIn(folder);
      if (students.size() != 1
          || !(students.get(0) instanceof FileNode.Folder inner)
          || !wrapsClass(folder, inner, packed && level == depth)) {
        return others(entriesOf(folder), false, level);
      }
      folder = inner;
    }
    return others(entriesOf(folder), false, MAX_WRAPPERS);
  }

  /**
   * Reads entries that fit no site's pattern. Each is a student, unless it is itself a download.
   */
  private List<UnreadSubmission> others(List<FileNode> entries, boolean besideDownload, int depth)
      throws IOException {
    List<FileNode> downloads =
        depth < MAX_WRAPPERS ? downloadsAmong(entries, besideDownload, depth) : List.of();
    List<List<UnreadSubmission>> parts = new ArrayList<>();
    for (FileNode download : downloads) {
      List<UnreadSubmission> own =
          students(opened(download, archives), download instanceof FileNode.File, depth + 1);
      parts.add(ClassList.from(FileKind.stem(download.name()), own));
    }
    List<FileNode> rest = entries.stream().filter(entry -> !downloads.contains(entry)).toList();
    parts.add(PlainFolderLayout.read(rest, passedOver));
    return ClassList.joined(parts);
  }

  /**
   * The entries that are downloads, oldest first as far as their names tell. A student's own folder
   * may hold a file whose name fits a site's pattern, so a folder of one or two "students" needs
   * more evidence: its name, or other downloads beside it.
   */
  private List<FileNode> downloadsAmong(List<FileNode> entries, boolean besideDownload, int depth) {
    List<FileNode> students = entries.stream().filter(PlainFolderLayout::isStudent).toList();
    boolean alone = students.size() == 1 && !besideDownload;
    Map<FileNode, Integer> sizes = new LinkedHashMap<>();
    for (FileNode entry : students) {
      boolean likely = students.size() <= MAX_DOWNLOADS || isNamedLikeDownload(entry);
      int size = likely ? sizeOf(entry, alone, depth) : 0;
      if (size > 0) {
        sizes.put(entry, size);
      }
    }
    boolean mostly =
        alone
            || (sizes.size() > 1
                && 2 * sizes.size() >= students.size()
                && sizes.values().stream().anyMatch(size -> size > 1));
    return sizes.keySet().stream()
        .filter(entry -> mostly || isNamedLikeDownload(entry) || sizes.getOrDefault(entry, 0) > 2)
        .sorted(Comparator.comparing(entry -> ClassList.byNumber(FileKind.stem(entry.name()))))
        .toList();
  }

  /** How many differently named students the entry holds if it is a download, and otherwise 0. */
  private int sizeOf(FileNode entry, boolean alone, int depth) {
    boolean expected = alone || isNamedLikeDownload(entry);
    // What is probably a student's archive is held to a student's limits. Either is closed again.
    try (Archives trial =
        isNamedLikeDownload(entry) ? Archives.forClass() : Archives.forStudent()) {
      List<UnreadSubmission> found =
          new LayoutDetector(trial, dateOrder, name -> {})
              .students(opened(entry, trial), entry instanceof FileNode.File, depth + 1);
      List<UnreadSubmission> fromSite =
          found.stream()
              .filter(student -> student.site() != Site.NONE)
              .filter(student -> expected || student.site() != Site.GITHUB)
              .toList();
      boolean download =
          alone
              ? !fromSite.isEmpty()
              : 2 * fromSite.size() > found.size()
                  && fromSite.stream().anyMatch(LayoutDetector::mayHoldCode);
      if (download) {
        return (int) fromSite.stream().map(UnreadSubmission::name).distinct().count();
      }
      boolean plainClass =
          CLASS_NAME.matcher(FileKind.stem(entry.name())).matches()
              && !PlainFolderLayout.isOneStudents(found, Set.of());
      return plainClass ? found.size() : 0;
    } catch (IOException unreadable) {
      return 0; // It is one student's, whose row will give the cause.
    } catch (UsageException badIndex) {
      if (alone) {
        throw badIndex;
      }
      return entry.name().contains("_export") ? 1 : 0;
    }
  }

  /** A camera's {@code IMG_20260302_211507_1.jpg} fits Canvas's pattern, but is nobody's work. */
  private static boolean mayHoldCode(UnreadSubmission student) {
    return student.attempts().stream()
        .flatMap(attempt -> attempt.files().stream())
        .anyMatch(PlainFolderLayout::isStudent);
  }

  private static FileNode.Folder opened(FileNode entry, Archives archives) throws IOException {
    if (entry instanceof FileNode.Folder folder) {
      return folder;
    }
    return entry instanceof FileNode.File file && FileKind.of(file.name()) == FileKind.ARCHIVE
        ? archives.open(file)
        : new FileNode.Folder(entry.name(), List::of);
  }

  private static boolean isNamedLikeDownload(FileNode entry) {
    return DOWNLOAD_NAME.matcher(entry.name()).matches();
  }

  private Download recognise(String folderName, List<FileNode> entries) throws IOException {
    Download gradescope = GradescopeLayout.read(entries);
    if (!gradescope.submissions().isEmpty()) {
      return gradescope;
    }
    Download best =
        Stream.of(
                MoodleLayout.read(entries),
                BlackboardLayout.read(entries),
                BrightspaceLayout.read(entries, dateOrder),
                CanvasLayout.read(entries))
            .min(Comparator.comparingInt(download -> download.strangers().size()))
            .orElseThrow();
    return best.submissions().isEmpty() ? GitClonesLayout.read(folderName, entries) : best;
  }

  /** A lone folder is one student, unless its name or its place says that it holds the class. */
  private static boolean wrapsClass(FileNode.Folder outer, FileNode.Folder inner, boolean packed) {
    if (PlainFolderLayout.namesIn(inner).stream().anyMatch(PROJECT_PARTS::contains)) {
      return false;
    }
    List<FileNode> students;
    try {
      students = studentsIn(inner);
    } catch (IOException unreadable) {
      return false; // It is one student's, whose row will give the cause.
    }
    boolean anyBundle =
        students.stream().anyMatch(student -> FileKind.of(student.name()) != FileKind.JAVA);
    boolean sameName = inner.name().equals(FileKind.stem(outer.name()));
    return inner.name().toLowerCase(Locale.ROOT).endsWith("submissions")
        || (anyBundle && (sameName || (packed && students.size() > 1)));
  }

  private static List<FileNode> studentsIn(FileNode.Folder folder) throws IOException {
    return entriesOf(folder).stream().filter(PlainFolderLayout::isStudent).toList();
  }

  private static List<FileNode> entriesOf(FileNode.Folder folder) throws IOException {
    return folder.children().stream()
        .filter(entry -> FileKind.of(entry.name()) != FileKind.CLUTTER)
        .toList();
  }
}
