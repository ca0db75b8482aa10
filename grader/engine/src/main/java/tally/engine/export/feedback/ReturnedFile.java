package tally.engine.export.feedback;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import tally.engine.model.Origin;
import tally.engine.submissions.archive.FileKind;

/** A student's page, named and wrapped so that their site attaches it to their submission. */
record ReturnedFile(String name, byte[] content) {
  private static final String PAGE = "feedback.html";
  private static final String RENAME =
      """
      <!--
        This is your feedback. Canvas has given it the name of a file that you handed in.
        To read it, rename it to feedback.html and open it in a browser.
      -->
      """;

  /**
   * Canvas shows the file under the name of the student's last upload of source, whatever it is
   * called here.
   */
  static ReturnedFile of(Origin origin, String prefix, byte[] page) throws IOException {
    if (origin.site() != Origin.Site.CANVAS) {
      return new ReturnedFile(prefix + PAGE, page);
    }
    Optional<FileKind> namesake =
        origin.uploads().stream()
            .map(FileKind::of)
            .filter(FileKind::holdsSource)
            .reduce((earlier, later) -> later);
    return namesake.equals(Optional.of(FileKind.ARCHIVE))
        ? new ReturnedFile(prefix + "feedback.zip", zipped(page))
        : new ReturnedFile(prefix + PAGE, (RENAME + new String(page, UTF_8)).getBytes(UTF_8));
  }

  /** The checksum that a zip's index holds for it. */
  long checksum() {
    CRC32 checksum = new CRC32();
    checksum.update(content);
    return checksum.getValue();
  }

  /** Stored and not compressed, since the zip around it is. */
  private static byte[] zipped(byte[] page) throws IOException {

    ZipEntry entry = FeedbackZip.entry(PAGE);
    entry.setMethod(ZipEntry.STORED);
    entry.setSize(page.length);
    entry.setCrc(new ReturnedFile(PAGE, page).checksum());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(entry);
      zip.write(page);
    }
    return bytes.toByteArray();
  }
}
