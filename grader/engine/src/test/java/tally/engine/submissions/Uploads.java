package tally.engine.submissions;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import tally.engine.model.Submission;
import tally.protocol.exercise.CheckLibrary;
import tally.protocol.exercise.Exercise;
import tally.protocol.exercise.Limits;
import tally.protocol.exercise.Rules;
import tally.protocol.exercise.Spec;
import tally.protocol.exercise.SuiteSettings;
import tally.protocol.source.Selection;
import tally.protocol.source.SourceFile;
import tally.protocol.source.TextFile;

/** Builds what students upload. Files are given as a name, then text or bytes, and so on. */
final class Uploads {
  static final String STARTER = "public class Sort {\n  static void sort() {}\n}\n";

  private Uploads() {}

  /** A version of the class that the exercise asks for. */
  static String sort(int version) {
    return "public class Sort { int version = " + version + "; }\n";
  }

  static Exercise exercise(String... classes) {
    return exercise(List.of(new TextFile("Sort.java", STARTER)), classes);
  }

  static Exercise exercise(List<TextFile> starter, String... classes) {
    Spec spec =
        new Spec(
            "Sort",
            null,
            List.of(classes),
            List.of(),
            Rules.NONE,
            Limits.of(null, null, null),
            SuiteSettings.NONE,
            null);
    return new Exercise(
        "my-sort",
        spec,
        "",
        starter,
        List.of(),
        Map.of(),
        new Selection(List.of(), List.of(), false, List.of(), List.of()),
        List.of(),
        Map.of(),
        new CheckLibrary(List.of(), Map.of()),
        "digest");
  }

  static List<Submission> readClass(Path... paths) {
    return new Intake(null).readClass(List.of(paths), null, Set.of("my-sort"), name -> {});
  }

  /** The text that is graded for the class Sort. */
  static String graded(Submission submission) {
    return FileSelector.select(submission, exercise("Sort")).roots().get(0).file().text();
  }

  static List<String> paths(List<SourceFile> files) {
    return files.stream().map(file -> file.file().path()).toList();
  }

  /** Writes through URIs, which reach any name in any locale. */
  static Path write(Path folder, Object... files) throws IOException {
    Files.createDirectories(folder);
    for (int i = 0; i < files.length; i += 2) {
      StringBuilder uri = new StringBuilder(folder.toUri().toString());
      for (byte b : files[i].toString().getBytes(UTF_8)) {
        uri.append(b == '/' ? "/" : String.format(Locale.ROOT, "%%%02X", b));
      }
      Path file = Path.of(URI.create(uri.toString()));
      Files.createDirectories(file.getParent());
      Files.write(file, bytes(files[i + 1]));
    }
    return folder;
  }

  static byte[] zip(Object... files) throws IOException {
    return zipIn(UTF_8, files);
  }

  static byte[] zipIn(Charset names, Object... files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
      for (int i = 0; i < files.length; i += 2) {
        zip.putNextEntry(new ZipEntry(files[i].toString()));
        zip.write(bytes(files[i + 1]));
      }
    }
    return bytes.toByteArray();
  }

  static byte[] tarGz(Object... files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar =
        new TarArchiveOutputStream(new GZIPOutputStream(bytes), "UTF-8")) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
      for (int i = 0; i < files.length; i += 2) {
        TarArchiveEntry entry =
            files[i] instanceof TarArchiveEntry given
                ? given
                : new TarArchiveEntry(files[i].toString(), true);
        entry.setSize(bytes(files[i + 1]).length);
        tar.putArchiveEntry(entry);
        tar.write(bytes(files[i + 1]));
        tar.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  private static byte[] bytes(Object content) {
    return content instanceof byte[] bytes ? bytes : content.toString().getBytes(UTF_8);
  }
}
