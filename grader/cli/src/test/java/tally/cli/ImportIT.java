package tally.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tally.cli.TallyJar.Run;

/** Imports small projects with the real command, which then verifies them. */
class ImportIT {
  private static final String ASSERTJ = "org.assertj:assertj-core:3.27.7";
  private static final String WITH_ASSERTJ =
      """
      import static org.assertj.core.api.Assertions.assertThat;
      class TwiceTest { @org.junit.jupiter.api.Test void two() { assertThat(Twice.of(1)).isEqualTo(2); } }
      """;

  @TempDir Path folder;

  @Test
  void anExercismExerciseComesInWithItsOwnStarter() {
    TallyJar tally = TallyJar.in(folder);
    tally.write(
        "twice/.meta/src/reference/java/Twice.java",
        TinyCourse.solution("assert x >= 0; return 2 * x;"));
    tally.write("twice/.docs/instructions.md", "Double it.\n");
    tally.write("twice/src/main/java/Twice.java", TinyCourse.solution("return 0;"));
    tally.write(
        "twice/src/test/java/TwiceTest.java",
        """
        import static org.junit.jupiter.api.Assertions.*;
        import org.junit.jupiter.api.*;
        import org.junit.jupiter.params.*;
        import org.junit.jupiter.params.provider.*;
        class TwiceTest {
          @ParameterizedTest @ValueSource(ints = {0, 4}) void doubles(int n) { assertEquals(n + n, Twice.of(n)); }
          @Test void asserts() { assertThrows(AssertionError.class, () -> Twice.of(-1)); }
          @Disabled @Test void later() { assertEquals(6, Twice.of(3)); }
        }
        """);

    Run run = tally.run("import", "twice", "--exercises", "course", "--jobs", 1);

    assertThat(run.status()).as(run.toString()).isZero();
    assertThat(run.out())
        .contains("Found 4 tests; 3 ran and 1 is disabled.", "Students hand in Twice.");
    assertThat(folder.resolve("course/twice/README.md")).hasContent("Double it.");
    assertThat(folder.resolve("course/twice/starter/Twice.java")).content().contains("return 0;");
    assertThat(folder.resolve("course/pom.xml")).exists();
  }

  @Test
  @Tag("sweep")
  void mavenFetchesTheLibrariesOfAPomAndOfAGradleScript() throws IOException {
    TallyJar tally = TallyJar.in(folder);
    String[] library = ASSERTJ.split(":", -1);
    tally.write(
        "maven/pom.xml",
        """
        <project><modelVersion>4.0.0</modelVersion><groupId>a</groupId><artifactId>b</artifactId><version>1</version>
        <dependencies><dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version><scope>test</scope></dependency></dependencies>
        </project>
        """
            .formatted((Object[]) library));
    tally.write("gradle/build.gradle", "dependencies { testImplementation '" + ASSERTJ + "' }");
    for (String project : List.of("maven", "gradle")) {
      tally.write(project + "/src/main/java/Twice.java", TinyCourse.RIGHT);
      tally.write(project + "/src/test/java/TwiceTest.java", WITH_ASSERTJ);

      Run run = tally.run("import", project, "--exercises", project + "-course", "--jobs", 1);

      assertThat(run.status()).as(run.toString()).isZero();
      assertThat(run.out()).contains("assertj-core-3.27.7.jar", "Found 1 test; 1 ran.");
      try (Stream<Path> inside = Files.list(folder.resolve(project))) {
        assertThat(inside).as("the project is not changed").hasSize(2);
      }
    }
  }

  @Test
  @Tag("sweep")
  void offlineNoRepositoryIsAskedAndALostLibraryStopsNoOther() throws IOException {
    try (ServerSocketChannel repository = ServerSocketChannel.open()) {
      repository.bind(new InetSocketAddress("127.0.0.1", 0)).configureBlocking(false);
      TallyJar tally = TallyJar.in(folder);
      tally.write(
          "hw/build.gradle",
          """
        repositories { maven { url 'https://127.0.0.1:%s/jars' } }
        ext.shared = [assertj: [group: 'org.assertj', name: 'assertj-core', version: '%s']]
        dependencies {
          implementation 'invalid.example:lost:1'
          testImplementation rootProject.shared.assertj
        }
        """
              .formatted(repository.socket().getLocalPort(), ASSERTJ.split(":", -1)[2]));
      tally.write("hw/Twice.java", TinyCourse.RIGHT);
      tally.write("hw/TwiceTest.java", WITH_ASSERTJ);
      // Maven needs its own plugin before it can work offline.
      tally.write("first/build.gradle", "dependencies { testImplementation '" + ASSERTJ + "' }");
      tally.write("first/Twice.java", TinyCourse.RIGHT);
      tally.write("first/TwiceTest.java", WITH_ASSERTJ);
      tally.run("import", "first", "--exercises", "first-course", "--jobs", 1);

      Run run = tally.run("import", "hw", "--exercises", "course", "--jobs", 1, "--offline");

      assertThat(run.status()).as(run.toString()).isZero();
      assertThat(run.out()).contains("assertj-core").doesNotContain("Not taken in");
      assertThat(repository.accept()).isNull();
    }
  }

  @Test
  @Tag("sweep")
  void withoutMavenTheMissingJarIsListedWithItsFix() {
    TallyJar tally =
        TallyJar.in(folder).with("PATH", "").with("MAVEN_HOME", "none").with("M2_HOME", "none");
    tally.write("hw/build.gradle", "dependencies { testImplementation '" + ASSERTJ + "' }");
    tally.write("hw/Twice.java", TinyCourse.RIGHT);
    tally.write("hw/TwiceTest.java", WITH_ASSERTJ);

    Run run = tally.run("import", "hw", "--exercises", "course", "--jobs", 1);

    assertThat(run.status()).as(run.toString()).isEqualTo(1);
    assertThat(run.out())
        .contains(
            "No jar was found for org.assertj.core.api",
            "is not on the PATH",
            "the course's lib/",
            "Found 1 test; 0 ran.");
  }
}
