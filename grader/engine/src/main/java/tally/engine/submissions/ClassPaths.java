package tally.engine.submissions;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tally.engine.model.Origin;
import tally.engine.submissions.archive.Archives;
import tally.engine.submissions.archive.DiskTree;
import tally.engine.submissions.archive.FileKind;
import tally.engine.submissions.archive.FileNode;
import tally.engine.submissions.archive.FileRefusal;
import tally.engine.submissions.lms.ClassList;
import tally.engine.submissions.lms.LayoutDetector;
import tally.engine.submissions.lms.UnreadSubmission;
import tally.engine.text.DateOrder;
import tally.protocol.util.UsageException;

/** Opens the paths that a user named, and decides whether each is a class or one student. */
record ClassPaths(
    Archives archives,
    @Nullable DateOrder dateOrder,
    Set<String> exerciseIds,
    Consumer<String> passedOver) {
  /**
   * What a path holds when it is read as a class.
   *
   * @param oneStudents whether it is evidently one student's work
   */
  private record Reading(
      Path path,
      FileNode root,
      List<UnreadSubmission> students,
      List<String> passedOver,
      boolean oneStudents) {}

  /** The students in all the paths, sorted by names that are unique. */
  List<UnreadSubmission> students(List<Path> paths) throws IOException {
    List<Reading> readings = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    for (Path path : paths) {
      if (seen.add(path.toAbsolutePath().normalize())) {
        readings.add(read(path));
      }
    }
    if (readings.size() == 1) {
      Reading only = readings.get(0);
      refuseOneStudent(only);
      only.passedOver().forEach(passedOver);
      return ClassList.of(List.of(only.students()));
    }
    // A shell turns "class/*" into a path for each student, and some hold only a project's folder.
    boolean expanded =
        2 * readings.stream().filter(Reading::oneStudents).count() >= readings.size();
    List<List<UnreadSubmission>> downloads = new ArrayList<>();
    List<FileNode> singles = new ArrayList<>();
    for (Reading reading : readings) {
      boolean plain = reading.students().stream().allMatch(it -> it.site() == Origin.Site.NONE);
      if (reading.oneStudents() || (expanded && plain && reading.students().size() <= 1)) {
        singles.add(reading.root());
      } else if (reading.students().isEmpty()) {
        throw new UsageException(
            reading.path()
                + " holds no submissions. It needs a folder or an archive for each student.");
      } else {
        reading.passedOver().forEach(passedOver);
        downloads.add(ClassList.from(FileKind.stem(reading.root().name()), reading.students()));
      }
    }
    downloads.add(
        new LayoutDetector(archives, dateOrder, passedOver)
            .students(new FileNode.Folder("", () -> singles), false));
    return ClassList.of(downloads);
  }

  private Reading read(Path path) {
    try {
      FileNode root = open(path);
      if (root instanceof FileNode.File file && !isArchive(file, path)) {
        return new Reading(path, root, List.of(), List.of(), true);
      }
      FileNode.Folder folder =
          root instanceof FileNode.File file ? archives.open(file) : (FileNode.Folder) root;
      List<String> loose = new ArrayList<>();
      List<UnreadSubmission> students =
          new LayoutDetector(archives, dateOrder, loose::add)
              .students(folder, root instanceof FileNode.File);
      return new Reading(
          path, root, students, loose, ClassList.isOneStudents(students, exerciseIds));
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  private static void refuseOneStudent(Reading reading) {
    Path path = reading.path();
    if (reading.oneStudents() && reading.students().isEmpty()) {
      throw new UsageException(
          path + " is not a folder or an archive. For one student's file, use: tally check");
    }
    if (reading.oneStudents()) {
      throw new UsageException(
          path
              + " looks like one student's work and not a class: it holds "
              + Remarks.some(reading.students().stream().map(UnreadSubmission::name).toList())
              + ".\nFor one student, use: tally check "
              + path
              + "\nFor a class, name the folder that has a folder or an archive for each student.");
    }
  }

  static FileNode open(Path path) throws IOException {
    FileNode root = DiskTree.open(path);
    if (root instanceof FileNode.Unopened unopened) {
      throw new UsageException(path + " " + unopened.reason() + ".");
    }
    return root;
  }

  static boolean isArchive(FileNode.File file, Path path) throws IOException {
    FileKind kind = FileKind.of(file.name());
    if (kind == FileKind.ARCHIVE || kind == FileKind.COMPILED) {
      return kind == FileKind.ARCHIVE;
    }
    try (InputStream in = Files.newInputStream(path)) {
      return Archives.isArchive(in.readNBytes(512));
    }
  }

  static UsageException unreadable(Path path, IOException failure) {
    String reason =
        failure instanceof NoSuchFileException ? "does not exist" : FileRefusal.reasonFor(failure);
    return new UsageException(path + " " + reason + ".", failure);
  }
}
