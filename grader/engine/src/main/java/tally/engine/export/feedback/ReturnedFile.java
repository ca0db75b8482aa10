package tally.engine.export.feedback;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import tally.engine.model.Origin;
import tally.engine.submissions.archive.FileKind;

/** A student's page, named and wrapped so that their site attaches it to their submission. */
final class ReturnedFile {
  private static final String PAGE = "feedback.html";
  private static final String RENAME =
      """
      <!--
        This is your feedback. Canvas has given it the name of a file that you handed in.
        To read it, rename it to feedback.html and open it in a browser.
      -->
      """;

  private ReturnedFile() {}

  /**
   * Canvas shows the file under the name of the student's last upload, whatever it is called here.
   */
  static void write(ZipOutputStream zip, Origin origin, String prefix, byte[] page)
      throws IOException {
    List<String> uploads = origin.uploads();
    if (origin.site() != Origin.Site.CANVAS) {
      zip.putNextEntry(FeedbackZip.entry(prefix + PAGE));
    } else if (!uploads.isEmpty()
        && FileKind.of(uploads.get(uploads.size() - 1)) == FileKind.ARCHIVE) {
      zip.putNextEntry(FeedbackZip.entry(prefix + "feedback.zip"));
      zip.write(zipped(page));
      return;
    } else {
      zip.putNextEntry(FeedbackZip.entry(prefix + PAGE));
      zip.write(RENAME.getBytes(UTF_8));
    }
    zip.write(page);
  }

  /** Stored and not compressed, since the zip around it is. */
  private static byte[] zipped(byte[] page) throws IOException {
    CRC32 checksum = new CRC32();
    checksum.update(page);
    ZipEntry entry = FeedbackZip.entry(PAGE);
    entry.setMethod(ZipEntry.STORED);
    entry.setSize(page.length);
    entry.setCrc(checksum.getValue());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(entry);
      zip.write(page);
    }
    return bytes.toByteArray();
  }
}
