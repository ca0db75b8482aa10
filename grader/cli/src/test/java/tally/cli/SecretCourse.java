package tally.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** A course of one small exercise, in which all that students must not see holds a marker. */
final class SecretCourse {
  static final Path FOLDER = TallyJar.ROOT.resolve("grader/cli/src/test/resources/secret-course");
  private static final String MARKER = "SECRET";

  private SecretCourse() {}

  static Path solution(String name) {
    return FOLDER.resolve("totals/solutions").resolve(name);
  }

  /** Every file at or below this path, with archives opened at any depth. */
  static Map<String, byte[]> contents(Path root) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        add(root.getParent().relativize(file).toString(), Files.readAllBytes(file), files);
      }
    }
    return files;
  }

  /** The files whose name or content holds the marker. */
  static List<String> leaks(Map<String, byte[]> files) {
    List<String> leaks = new ArrayList<>();
    files.forEach(
        (name, bytes) -> {
          // Libraries use the word for their own ends.
          boolean library = name.matches(".*\\.jar!/(org|com|gg|me|picocli)/.*");
          if (!library && (name + new String(bytes, ISO_8859_1)).contains(MARKER)) {
            leaks.add(name);
          }
        });
    return leaks;
  }

  private static void add(String name, byte[] bytes, Map<String, byte[]> files) throws IOException {
    if (name.endsWith(".zip") || name.endsWith(".jar")) {
      try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
          add(name + "!/" + entry.getName(), zip.getInputStream(entry).readAllBytes(), files);
        }
      }
    } else if (name.endsWith(".tar")) {
      try (TarArchiveInputStream tar = new TarArchiveInputStream(new ByteArrayInputStream(bytes))) {
        for (TarArchiveEntry entry = tar.getNextEntry();
            entry != null;
            entry = tar.getNextEntry()) {
          add(name + "!/" + entry.getName(), tar.readAllBytes(), files);
        }
      }
    } else {
      files.put(name, bytes);
    }
  }
}
