package tally.engine.authoring.kit;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import tally.engine.course.CourseLayout;
import tally.protocol.util.JarContents;
import tally.protocol.util.OwnCode;
import tally.protocol.util.UsageException;

/**
 * Copies of the running tally.jar, without its solutions or the classes that a course never uses.
 */
public final class TallyJar {
  public static final String NAME = "tally.jar";

  /** The worker names its engines itself, and an IDE's JUnit must not look for those left out. */
  private static final String ENGINES = "META-INF/services/org.junit.platform.engine.TestEngine";

  private TallyJar() {}

  /** A jar whose built-in course is this one. */
  public static byte[] with(RecordedCourse course) {
    return copy(course, asBuiltIn(course), false);
  }

  /** Like {@link #with}, but smaller, and fit only for {@code check --format}. */
  public static byte[] smallestWith(RecordedCourse course) {
    return copy(course, asBuiltIn(course), true);
  }

  /** A jar that does not hold the course, and so needs {@code --exercises}. */
  public static byte[] beside(RecordedCourse course) {
    return copy(course, Map.of(), false);
  }

  private static Map<String, byte[]> asBuiltIn(RecordedCourse course) {
    Map<String, byte[]> files = new TreeMap<>(Map.of(CourseLayout.IN_JAR, new byte[0]));
    course.files().forEach((path, bytes) -> files.put(CourseLayout.IN_JAR + path, bytes));
    return files;
  }

  private static byte[] copy(RecordedCourse course, Map<String, byte[]> added, boolean smallest) {
    Path running =
        OwnCode.jar()
            .orElseThrow(
                () ->
                    new UsageException(
                        "A kit or bundle holds a copy of tally.jar. Run Tally from one."));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile jar = ZipFile.builder().setPath(running).get();
        ZipArchiveOutputStream out = new ZipArchiveOutputStream(bytes)) {
      Predicate<String> leftOut =
          UnusedClasses.in(JarContents.of(Files.readAllBytes(running), NAME), course, smallest)
              .or(name -> name.startsWith(CourseLayout.IN_JAR))
              .or(name -> name.startsWith(CourseLayout.TEMPLATE_IN_JAR))
              .or(ENGINES::equals);
      jar.copyRawEntries(out, entry -> !leftOut.test(entry.getName()));
      Zip.add(out, added);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot copy " + running, e);
    }
    return bytes.toByteArray();
  }
}
