package tally.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The real launcher in a toy checkout, whose Maven copies the real jar and counts its runs. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  @TempDir Path folder;
  private TallyJar shell;
  private Path checkout;

  @BeforeEach
  void checkOut() throws IOException {
    shell = TallyJar.in(folder).with("JAR", TallyJar.JAR.toString());
    shell = shell.with("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    checkout = shell.write("my checkout/pom.xml", "").getParent();
    shell.write("my checkout/exercises/x/README.md", "");
    Files.copy(TallyJar.ROOT.resolve("tally"), checkout.resolve("tally"));
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/tally"));
    maven("echo noise; echo >>builds; sleep 0.3; cp \"$JAR\" grader/cli/target/tally.jar");
  }

  @Test
  void startsThatComeTogetherBuildOnceAndADeletedFileBuildsAgain() throws IOException {
    for (TallyJar.Running running : List.of(start(), start())) {
      assertThat(running.await().out()).matches("tally \\d[^\n]*\n");
    }
    assertThat(builds()).isEqualTo(1);

    try (Stream<Path> files = Files.walk(checkout)) {
      for (Path file : files.toList()) {
        Files.setLastModifiedTime(file, FileTime.from(Instant.EPOCH));
      }
    }
    Files.delete(checkout.resolve("exercises/x/README.md"));
    assertThat(start().await().status()).isZero();
    assertThat(builds()).isEqualTo(2);
  }

  @Test
  void aFailedBuildLeavesNoJarToBeTakenForGood() {
    maven("echo half >grader/cli/target/tally.jar; exit 1");
    TallyJar.Run run = start().await();
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("The build failed");
    assertThat(checkout.resolve("grader/cli/target/tally.jar")).doesNotExist();
  }

  @Test
  void theLockAndHalfJarOfAKilledBuildAreCleared() throws IOException {
    Path jar = shell.write("my checkout/grader/cli/target/tally.jar", "half");
    shell.write("my checkout/grader/cli/target/launcher.building", "");
    TallyJar.Running ended = shell.startProgram("true");
    ended.await();
    Files.createSymbolicLink(
        jar.resolveSibling("launcher.lock"), Path.of(Long.toString(ended.process().pid())));
    assertThat(start().await().out()).startsWith("tally ");
  }

  @Test
  @Tag("sweep")
  void theFirstCheckMakesAnArchiveThatTheJvmAccepts() throws IOException {
    String power = Files.readString(TallyJar.ROOT.resolve("submissions/ben/Power.java"));
    Path work = shell.write("my checkout/submissions/ben/Power.java", power);
    TallyJar quick = shell.with("TALLY_SHARE_CLASSES", "on");

    assertThat(quick.startProgram("sh", "link", "check", work).await().err())
        .contains("quick starts");
    TallyJar.Run again =
        quick
            .with("JDK_JAVA_OPTIONS", "-Xshare:on")
            .startProgram("sh", "link", "check", work)
            .await();

    assertThat(again.out()).as(again.err()).contains("power");
    assertThat(again.err()).doesNotContain("quick starts");
    try (Stream<Path> built = Files.list(checkout.resolve("grader/cli/target"))) {
      assertThat(built.filter(file -> file.toString().contains(".jsa")))
          .singleElement()
          .matches(file -> file.toFile().length() > 0);
    }
  }

  private void maven(String script) {
    assertThat(shell.write("bin/mvn", "#!/bin/sh\n" + script + "\n").toFile().setExecutable(true))
        .isTrue();
  }

  private TallyJar.Running start() {
    return shell.startProgram("sh", "link", "--version");
  }

  private int builds() {
    return TallyJar.read(checkout.resolve("builds")).length();
  }
}
