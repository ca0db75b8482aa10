package tally.engine.export.feedback;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import tally.engine.io.AtomicFile;
import tally.engine.io.DiskFile;
import tally.engine.model.Origin;
import tally.engine.model.Origin.Site;
import tally.engine.report.ReportFiles;
import tally.engine.report.summary.Wording;
import tally.engine.store.Enrolment;
import tally.engine.store.Manifest;
import tally.engine.store.SavedResult;
import tally.engine.store.SavedRun;
import tally.engine.store.Shard;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.util.UsageException;

/** Zips the pages of a finished run. It renders nothing, so students get what the TA could read. */
public final class FeedbackZip {
  private static final String SIGNATURE = "Tally feedback";
  private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);
  private static final int MOST_NAMES = 10;
  private static final Map<Site, String> HOW_TO_UPLOAD =
      Map.of(
          Site.CANVAS,
          "In Canvas, open the assignment and choose Re-Upload Submissions. Each page is attached to"
              + " a comment.",
          Site.MOODLE,
          "In Moodle, open the submissions and choose Upload multiple feedback files in a zip. The"
              + " assignment needs the feedback type Feedback files.",
          Site.BRIGHTSPACE,
          "In Brightspace, open the assignment's submissions and choose Add Feedback Files.");

  /**
   * One hand-in and its page.
   *
   * @param origin null when an earlier release saved it
   */
  private record Recipient(String id, @Nullable Origin origin, Path page, boolean ungraded) {
    @Nullable String prefix() {
      return origin == null ? null : origin.returnPrefix();
    }
  }

  private FeedbackZip() {}

  /**
   * Writes the zip, and returns sentences that tell the TA what it holds and what to do with it.
   */
  public static List<String> write(Path results, Path out) throws IOException {
    List<Recipient> everyone = recipients(results);
    refuseToReplace(out);
    boolean forSite = everyone.stream().anyMatch(student -> student.prefix() != null);
    Set<Site> sites = EnumSet.noneOf(Site.class);
    List<Recipient> leftOut = new ArrayList<>();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setComment(SIGNATURE);
      for (Recipient student : everyone) {
        String prefix = student.prefix();
        if (prefix != null && student.origin() != null) {
          sites.add(student.origin().site());
          ReturnedFile.write(zip, student.origin(), prefix, Files.readAllBytes(student.page()));
        } else if (forSite) {
          leftOut.add(student);
        } else {
          zip.putNextEntry(entry(String.valueOf(student.page().getFileName())));
          Files.copy(student.page(), zip);
        }
      }
    }
    AtomicFile.write(out, bytes.toByteArray());
    List<String> lines = new ArrayList<>();
    lines.add(
        "Wrote "
            + Wording.count(everyone.size() - leftOut.size(), "page", "pages")
            + " to "
            + out
            + ".");
    sites.forEach(site -> lines.add(HOW_TO_UPLOAD.get(site)));
    if (!forSite) {
      lines.add(whyOneFileEach(everyone));
    }
    for (Recipient student : leftOut) {
      lines.add(
          "Left out "
              + student.id()
              + ", for whom the site has no upload to attach it to. Send "
              + student.page()
              + " yourself.");
    }
    List<String> ungraded =
        everyone.stream().filter(Recipient::ungraded).map(Recipient::id).toList();
    if (!ungraded.isEmpty()) {
      lines.add(
          "The grader failed on some work of "
              + Wording.some(ungraded, MOST_NAMES)
              + ". Read their pages before you send them.");
    }
    return lines;
  }

  /** Every entry has one date, so that the same pages give the same zip. */
  static ZipEntry entry(String name) {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(NO_TIME);
    return entry;
  }

  private static String whyOneFileEach(List<Recipient> everyone) {
    if (everyone.stream().anyMatch(student -> student.origin() == null)) {
      return "It has one file a student, and is in no site's form: an earlier release of Tally wrote"
          + " these results, and did not record the names in the download. Its pages also leave"
          + " hidden checks out of the score. Run tally grade again to mend both.";
    }
    return "It has one file a student, to send yourself. Only the assignments of Canvas, Moodle and"
        + " Brightspace take files back in bulk.";
  }

  private static List<Recipient> recipients(Path results) {
    SavedRun saved = new SavedRun(results);
    if (!Files.isDirectory(results.resolve("saved"))) {
      throw new UsageException(
          results + " holds no class's results. --results takes the --out folder of tally grade.");
    }
    Manifest manifest =
        saved
            .manifest()
            .filter(run -> ReportFiles.areFinished(results))
            .orElseThrow(() -> gradeAgain("The last run in " + results + " did not finish"));
    if (!manifest.shard().equals(Shard.WHOLE)) {
      throw new UsageException(
          results + " is shard " + manifest.shard() + " of a class. Run tally merge first.");
    }
    List<Enrolment> students = manifest.students();
    Map<String, String> pages =
        ReportFiles.pagesOf(
            students.stream()
                .flatMap(it -> Stream.of(it.id(), it.workOf()))
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .toList());
    Map<String, List<Enrolment>> byWork = new TreeMap<>();
    for (Enrolment student : students) {
      if (student.workOf() != null) {
        byWork.computeIfAbsent(student.workOf(), unused -> new ArrayList<>()).add(student);
      }
    }
    Set<String> uploaders = Set.copyOf(manifest.submissions());
    List<Recipient> everyone = new ArrayList<>();
    byWork.forEach(
        (work, members) -> {
          SavedResult result = load(saved, work);
          boolean ungraded =
              result.result().exercises().stream()
                  .anyMatch(it -> it.status() == ExerciseStatus.GRADER_ERROR);
          List<String> ids = members.stream().map(Enrolment::id).toList();
          // A site returns one file to a whole group, but only if the group handed in as one.
          boolean asGroup =
              !ids.contains(work)
                  && result.origin() != null
                  && result.origin().returnPrefix() != null;
          for (String id : asGroup ? List.of(work) : ids) {
            Path page = results.resolve(Objects.requireNonNull(pages.get(id)));
            if (!DiskFile.exists(page)) {
              throw gradeAgain("The page of " + id + ", " + page + ", is missing");
            }
            Origin origin =
                id.equals(work)
                    ? result.origin()
                    : uploaders.contains(id) ? load(saved, id).origin() : Origin.NONE;
            everyone.add(new Recipient(id, origin, page, ungraded));
          }
        });
    return everyone;
  }

  private static SavedResult load(SavedRun saved, String id) {
    return saved
        .load(id)
        .orElseThrow(() -> gradeAgain("The saved result of " + id + " is damaged"));
  }

  private static UsageException gradeAgain(String cause) {
    return new UsageException(cause + ". Run tally grade again first.");
  }

  /** The download is a zip in the same folder, and may be the only copy of the students' work. */
  private static void refuseToReplace(Path out) throws IOException {
    if (Files.isDirectory(out)) {
      throw new UsageException(out + " is a folder. --out takes a file, such as feedback.zip.");
    }
    if (Files.exists(out) && Files.size(out) > 0 && !isFeedback(out)) {
      throw new UsageException(
          out + " exists and is not Tally's feedback, so it would be lost. Choose another --out.");
    }
  }

  private static boolean isFeedback(Path file) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return SIGNATURE.equals(zip.getComment());
    } catch (IOException | IllegalArgumentException noZip) {
      return false;
    }
  }
}
