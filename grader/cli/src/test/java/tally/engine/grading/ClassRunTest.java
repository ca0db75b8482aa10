package tally.engine.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tally.engine.assignment.OverridesFile;
import tally.engine.course.Course;
import tally.engine.io.AtomicFile;
import tally.engine.javasource.SourceParser;
import tally.engine.model.Submission;
import tally.engine.pool.process.Sandbox;
import tally.engine.pool.process.WorkerOptions;
import tally.engine.store.ResultsFolder;
import tally.engine.store.SavedRun;
import tally.engine.store.Shard;
import tally.engine.store.ShardSet;
import tally.protocol.job.PreparedExercise;
import tally.protocol.source.TextFile;

/** Runs over a class, on one real worker. It is in this module since only this one has a worker. */
class ClassRunTest {
  private static final String RIGHT = "2 * x";
  private static final String HALF_RIGHT = "4";

  @TempDir static Path courseFolder;
  private static Grader grader;

  @TempDir Path folder;
  private final Map<String, String> work = new TreeMap<>(Map.of("ada", RIGHT, "ben", HALF_RIGHT));
  private final List<String> warnings = new ArrayList<>();
  private final List<Boolean> ranAgain = new ArrayList<>();
  private List<OverridesFile.Row> overrides;
  private String exercise = "twice";
  private boolean afterDueDate;

  private static String solution(String value) {
    return "public class Twice { public static int of(int x) { return " + value + "; } }";
  }

  @BeforeAll
  static void startAGrader() {
    Path twice = courseFolder.resolve("twice");
    AtomicFile.write(twice.resolve("exercise.json"), "{\"title\": \"Twice\"}");
    AtomicFile.write(twice.resolve("reference/Twice.java"), solution("x + x"));
    AtomicFile.write(
        twice.resolve("checks/TwiceTest.java"),
        """
        import org.junit.jupiter.api.*;
        class TwiceTest {
          @Test void two() { Assertions.assertEquals(4, Twice.of(2)); }
          @Test void three() { Assertions.assertEquals(6, Twice.of(3)); }
        }
        """);
    WorkerOptions workers =
        new WorkerOptions(1, Sandbox.OFF, null, WorkerOptions.DEFAULT_MEGABYTES);
    grader = new Grader(Course.open(courseFolder), new Grader.Options(null, workers, line -> {}));
  }

  @AfterAll
  static void stopIt() {
    grader.close();
  }

  private List<Submission> everyone() {
    return work.entrySet().stream()
        .map(
            it ->
                Submission.of(
                    it.getKey(),
                    List.of(
                        SourceParser.parse(new TextFile("Twice.java", solution(it.getValue()))))))
        .toList();
  }

  private RunReport in(String out, Function<ClassRun, RunReport> action) {
    ranAgain.clear();
    ClassRun.Listener listener =
        new ClassRun.Listener() {
          @Override
          public void warn(String message) {
            warnings.add(message);
          }

          @Override
          public void finished(boolean changed) {
            ranAgain.add(changed);
          }
        };
    try (ResultsFolder results = ResultsFolder.open(folder.resolve(out), warnings::add)) {
      RunReport report = action.apply(new ClassRun(results, overrides, listener));
      results.saved().changesWereTold();
      return report;
    }
  }

  private RunReport grade(String out, Shard shard, String... students) {
    ClassRun.Request request =
        new ClassRun.Request(
            null, List.of(ChosenExercise.parse(exercise)), shard, List.of(students), afterDueDate);
    return in(out, run -> run.grade(grader, everyone(), request));
  }

  private RunReport grade(String... students) {
    return grade("out", Shard.WHOLE, students);
  }

  private static List<String> scores(RunReport report) {
    return report.results().submissions().stream().map(it -> it.id() + "=" + it.score()).toList();
  }

