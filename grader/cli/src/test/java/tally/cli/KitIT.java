package tally.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tally.cli.TallyJar.Run;
import tally.engine.io.AtomicFile;
import tally.protocol.util.Folders;

class KitIT {
  @TempDir static Path temp;
  private static Path kit;
  private static TallyJar student;

  @BeforeAll
  static void makeKit() {
    kit = temp.resolve("kit");
    Run run = staff("kit", "--out", kit);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains("seed 7", "4 hidden checks");
    student = TallyJar.in(kit).using(kit.resolve("tally.jar"));
  }

  @Test
  void holdsNoReferenceSolutionOrHiddenCheck() throws IOException {
    Map<String, byte[]> files = SecretCourse.contents(kit);

    assertThat(SecretCourse.leaks(SecretCourse.contents(SecretCourse.FOLDER)))
        .hasSizeGreaterThan(5);
    assertThat(SecretCourse.leaks(files)).isEmpty();
    assertThat(files.keySet())
        .noneMatch(name -> name.matches(".*/(reference|solutions|template)[/.].*"))
        .contains(
            "kit/tally.jar!/course/exercises/totals/recording.bin",
            "kit/tally.jar!/tally/api/Inputs.java")
        .filteredOn(name -> !name.contains("!"))
        .containsExactly(
            "kit/.gitignore",
            "kit/.mvn/maven.config",
            "kit/README.md",
            "kit/pom.xml",
            "kit/tally.cmd",
            "kit/totals/README.md",
            "kit/totals/Step.java",
            "kit/totals/Totals.java",
            "kit/totals/ide/TallyTest.java",
            "kit/totals/pom.xml");
  }

  @Test
  void visibleChecksHaveTheStaffsVerdictsAndWorth() {
    Path slow = SecretCourse.solution("slow");
    JsonNode theirs = student.run("check", slow, "--json").json().at("/submissions/0/exercises/0");
    JsonNode ours = staff("check", slow, "--json").json().at("/submissions/0/exercises/0");

    assertThat(theirs.get("checks").findValuesAsText("status")).contains("passed", "failed");
    assertThat(theirs.get("checks")).isEqualTo(ours.get("checks"));
    assertThat(theirs.get("score")).isEqualTo(ours.get("score"));
    // Of 7 points, growth has 4 tenths, and 3 of the 7 methods that share the rest are visible.
    assertThat(theirs.get("maxScore").asDouble()).isEqualTo(4.6);
  }

  @Test
  void aRightSolutionPassesInTheKitAndIsNotOverwritten() throws IOException {
    Path work = kit.resolve("totals/Totals.java");
    String starter = Files.readString(work);
    String right = Files.readString(SecretCourse.solution("right").resolve("Totals.java"));
    Files.writeString(work, right);
    try {
      Run check = student.with("LC_ALL", "C").run("check");
      assertThat(check.status()).as(check.toString()).isZero();

      Run again = staff("kit", "--out", kit);
      assertThat(again.status()).isEqualTo(2);
      assertThat(again.err()).contains("would be lost");
      assertThat(work).hasContent(right);
    } finally {
      Files.writeString(work, starter);
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void runsInAFolderThatAClassPathCannotName() throws IOException {
    Path folder = Files.createDirectories(temp.resolve("week 3: sums/done!"));
    Files.copy(kit.resolve("tally.jar"), folder.resolve("tally.jar"));

    Run run =
        TallyJar.in(folder)
            .using(Path.of("tally.jar"))
            .run("check", SecretCourse.solution("right"), "--out", "out");

    assertThat(run.status()).as(run.toString()).isZero();
    assertThat(folder.resolve("out/report.html")).isNotEmptyFile();
  }

  @Test
  void gradingWithAKitWarnsOfWhatItLacks() throws IOException {
    Files.createDirectories(temp.resolve("class/ada"));
    Run run =
        student.run(
            "grade",
            temp.resolve("class"),
            "--exercise",
            "totals",
            "--out",
            temp.resolve("graded"));
    assertThat(run.err()).contains("lacks 4 hidden checks", "not the real grades");
  }

  @Test
  @Tag("sweep")
  void makesItsClassArchiveOnceAndSurvivesDamageToIt() throws IOException {
    Path cache = temp.resolve("cache");
    TallyJar quick =
        student.with("TALLY_SHARE_CLASSES", "on").with("TALLY_CACHE", cache.toString());
    Path right = SecretCourse.solution("right");

    Run first = quick.run("check", right);
    // With -Xshare:on, a worker does not start unless it can use the archive.
    Run second =
        quick.with("JDK_JAVA_OPTIONS", "-Dtally.workerFlags=-Xshare:on").run("check", right);
    List<Path> kept = Folders.children(cache);
    byte[] archive = Files.readAllBytes(kept.get(0));
    Arrays.fill(archive, archive.length / 4, archive.length, (byte) 7);
    AtomicFile.write(kept.get(0), archive);
    Run third = quick.run("check", right);

    assertThat(kept).singleElement().asString().endsWith(".jsa");
    assertThat(archive).hasSizeGreaterThan(10 << 20);
    assertThat(first.err()).contains("quick starts");
    assertThat(second.err()).doesNotContain("quick starts");
    assertThat(List.of(first, second, third))
        .allMatch(run -> run.status() == 0 && run.out().equals(first.out()));
    assertThat(ProcessHandle.allProcesses().map(it -> it.info().commandLine().orElse("")))
        .noneMatch(line -> line.contains(cache.toString()));
  }

  @Test
  void leavesNoProcessWhenAWatchIsKilled() throws Exception {
    TallyJar quick =
        student
            .with("TALLY_SHARE_CLASSES", "on")
            .with("TALLY_CACHE", temp.resolve("watched-cache").toString());
    try (TallyJar.Running watch = quick.start("check", SecretCourse.solution("right"), "--watch")) {
      watch.awaitOutput("Watching for changes");
      List<ProcessHandle> others = watch.process().descendants().toList();
      watch.process().destroyForcibly();

      assertThat(others).anyMatch(it -> it.info().commandLine().orElse("").contains("quickStart"));
      for (ProcessHandle other : others) {
        assertThat(other.onExit()).succeedsWithin(Duration.ofMinutes(1));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"-XX:-UseG1GC", "--limit-modules=jdk.compiler,jdk.unsupported,java.sql"})
  void keepsToOneJvmWhenItsOptionsWouldNotSuitASecond(String options) {
    Run run =
        student
            .with("TALLY_SHARE_CLASSES", "on")
            .with("TALLY_CACHE", temp.resolve("unused-cache").toString())
            .with("JDK_JAVA_OPTIONS", options)
            .run("check", SecretCourse.solution("right"));

    assertThat(run.status()).isZero();
    assertThat(run.err()).doesNotContain("quick starts");
  }

  @Test
  void refusesWhatAKitCannotDo() {
    assertThat(student.run("check", "--seed", 8).err()).contains("recorded at seed 7");
    assertThat(student.run("verify").err()).contains("no reference to verify");
    assertThat(staff("kit", "--out", temp).err()).contains("holds other files");
  }

  private static Run staff(Object... command) {
    Object[] options = {"--exercises", SecretCourse.FOLDER, "--exercise", "totals=7", "--seed", 7};
    return TallyJar.in(temp).run(Stream.concat(Stream.of(command), Stream.of(options)).toArray());
  }
}
