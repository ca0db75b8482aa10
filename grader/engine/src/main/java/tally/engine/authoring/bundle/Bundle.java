package tally.engine.authoring.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import tally.engine.authoring.kit.RecordedCourse;
import tally.engine.authoring.kit.Recorder.Audience;
import tally.engine.authoring.kit.TallyJar;
import tally.engine.authoring.kit.Zip;
import tally.engine.export.platform.Format;
import tally.protocol.util.JarContents;
import tally.protocol.util.UsageException;

/** Lays out each platform's files in a zip. */
public final class Bundle {
  private static final int LEAST_SECONDS = 10;
  private static final int MOST_SECONDS = 21_600;

  private final RecordedCourse course;
  private final Scripts scripts;
  private final Map<String, byte[]> files = new TreeMap<>();

  private Bundle(RecordedCourse course, Scripts scripts) {
    this.course = course;
    this.scripts = scripts;
  }

  public static Format platformNamed(String name) {
    if (name.equalsIgnoreCase("gitlab") || name.equalsIgnoreCase("jenkins")) {
      return Format.JUNIT_XML;
    } else if (Format.names().stream().noneMatch(name::equalsIgnoreCase)) {
      String names = String.join(", ", Format.names());
      throw new UsageException(
          "There is no platform \"" + name + "\". Choose one of " + names + ".");
    }
    return Format.named(name);
  }

  private static long megabytesInBase64(byte[] zip) {
    long bytes =
        JarContents.of(zip, "The bundle").values().stream().mapToLong(file -> file.length).sum();
    return bytes * 4 / 3 / (1 << 20) + 1;
  }

  /** The same for the same name and exercises, so that a new bundle updates its question. */
  public static UUID questionId(String zipName, RecordedCourse course) {
    return UUID.nameUUIDFromBytes(("tally " + zipName + " " + course.ids()).getBytes(UTF_8));
  }

  /** Who can read the files on this platform, and so whether they may hold hidden checks. */
  public static Audience audience(Format platform) {
    return switch (platform) {
      case GRADESCOPE, PRAIRIELEARN, AUTOLAB -> Audience.STAFF;
      case VPL, GITHUB, JUNIT_XML -> Audience.STUDENTS;
    };
  }

  /** The seconds that the platform allows unless told otherwise. */
  public static int usualTimeLimit(Format platform, int exercises) {
    return switch (platform) {
      case GRADESCOPE, GITHUB, JUNIT_XML -> 600;
      case PRAIRIELEARN -> Math.min(PrairieLearnQuestion.MOST_SECONDS, 30 * exercises);
      case AUTOLAB -> 180;
      case VPL -> 240;
    };
  }

  public static void checkTimeLimit(Format platform, int seconds) {
    int most = platform == Format.PRAIRIELEARN ? PrairieLearnQuestion.MOST_SECONDS : MOST_SECONDS;
    if (seconds < LEAST_SECONDS || seconds > most) {
      throw new UsageException(
          "--time-limit must be from " + LEAST_SECONDS + " to " + most + " for " + platform + ".");
    }
  }

  /** What the instructor does with the zip. */
  public static String nextStep(Format platform, byte[] zip) {
    return switch (platform) {
      case GRADESCOPE -> "Upload it as the assignment's autograder.";
      case PRAIRIELEARN ->
          "Unpack it into a new folder under your course's questions/. Its UUID comes from the"
              + " zip's name, so give a second question on these exercises another --out.";
      case AUTOLAB -> "Upload the two files in it, and name each problem as its exercise's id.";
      case VPL ->
          "Add the files in it as execution files, and raise the memory limit to 768 MB."
              + " Saving them sends up to "
              + megabytesInBase64(zip)
              + " MB, which must be below the site's PHP setting post_max_size.";
      case GITHUB, JUNIT_XML -> "Unpack it into the root of the template repository.";
    };
  }

  /**
   * The course must have been recorded for the platform's {@link #audience}.
   *
   * @param question the UUID that a PrairieLearn question gets
   */
  public static byte[] zip(Format platform, RecordedCourse course, int seconds, UUID question) {
    Bundle bundle =
        new Bundle(
            course, new Scripts(platform, course.ids(), course.release().grading(), seconds));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
      bundle.layOut(platform, seconds, question);
      Zip.add(zip, bundle.files);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot build the bundle", e);
    }
    return bytes.toByteArray();
  }

  private void layOut(Format platform, int seconds, UUID question) throws IOException {
    switch (platform) {
      case GRADESCOPE -> {
        addGrader("", "run_autograder", platform);
        add("setup.sh", scripts.other("gradescope-setup.sh"));
      }
      case PRAIRIELEARN -> {
        addGrader("tests/", "run.sh", platform);
        add("info.json", PrairieLearnQuestion.info(course, seconds, question));
        add("question.html", PrairieLearnQuestion.page(course));
      }
      case AUTOLAB -> {
        addGrader("tally-autograder/", "run.sh", platform);
        packAs("autograde.tar");
        add("autograde-Makefile", scripts.other("autolab.mk"));
      }
      case VPL -> {
        addGrader("", "tally_run.sh", platform);
        add("vpl_evaluate.sh", scripts.other("vpl_evaluate.sh"));
      }
      case GITHUB -> {
        addToRepository(platform);
        add(".github/workflows/tally.yml", scripts.other("github-workflow.yml"));
      }
      case JUNIT_XML -> {
        addToRepository(platform);
        add(".gitlab-ci.yml", scripts.other("gitlab-ci.yml"));
      }
    }
  }

  /** The usual .gitignore for Java drops jars, and Git for Windows gives scripts CRLF. */
  private void addToRepository(Format platform) {
    addGrader(".tally/", "run.sh", platform);
    add(".tally/.gitignore", "!*\n");
    add(".tally/.gitattributes", "* -text -filter\n");
  }

  /** Workers must read the jar, so a course with secrets goes beside it, where they cannot. */
  private void addGrader(String folder, String script, Format platform) {
    add(folder + script, scripts.entry());
    if (audience(platform) == Audience.STUDENTS) {
      files.put(
          folder + TallyJar.NAME,
          platform == Format.VPL ? TallyJar.smallestWith(course) : TallyJar.with(course));
    } else {
      files.put(folder + TallyJar.NAME, TallyJar.beside(course));
      course.files().forEach((path, bytes) -> files.put(folder + path, bytes));
    }
  }

  private void add(String path, String text) {
    files.put(path, text.getBytes(UTF_8));
  }

  /** Replaces the files so far with a tar of them. */
  private void packAs(String name) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes, UTF_8.name())) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        TarArchiveEntry entry = new TarArchiveEntry(file.getKey());
        entry.setSize(file.getValue().length);
        entry.setModTime(Zip.TIME.toInstant(ZoneOffset.UTC).toEpochMilli());
        tar.putArchiveEntry(entry);
        tar.write(file.getValue());
        tar.closeArchiveEntry();
      }
    }
    files.clear();
    files.put(name, bytes.toByteArray());
  }
}
