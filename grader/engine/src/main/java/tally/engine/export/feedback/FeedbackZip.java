package tally.engine.export.feedback;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import tally.engine.io.AtomicFile;
import tally.engine.model.Origin.Site;
import tally.engine.report.summary.Wording;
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

  private FeedbackZip() {}

  /**
   * Writes the zip, and returns sentences that tell the TA what it holds and what to do with it.
   *
   * @param sent the zips that students have had, oldest first; a page that is the same there is
   *     left out
   */
  public static List<String> write(Path results, Path out, List<Path> sent) throws IOException {
    List<Recipient> everyone = Recipient.in(results);
    refuseToReplace(out);
    Map<String, Long> earlier = checksumsIn(sent, out);
    boolean forSite = everyone.stream().anyMatch(student -> student.prefix() != null);
    Set<Site> sites = EnumSet.noneOf(Site.class);
    List<Recipient> leftOut = new ArrayList<>();
    List<Recipient> packed = new ArrayList<>();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setComment(SIGNATURE);
      for (Recipient student : everyone) {
        String prefix = student.prefix();
        if (prefix == null && forSite) {
          leftOut.add(student);
          continue;
        }
        byte[] page = Files.readAllBytes(student.page());
        ReturnedFile file = new ReturnedFile(String.valueOf(student.page().getFileName()), page);
        if (prefix != null && student.origin() != null) {
          sites.add(student.origin().site());
          file = ReturnedFile.of(student.origin(), prefix, page);
        }
        if (earlier.getOrDefault(file.name(), -1L) != file.checksum()) {
          zip.putNextEntry(entry(file.name()));
          zip.write(file.content());
          packed.add(student);
        }
      }
    }
    AtomicFile.write(out, bytes.toByteArray());
    List<String> lines = new ArrayList<>();
    lines.add("Wrote " + Wording.count(packed.size(), "page", "pages") + " to " + out + ".");
    if (!sent.isEmpty()) {
      lines.add(packed.isEmpty() ? "No page has changed." : "Changed: " + names(packed) + ".");
    }
    sites.forEach(site -> lines.add(HOW_TO_UPLOAD.get(site)));
    if (!forSite) {
      lines.add(whyOneFileEach(everyone));
    }
    List<Recipient> shared = packed.stream().filter(Recipient::shared).toList();
    if (!shared.isEmpty()) {
      lines.add(
          "The pages for %s may reach a whole group, so they hold only what is true of every member. Each member's own page is in %s."
              .formatted(names(shared), results.resolve("students")));
    }
    for (Recipient student : leftOut) {
      lines.add(
          "Left out %s, for whom the site has no upload to attach it to. Send %s yourself."
              .formatted(student.id(), student.page()));
    }
    List<Recipient> ungraded = packed.stream().filter(Recipient::ungraded).toList();
    if (!ungraded.isEmpty()) {
      lines.add(
          "The grader failed on some work of "
              + names(ungraded)
              + ". Read their pages before you send them.");
    }
    return lines;
  }

  private static String names(List<Recipient> recipients) {
    return Wording.some(recipients.stream().map(Recipient::id).toList(), MOST_NAMES);
  }

  /** By name, the checksum of each file as it was last sent. */
  private static Map<String, Long> checksumsIn(List<Path> sent, Path out) throws IOException {
    Map<String, Long> checksums = new HashMap<>();
    for (Path file : sent) {
      if (!isFeedback(file)) {
        throw new UsageException(
            "--since takes a zip that tally feedback wrote, and " + file + " is none.");
      }
      if (Files.exists(out) && Files.isSameFile(file, out)) {
        throw new UsageException(
            "--out would replace " + file + ", the record of what was sent. Choose another --out.");
      }
      try (ZipFile zip = new ZipFile(file.toFile())) {
        zip.stream().forEach(entry -> checksums.put(entry.getName(), entry.getCrc()));
      }
    }
    return checksums;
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
