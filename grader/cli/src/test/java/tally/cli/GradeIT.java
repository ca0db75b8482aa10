package tally.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tally.protocol.util.Folders;

/** However a class's run is split, stopped or repeated, its folder ends up the same. */
class GradeIT {
  private static final int STUDENTS = 12;

  @TempDir static Path folder;
  private static TallyJar tally;
  private static Map<Path, String> expected;

  @BeforeAll
  static void gradeInOneGo() throws IOException {
    tally = TallyJar.in(folder);
    TinyCourse.writeTo(tally);
    List<String> kinds = List.of(TinyCourse.RIGHT, TinyCourse.NEARLY, TinyCourse.WRONG);
    for (int i = 0; i < STUDENTS; i++) {
      tally.write("class/s" + (10 + i) + "/Twice.java", kinds.get(i % kinds.size()));
    }
    TallyJar.Run run = start("class", "whole").await();
    assertThat(run.status()).as(run.err()).isZero();
    expected = contents("whole");
  }

  @Test
  void aKilledRunLeavesNoWorkerAndResumesToTheSameFiles() throws Exception {
    try (TallyJar.Running killed = start("class", "resumed")) {
      while (Folders.children(folder.resolve("resumed/saved")).size() < 2) {
        assertThat(killed.process().isAlive()).as(killed.err()).isTrue();
        Thread.sleep(5);
      }
      List<ProcessHandle> workers = killed.process().descendants().toList();
      killed.process().destroyForcibly().waitFor();
      assertThat(workers).isNotEmpty();
      // An ended process has no command, even while it waits to be reaped.
      for (int i = 0; i < 6000 && workers.stream().anyMatch(GradeIT::isRunning); i++) {
        Thread.sleep(10);
      }
      assertThat(workers).noneMatch(GradeIT::isRunning);
    }
    tally.write("export.csv", "Username,Lab |1\ns10,\n");
    assertThat(
            tally
                .run("gradebook", "export.csv", "--results=resumed", "--column=Lab", "--out=in.csv")
                .err())
        .contains("is unfinished");
    assertThat(start("class", "resumed").await().out()).contains("Unchanged since the last run");
    assertThat(contents("resumed")).isEqualTo(expected);
  }

  @Test
  void twoRunsOnOneFolderTakeTurns() throws IOException {
    TallyJar.Running first = start("class", "shared");
    TallyJar.Running second = start("class", "shared");
    assertThat(first.await().out() + second.await().out())
        .containsOnlyOnce("Unchanged since the last run: " + STUDENTS);
    assertThat(contents("shared")).isEqualTo(expected);
  }

  @Test
  void shardsMergeToTheSameFiles() throws IOException {
    TallyJar.Running first = start("class", "one", "--shard", "1/2");
    start("class", "two", "--shard", "2/2").await();
    first.await();

    TallyJar.Run partial = tally.run("merge", "one", "--out", "merged");
    assertThat(partial.status()).isEqualTo(2);
    assertThat(partial.err()).contains("Shard 2/2 is missing");
    assertThat(tally.run("merge", "one", "two", "--out", "one").err()).contains("is the shard one");
    assertThat(tally.run("merge", "two", "one", "--out", "merged").status()).isZero();
    assertThat(contents("merged")).isEqualTo(expected);
  }

  @Test
  void aRerunGradesOnlyWhatChangedAndOverridesSurviveIt() {
    tally.write("small/ada/Twice.java", TinyCourse.WRONG);
    tally.write("small/ben/Twice.java", TinyCourse.RIGHT);
    tally.write("fix.csv", "student,exercise,score,reason\nada,twice,9,appeal\n");
    String[] options = {"--overrides", "fix.csv", "--json"};
    JsonNode before = start("small", "small/out", options).await().json();
    assertThat(before.get("submissions")).hasSize(2);
    assertThat(before.at("/submissions/0/exercises/0/override/measuredScore")).hasToString("2.5");
    assertThat(start("small", "small/out", options).await().err()).contains("no code ran");

    tally.write("small/ada/Twice.java", TinyCourse.NEARLY);
    TallyJar.Run after = start("small", "small/out", options).await();
    assertThat(after.err())
        .contains(
            "Unchanged since the last run: 1.",
            "the override of twice to 9 is still applied",
            "the work has changed");
    assertThat(after.json().at("/submissions/0/score")).hasToString("9.0");
    assertThat(after.json().at("/submissions/0/exercises/0/override/measuredScore"))
        .hasToString("7.5");
  }

  @Test
  void aResultThatCannotBeWrittenStopsTheRunWhichThenResumes() throws IOException {
    Path obstacle = tally.write("blocked/results.json/obstacle", "");
    TallyJar.Run failed = start("class", "blocked").await();
    assertThat(failed.status()).isEqualTo(3);
    assertThat(failed.err()).contains("Cannot write", "results.json").doesNotContain("\tat ");

    Folders.remove(obstacle.getParent());
    assertThat(start("class", "blocked").await().out()).contains("last run: " + STUDENTS);
    assertThat(contents("blocked")).isEqualTo(expected);
  }

  private static boolean isRunning(ProcessHandle process) {
    return process.isAlive() && process.info().command().isPresent();
  }

  private static TallyJar.Running start(String work, String out, String... more) {
    List<Object> arguments =
        new ArrayList<>(List.of("grade", work, "--exercises", "course", "--jobs", 1, "--out", out));
    arguments.addAll(List.of(more));
    return tally.start(arguments.toArray());
  }

  private static Map<Path, String> contents(String out) throws IOException {
    Path root = folder.resolve(out);
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      files
          .filter(Files::isRegularFile)
          .forEach(it -> contents.put(root.relativize(it), TallyJar.read(it)));
    }
    return contents;
  }
}