  @Test
  void onlyWorkThatChangedIsGradedAgain() {
    assertThat(scores(grade())).containsExactly("ada=10.0", "ben=5.0");
    work.put("ben", RIGHT);
    RunReport second = grade();
    assertThat(ranAgain).containsExactly(false, true);
    assertThat(second.changes().lines())
        .containsExactly(
            "ben: 5.0 / 10 -> 10.0 / 10",
            "  twice: 5.0 / 10 -> 10.0 / 10",
            "    three: failed (0) -> passed (5)");

    exercise = "twice=20";
    assertThat(scores(grade())).containsExactly("ada=20.0", "ben=20.0");
  }

  @Test
  void aRunForOneStudentLeavesTheOthersAsTheyWere() {
    afterDueDate = true;
    assertThat(grade().pastDueDate()).containsOnly("ada", "ben");
    afterDueDate = false;
    work.putAll(Map.of("ada", HALF_RIGHT, "ben", RIGHT));
    RunReport forAda = grade("ada");
    assertThat(scores(forAda)).containsExactly("ada=5.0", "ben=5.0");
    assertThat(forAda.pastDueDate()).containsOnly("ben");

    work.remove("ada");
    assertThat(scores(grade("ben"))).containsExactly("ada=5.0", "ben=10.0");
    assertThatThrownBy(() -> grade("ada")).hasMessageContaining("hold no work of ada");
  }

  @Test
  void aRunThatIsRefusedLeavesTheLastOneFinished() {
    grade();
    exercise = "twice=20";
    assertThatThrownBy(() -> grade("ada")).hasMessageContaining("other exercises, marks or points");
    SavedRun saved = new SavedRun(folder.resolve("out"));
    assertThat(saved.isFinished()).isTrue();

    saved.begin();
    assertThatThrownBy(() -> grade("ada")).hasMessageContaining("did not finish");
  }

  @Test
  void shardsMergeToTheBytesOfOneRun() {
    grade();
    assertThat(scores(grade("1", new Shard(1, 2)))).containsExactly("ada=10.0");
    grade("2", new Shard(2, 2));
    in(
        "merged",
        run -> run.merge(ShardSet.read(List.of(folder.resolve("2"), folder.resolve("1"))), false));
    assertThat(folder.resolve("merged/results.json"))
        .hasSameBinaryContentAs(folder.resolve("out/results.json"));
  }

  @Test
  void anOverrideGradesNobodyAgainAndIsDoubtedOnceTheWorkChanges() {
    grade();
    AtomicFile.write(folder.resolve("o.csv"), "ben,twice,8,One slip");
    overrides = OverridesFile.read(List.of(folder.resolve("o.csv")), warnings::add);
    assertThat(scores(grade())).containsExactly("ada=10.0", "ben=8.0");
    assertThat(ranAgain).containsOnly(false);

    work.put("ben", RIGHT);
    assertThat(grade().outlived()).singleElement().asString().contains("the work has changed");

    overrides = null;
    assertThat(scores(grade())).containsExactly("ada=10.0", "ben=10.0");
    assertThat(warnings).singleElement().asString().contains("had --overrides");
  }

  @Test
  void workThatAttemptsNothingGetsAClue() {
    Submission misnamed =
        Submission.of(
            "ada", List.of(SourceParser.parse(new TextFile("Twise.java", "class Twise {}"))));
    assertThatThrownBy(() -> grader.grade(List.of(misnamed), List.of()))
        .hasMessageContaining("Found Twise. Should it be Twice?");
  }

  @Test
  void aDamagedRecordingInTheCacheIsPassedOver() throws Exception {
    PreparedCache cache = new PreparedCache(folder);
    PreparedExercise prepared = grader.prepare(grader.course().exercise("twice"));
    cache.write("key", prepared);
    assertThat(cache.read("key").orElseThrow().plan()).isEqualTo(prepared.plan());

    byte[] bytes = Files.readAllBytes(folder.resolve("key.prepared"));
    bytes[bytes.length / 2] ^= 1;
    Files.write(folder.resolve("key.prepared"), bytes);
    assertThat(cache.read("key")).isEmpty();
  }
}
