package tally.engine.authoring.kit;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import tally.engine.course.CourseLayout;
import tally.protocol.util.OwnCode;
import tally.protocol.util.UsageException;

/** Copies of the running tally.jar, with all solutions taken out. */
public final class TallyJar {
  public static final String NAME = "tally.jar";

  private TallyJar() {}

  /** A jar whose built-in course is this one. */
  public static byte[] with(RecordedCourse course) {
    Map<String, byte[]> files = new TreeMap<>(Map.of(CourseLayout.IN_JAR, new byte[0]));
    course.files().forEach((path, bytes) -> files.put(CourseLayout.IN_JAR + path, bytes));
    return copy(files);
  }

  /** A jar with no course, which needs {@code --exercises}. */
  public static byte[] bare() {
    return copy(Map.of());
  }

  private static byte[] copy(Map<String, byte[]> added) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile jar = ZipFile.builder().setPath(running()).get();
        ZipArchiveOutputStream out = new ZipArchiveOutputStream(bytes)) {
      jar.copyRawEntries(
          out,
          entry ->
              !entry.getName().startsWith(CourseLayout.IN_JAR)
                  && !entry.getName().startsWith(CourseLayout.TEMPLATE_IN_JAR));
      Zip.add(out, added);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot copy " + running(), e);
    }
    return bytes.toByteArray();
  }

  private static Path running() {
    return OwnCode.jar()
        .orElseThrow(
            () ->
                new UsageException(
                    "A kit or bundle holds a copy of tally.jar. Run Tally from one."));
  }
}
