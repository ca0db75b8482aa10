package tally.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import tally.protocol.util.Folders;

/** Finds the programs that some tests need. Without one, the test is skipped. */
final class Tools {
  private Tools() {}

  /** Skips the test when the tool is absent, or fails it if TALLY_REQUIRE_TOOLS is true. */
  static Path require(Optional<Path> tool, String notice) {
    if (tool.isEmpty()) {
      assertThat(System.getenv("TALLY_REQUIRE_TOOLS")).as(notice).isNotEqualTo("true");
    }
    assumeTrue(tool.isPresent(), notice);
    return tool.orElseThrow();
  }

  static Path program(String name) {
    return require(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst(),
        name + " is not on the PATH");
  }

  /** A JDK of this release: the one named by TALLY_JDK25 or the like, or one beside this JDK. */
  static Path jdk(int release) {
    Path running = Path.of(System.getProperty("java.home"));
    Optional<Path> found =
        Stream.concat(
                Stream.ofNullable(System.getenv("TALLY_JDK" + release)).map(Path::of),
                Folders.children(running.getParent()).stream().sorted())
            .filter(home -> Files.exists(home.resolve("bin/javac")))
            .filter(home -> Files.exists(home.resolve("release")))
            .filter(
                home ->
                    TallyJar.read(home.resolve("release")).contains("JAVA_VERSION=\"" + release))
            .findFirst();
    assumeTrue(found.isPresent(), "JDK " + release + " is not installed");
    return found.orElseThrow();
  }
}
