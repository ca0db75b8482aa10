package tally.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tally.cli.TallyJar.Run;

/** Runs the job-array script on the real Slurm that {@code .ci/slurm start} sets up. */
class SlurmIT {
  @TempDir Path temp;

  @BeforeEach
  void needSlurm() {
    if (System.getenv("SLURM_CONF") == null) {
      String notice = "SLURM_CONF is not set, so Slurm is not tested. See docs/grading.md.";
      assertThat(System.getenv("TALLY_REQUIRE_TOOLS")).as(notice).isNotEqualTo("true");
      System.err.println(notice);
      abort(notice);
    }
  }

  @Test
  void anArrayAndItsMergeReproduceASingleRun() throws IOException {
    TallyJar tally = TallyJar.in(temp).with("JAVA_HOME", System.getProperty("java.home"));
    for (String name : List.of("right", "slow")) {
      String source = Files.readString(SecretCourse.solution(name).resolve("Totals.java"));
      tally.write("the class/" + name + "/Totals.java", source);
    }
    tally.write("the class/broken/Totals.java", "class Totals {");
    Path course = SecretCourse.FOLDER;
    Run single = tally.run("grade", "the class", "--out", "single", "--exercises", course);
    assertThat(single.status()).as(single.toString()).isZero();

    Path script = TallyJar.ROOT.resolve("grader/slurm/grade-array.sh");
    Run array =
        tally
            .startProgram(
                script, "--wait", TallyJar.JAR, 2, "the class", "100% array", "--exercises", course)
            .await();

    assertThat(array.status()).as(array.toString()).isZero();
    assertThat(temp.resolve("100% array/logs/shard-2.log")).exists();
    Map<String, byte[]> reports = SecretCourse.contents(temp.resolve("single"));
    reports.keySet().removeIf(name -> name.contains("/."));
    assertThat(reports).containsKeys("single/results.json", "single/grades.csv");
    reports.forEach(
        (name, bytes) ->
            assertThat(temp.resolve(name.replaceFirst("single", "100% array")))
                .hasBinaryContent(bytes));
  }
}
