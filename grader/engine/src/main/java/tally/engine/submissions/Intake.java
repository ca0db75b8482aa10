package tally.engine.submissions;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tally.engine.model.Submission;
import tally.engine.submissions.SourceCollector.Found;
import tally.engine.submissions.archive.Archives;
import tally.engine.submissions.archive.DiskTree;
import tally.engine.submissions.archive.FileKind;
import tally.engine.submissions.archive.FileNode;
import tally.engine.submissions.archive.FileRefusal;
import tally.engine.submissions.lms.LayoutDetector;
import tally.engine.submissions.lms.UnreadSubmission;
import tally.protocol.source.SourceFile;
import tally.protocol.util.UsageException;

/**
 * Reads submissions, and changes nothing on disk. What is wrong with one student's work becomes a
 * remark on that submission; only a bad path throws.
 */
public final class Intake {
  private final @Nullable Charset encoding;

  /** Takes the encoding of files that have no byte-order mark, or null to detect it. */
  public Intake(@Nullable Charset encoding) {
    this.encoding = encoding;
  }

  /** Reads a folder or archive of students, or a course site's download. Sorted by id. */
  public List<Submission> readClass(Path path) {
    return readClass(path, name -> {});
  }

  /** The same, and tells of each loose file that was not taken for a student. */
  public List<Submission> readClass(Path path, Consumer<String> passedOver) {
    try (Archives archives = Archives.forClass()) {
      FileNode root = open(path);
      if (root instanceof FileNode.File file && !isArchive(file, path)) {
        throw new UsageException(
            path + " is not a folder or an archive. For one student's file, use: tally check");
      }
      FileNode.Folder folder =
          root instanceof FileNode.File file ? archives.open(file) : (FileNode.Folder) root;
      List<UnreadSubmission> handins =
          LayoutDetector.students(folder, root instanceof FileNode.File, archives, passedOver);
      List<Found> found =
          handins.parallelStream()
              .map(unread -> SourceCollector.collect(unread.attempts(), encoding))
              .toList();
      ParsedSources sources =
          new ParsedSources(found.stream().flatMap(own -> own.drafts().stream()).toList());
      List<Submission> submissions = new ArrayList<>();
      for (int i = 0; i < handins.size(); i++) {
        submissions.add(submission(handins.get(i), found.get(i), sources));
      }
      return List.copyOf(submissions);
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  /** Reads one student's folder, archive or file. A file brings the helpers that it needs. */
  public Submission readOne(Path path) {
    try {
      FileNode root = open(path);
      String id = root instanceof FileNode.Folder ? root.name() : FileKind.stem(root.name());
      boolean loneFile = false;
      if (root instanceof FileNode.File file) {
        // Some platforms give the upload a name of their own, with any ending or none.
        boolean archive = isArchive(file, path);
        FileKind kind = FileKind.of(file.name());
        loneFile = !archive && kind != FileKind.COMPILED;
        if (kind != FileKind.COMPILED && kind != (archive ? FileKind.ARCHIVE : FileKind.JAVA)) {
          root = file.named(file.name() + (archive ? ".zip" : ".java"));
        }
      }
      UnreadSubmission unread =
          new UnreadSubmission(id, null, null, List.of(List.of(root)), "", List.of());
      Found found = SourceCollector.collect(unread.attempts(), encoding);
      if (loneFile && !found.drafts().isEmpty()) {
        NearbyHelpers neighbours = new NearbyHelpers(path, found.drafts().get(0), encoding);
        found.drafts().addAll(neighbours.needed());
        return submission(unread, found, neighbours.sources());
      }
      return submission(unread, found, new ParsedSources(found.drafts()));
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  private static Submission submission(
      UnreadSubmission unread, Found found, ParsedSources sources) {
    List<SourceFile> files = sources.accept(found.drafts(), found.notes());
    if (files.isEmpty() && found.attention().isEmpty()) {
      found
          .attention()
          .add("The submission", "has no Java class: its files are empty or declare none");
    }
    List<String> attention = new ArrayList<>(unread.attention());
    attention.addAll(found.attention().sentences());
    return new Submission(
        unread.name(),
        unread.lmsId(),
        unread.late(),
        files,
        found.notes().sentences(),
        List.copyOf(attention));
  }

  private static FileNode open(Path path) throws IOException {
    FileNode root = DiskTree.open(path);
    if (root instanceof FileNode.Unopened unopened) {
      throw new UsageException(path + " " + unopened.reason() + ".");
    }
    return root;
  }

  private static boolean isArchive(FileNode.File file, Path path) throws IOException {
    FileKind kind = FileKind.of(file.name());
    if (kind == FileKind.ARCHIVE || kind == FileKind.COMPILED) {
      return kind == FileKind.ARCHIVE;
    }
    try (InputStream in = Files.newInputStream(path)) {
      return Archives.isArchive(in.readNBytes(512));
    }
  }

  private static UsageException unreadable(Path path, IOException failure) {
    String reason =
        failure instanceof NoSuchFileException ? "does not exist" : FileRefusal.reasonFor(failure);
    return new UsageException(path + " " + reason + ".", failure);
  }
}
