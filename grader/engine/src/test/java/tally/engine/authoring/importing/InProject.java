package tally.engine.authoring.importing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a project, hw, and a course to import it into. */
abstract class InProject {
  static final String SUM = "public class Sum { static int of(int a) { return a + 1; } }";
  static final String TEST =
      "import org.junit.Test; public class SumTest { @Test public void t() { Sum.of(1); %s } }";

  @TempDir Path folder;

  void write(String path, String text) throws IOException {
    Path file = folder.resolve("hw").resolve(path).normalize();
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  Importer.Result run(String id, Path starter) {
    return Importer.run(
        new Importer.Request(
            folder.resolve("hw"), folder.resolve("course"), id, starter, false, true),
        progress -> {
          throw new AssertionError("Maven is not needed: " + progress);
        });
  }

  /** Imports the project, and returns each thing that was not taken in, with its fix. */
  List<String> notTakenIn() {
    return run(null, null).notes().problems().stream()
        .map(it -> it.what() + " " + it.fix())
        .toList();
  }

  List<String> filesIn(String name) throws IOException {
    Path root = folder.resolve(name);
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .filter(Files::isRegularFile)
          .map(it -> root.relativize(it).toString().replace('\\', '/'))
          .sorted()
          .toList();
    }
  }

  String read(String path) throws IOException {
    return Files.readString(folder.resolve("course/hw").resolve(path));
  }
}
