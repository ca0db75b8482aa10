package tally.engine.submissions;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tally.engine.model.Origin;
import tally.engine.model.Submission;
import tally.engine.submissions.SourceCollector.Found;
import tally.engine.submissions.archive.Archives;
import tally.engine.submissions.archive.FileKind;
import tally.engine.submissions.archive.FileNode;
import tally.engine.submissions.lms.Attempt;
import tally.engine.submissions.lms.UnreadSubmission;
import tally.engine.text.DateOrder;
import tally.protocol.source.SourceFile;

/**
 * Reads submissions, and changes nothing on disk. What is wrong with one student's work becomes a
 * remark on that submission; only a bad path throws.
 *
 * @param encoding that of files that have no byte-order mark, or null to detect it
 */
public record Intake(@Nullable Charset encoding) {

  /**
   * Reads a class from folders or archives of students, or from course sites' downloads. Among
   * several paths, one may also be a single student's work. The result is sorted by id.
   *
   * @param dateOrder settles dates that can be read two ways; null when the user has not said
   * @param exerciseIds the course's, since folders with these names are one student's
   * @param passedOver told of each loose file that was not taken for a student
   */
  public List<Submission> readClass(
      List<Path> paths,
      @Nullable DateOrder dateOrder,
      Set<String> exerciseIds,
      Consumer<String> passedOver) {
    try (Archives archives = Archives.forClass()) {
      List<UnreadSubmission> students =
          new ClassPaths(archives, dateOrder, exerciseIds, passedOver).students(paths);
      List<Found> found = students.parallelStream().map(this::collect).toList();
      ParsedSources sources =
          new ParsedSources(found.stream().flatMap(own -> own.drafts().stream()).toList());
      Map<String, List<String>> teams = new HashMap<>();
      for (UnreadSubmission unread : students) {
        if (!unread.team().isEmpty()) {
          teams.computeIfAbsent(unread.team(), team -> new ArrayList<>()).add(unread.name());
        }
      }
      List<Submission> submissions = new ArrayList<>();
      for (int i = 0; i < students.size(); i++) {
        List<String> team = teams.getOrDefault(students.get(i).team(), List.of());
        submissions.add(submission(students.get(i), found.get(i), sources, team));
      }
      return List.copyOf(submissions);
    } catch (IOException e) {
      throw ClassPaths.unreadable(paths.get(0), e);
    }
  }

  /** Reads one student's folder, archive or file. A file brings the helpers that it needs. */
  public Submission readOne(Path path) {
    try {
      FileNode root = ClassPaths.open(path);
      String id = root instanceof FileNode.Folder ? root.name() : FileKind.stem(root.name());
      boolean loneFile = false;
      if (root instanceof FileNode.File file) {
        // Some platforms give the upload a name of their own, with any ending or none.
        boolean archive = ClassPaths.isArchive(file, path);
        FileKind kind = FileKind.of(file.name());
        loneFile = !archive && kind != FileKind.COMPILED;
        if (kind != FileKind.COMPILED && kind != (archive ? FileKind.ARCHIVE : FileKind.JAVA)) {
          root = file.named(file.name() + (archive ? ".zip" : ".java"));
        }
      }
      UnreadSubmission unread = UnreadSubmission.plain(id, root, "");
      Found found = collect(unread);
      if (loneFile && !found.drafts().isEmpty()) {
        NearbyHelpers neighbours = new NearbyHelpers(path, found.drafts().get(0), encoding);
        found.drafts().addAll(neighbours.needed());
        return submission(unread, found, neighbours.sources(), List.of());
      }
      return submission(unread, found, new ParsedSources(found.drafts()), List.of());
    } catch (IOException e) {
      throw ClassPaths.unreadable(path, e);
    }
  }

  private Found collect(UnreadSubmission unread) {
    return SourceCollector.collect(
        unread.attempts().stream().map(Attempt::files).toList(), encoding);
  }

  private static Submission submission(
      UnreadSubmission unread, Found found, ParsedSources sources, List<String> team) {
    List<SourceFile> files = sources.accept(found.drafts(), found.notes(), found.attention());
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
        List.copyOf(attention),
        origin(unread, files, team));
  }

  /**
   * The time is that of the last attempt with Java in it, so a report sent later is not late work.
   */
  private static Origin origin(UnreadSubmission unread, List<SourceFile> files, List<String> team) {
    List<Attempt> attempts = unread.attempts();
    int graded = files.stream().mapToInt(file -> PathHints.of(file).attempt()).max().orElse(0);
    Attempt last = attempts.get(attempts.size() - 1);
    Attempt timed =
        attempts.size() == 1 || graded == 0
            ? last
            : attempts.get(Math.min(graded, attempts.size()) - 1);
    List<String> uploads =
        unread.site() == Origin.Site.CANVAS
            ? attempts.stream().flatMap(it -> it.files().stream()).map(FileNode::name).toList()
            : List.of();
    return new Origin(
        unread.site(),
        timed.time(),
        timed.timeDoubt(),
        team.stream().filter(member -> !member.equals(unread.name())).toList(),
        last.returnPrefix(),
        uploads,
        IntStream.range(0, attempts.size() == 1 ? 0 : attempts.size())
            .mapToObj(
                i -> new Origin.Arrival(PathHints.attemptFolder(i + 1), attempts.get(i).time()))
            .toList());
  }
}
