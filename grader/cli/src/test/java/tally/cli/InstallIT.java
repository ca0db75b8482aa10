package tally.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs {@code mvn install} on a copy of the checkout, and builds a course that depends on the
 * result as the manual says. Maven works offline in a repository of its own, and only reads the
 * user's.
 */
@Tag("sweep")
@DisabledOnOs(OS.WINDOWS)
class InstallIT {
  private static final Path USERS_REPOSITORY =
      Path.of(
          System.getProperty(
              "localRepository", System.getProperty("user.home") + "/.m2/repository"));

  @TempDir Path folder;

  @Test
  void aCoursesOwnBuildCompilesAndRunsItsChecksWithTheInstalledArtifacts() throws IOException {
    TallyJar shell =
        TallyJar.in(folder).with("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    shell.write(
        "settings.xml",
        """
        <settings><localRepository>%s</localRepository>
        <mirrors><mirror><id>user</id><mirrorOf>*</mirrorOf><url>%s</url></mirror></mirrors></settings>
        """
            .formatted(folder.resolve("repository"), USERS_REPOSITORY.toUri()));
    copyCheckout(folder.resolve("checkout"));
    writeCourse(shell);

    maven(shell, "checkout", "-Dmaven.test.skip", "install");
    String tested = maven(shell, "course/twice", "-DfailIfNoTests", "test");

    assertThat(tested).contains("passed  doubles");
    String version = found("artifactId>tally-parent</artifactId>\\s*<version>(.*?)<", "pom.xml");
    for (String artifact : List.of("api", "reference", "cli")) {
      Path sources =
          folder.resolve(
              "repository/tally/tally-%1$s/%2$s/tally-%1$s-%2$s-sources.jar"
                  .formatted(artifact, version));
      try (ZipFile jar = new ZipFile(sources.toFile())) {
        assertThat(jar.stream())
            .anyMatch(entry -> entry.getName().matches("tally/" + artifact + "/.*\\.java"));
      }
    }
  }

  private static void writeCourse(TallyJar shell) throws IOException {
    StringBuilder plugins = new StringBuilder();
    for (String name : List.of("resources", "compiler", "surefire")) {
      String id = "<artifactId>maven-" + name + "-plugin</artifactId>";
      plugins.append(
          "<plugin>" + id + found(id + "\\s*(<version>.*?</version>)", "pom.xml") + "</plugin>");
    }
    shell.write(
        "course/twice/pom.xml",
        """
        <project><modelVersion>4.0.0</modelVersion><groupId>a</groupId><artifactId>b</artifactId><version>1</version>
        <properties><maven.compiler.release>17</maven.compiler.release><test>TallyTest</test></properties>
        <dependencies>%s</dependencies>
        <build><sourceDirectory>reference</sourceDirectory><testSourceDirectory>.</testSourceDirectory><plugins>%s</plugins></build>
        </project>
        """
            .formatted(found("## Installing.*?```xml(.*?)```", "docs/grading.md"), plugins));
    shell.write("course/twice/exercise.json", "{\"title\": \"Twice\"}");
    shell.write("course/twice/reference/Twice.java", TinyCourse.RIGHT);
    shell.write(
        "course/twice/checks/TwiceChecks.java",
        """
        import tally.api.*;
        class TwiceChecks {
          @org.junit.jupiter.api.Test void doubles(Inputs inputs) {
            inputs.forAll(Generator.of("any", (random, n) -> random.nextInt(n + 1)), Call.of((Integer n) -> Twice.of(n)));
          }
        }
        """);
    shell.write(
        "course/twice/ide/TallyTest.java",
        """
        class TallyTest {
          @org.junit.jupiter.api.TestFactory Object checks() throws Exception { return tally.cli.ide.IdeTests.of("twice", TallyTest.class); }
        }
        """);
  }

  private static String maven(TallyJar shell, String project, String option, String goal) {
    TallyJar.Run run =
        shell
            .startProgram(
                "mvn",
                "-B",
                "-q",
                "--offline",
                "-Daether.offline.protocols=file",
                "-s",
                "settings.xml",
                "-f",
                project,
                "-Dquick",
                option,
                goal)
            .await();
    assertThat(run.status()).as(run.toString()).isZero();
    return run.out();
  }

  private static void copyCheckout(Path copy) throws IOException {
    List<String> parts = new ArrayList<>(List.of("pom.xml", ".mvn", "exercises"));
    for (String module :
        found("<modules>(.*?)</modules>", "pom.xml")
            .replaceAll("</?module>", " ")
            .strip()
            .split("\\s+")) {
      parts.addAll(List.of(module + "/pom.xml", module + "/src/main"));
    }
    for (String part : parts) {
      try (Stream<Path> files = Files.walk(TallyJar.ROOT.resolve(part))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          Path target = copy.resolve(TallyJar.ROOT.relativize(file));
          Files.createDirectories(target.getParent());
          Files.copy(file, target);
        }
      }
    }
  }

  private static String found(String pattern, String file) throws IOException {
    Matcher match =
        Pattern.compile("(?s)" + pattern).matcher(Files.readString(TallyJar.ROOT.resolve(file)));
    assertThat(match.find()).as(pattern).isTrue();
    return match.group(1);
  }
}
