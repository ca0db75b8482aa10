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
import tally.engine.submissions.Collector.Found;
import tally.engine.submissions.archive.Archives;
import tally.engine.submissions.archive.Disk;
import tally.engine.submissions.archive.FileKind;
import tally.engine.submissions.archive.Node;
import tally.engine.submissions.archive.Refusal;
import tally.engine.submissions.lms.Handin;
import tally.engine.submissions.lms.Layouts;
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
      Node root = open(path);
      if (root instanceof Node.File file && !isArchive(file, path)) {
        throw new UsageException(
            path + " is not a folder or an archive. For one student's file, use: tally check");
      }
      Node.Folder folder =
          root instanceof Node.File file ? archives.open(file) : (Node.Folder) root;
      List<Handin> handins =
          Layouts.students(folder, root instanceof Node.File, archives, passedOver);
      List<Found> found =
          handins.parallelStream()
              .map(handin -> Collector.collect(handin.attempts(), encoding))
              .toList();
      Sources sources = new Sources(found.stream().flatMap(own -> own.drafts().stream()).toList());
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
      Node root = open(path);
      String id = root instanceof Node.Folder ? root.name() : FileKind.stem(root.name());
      boolean loneFile = false;
      if (root instanceof Node.File file) {
        // Some platforms give the upload a name of their own, with any ending or none.
        boolean archive = isArchive(file, path);
        FileKind kind = FileKind.of(file.name());
        loneFile = !archive && kind != FileKind.COMPILED;
        if (kind != FileKind.COMPILED && kind != (archive ? FileKind.ARCHIVE : FileKind.JAVA)) {
          root = file.named(file.name() + (archive ? ".zip" : ".java"));
        }
      }
      Handin handin = new Handin(id, null, null, List.of(List.of(root)), "", List.of());
      Found found = Collector.collect(handin.attempts(), encoding);
      if (loneFile && !found.drafts().isEmpty()) {
        Neighbours neighbours = new Neighbours(path, found.drafts().get(0), encoding);
        found.drafts().addAll(neighbours.needed());
        return submission(handin, found, neighbours.sources());
      }
      return submission(handin, found, new Sources(found.drafts()));
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  private static Submission submission(Handin handin, Found found, Sources sources) {
    List<SourceFile> files = sources.accept(found.drafts(), found.notes());
    if (files.isEmpty() && found.attention().isEmpty()) {
      found
          .attention()
          .add("The submission", "has no Java class: its files are empty or declare none");
    }
    List<String> attention = new ArrayList<>(handin.attention());
    attention.addAll(found.attention().sentences());
    return new Submission(
        handin.name(),
        handin.lmsId(),
        handin.late(),
        files,
        found.notes().sentences(),
        List.copyOf(attention));
  }

  private static Node open(Path path) throws IOException {
    Node root = Disk.open(path);
    if (root instanceof Node.Unopened unopened) {
      throw new UsageException(path + " " + unopened.reason() + ".");
    }
    return root;
  }

  private static boolean isArchive(Node.File file, Path path) throws IOException {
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
        failure instanceof NoSuchFileException ? "does not exist" : Refusal.reasonFor(failure);
    return new UsageException(path + " " + reason + ".", failure);
  }
}
