package tally.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tally.engine.course.Course;
import tally.protocol.exercise.Ban;
import tally.protocol.exercise.Spec;
import tally.protocol.util.Folders;

/** Exercises, assignments and results folders that a release wrote or read still open whole. */
class ReleasedFilesIT {
  private static final Path RELEASED =
      TallyJar.ROOT.resolve("grader/cli/src/test/resources/released");

  @TempDir Path folder;
  private TallyJar tally;

  @BeforeEach
  void copyTheFiles() throws IOException {
    tally = TallyJar.in(folder);
    try (Stream<Path> files = Files.walk(RELEASED)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, folder.resolve(RELEASED.relativize(file)));
      }
    }
  }

  @Test
  void everyFieldOfAnExerciseKeepsItsMeaning() {
    Course course = Course.open(folder.resolve("course"));
    Spec spec = course.exercise("peak").spec();
    assertThat(spec.title()).isEqualTo("Highest cell");
    assertThat(spec.points()).isEqualByComparingTo("12.5");
    assertThat(spec.classes()).containsExactly("Peak");
    assertThat(spec.probes()).containsExactly("Cells.at");
    assertThat(spec.rules().banned())
        .containsExactly(new Ban("Arrays.sort", 0), new Ban("BigInteger.multiply", 64));
    assertThat(spec.rules().allowed()).containsExactly("java.nio.file");
    assertThat(spec.limits().steps()).isEqualTo(5_000_000);
    assertThat(spec.limits().depth()).isEqualTo(2000);
    assertThat(spec.limits().allocation()).isEqualTo(1_000_000);
    assertThat(course.classesOf("euclid")).containsExactly("Euclid");
    assertThat(Course.open(folder.resolve("week/course")).exercise("euclid").spec().settings())
        .extracting("assertions", "gradingAnnotations", "runDisabledTests", "starterMayScore")
        .containsOnly(true);
  }

  @Test
  void theGradebookReadsReleasedResults() {
    run("gradebook export.csv --column Lab --out a.csv --results overridden");
    run("gradebook export.csv --column Lab --out b.csv --results plain --exercise peak");
    assertThat(grades("a.csv")).containsExactly("45.00", "20.00", "15.00", "0.00");
    assertThat(grades("b.csv")).containsExactly("45.00", "36.00", "0.00", "0.00");
  }

  @Test
  void releasedShardsMergeWithNothingLost() throws IOException {
    run("merge shard-1 shard-2 --out merged");
    assertKept("overridden", 5);
  }

  @Test
  void anAssignmentsResultsAreWrittenAgainWithNothingLost() throws IOException {
    run("merge week/results --out merged");
    assertKept("week/results", 7);
    run("gradebook export.csv --column Lab --out a.csv --results week/results");
    assertThat(grades("a.csv")).containsExactly("43.71", "21.60", "14.14", "EX");
  }

  @Test
  void everyFieldOfAnAssignmentKeepsItsMeaning() throws IOException {
    TallyJar.Run run =
        run(
            "grade week/class --assignment week/assignment.json --out week/results --jobs 1 --json");
    assertThat(run.err()).contains("No grade differs").doesNotContain("outlived", "is not read");
    JsonNode released = read(RELEASED.resolve("week/results/results.json"));
    assertHolds("assignment", run.json().path("assignment"), released.get("assignment"));
    for (String field :
        List.of("seed", "id", "group", "late", "score", "override", "adjustments", "finalScore")) {
      assertThat(run.json().findValues(field))
          .as(field)
          .isNotEmpty()
          .isEqualTo(released.findValues(field));
    }
  }

  @Test
  void aReleasedRunResumesToTheSameScores() throws IOException {
    TallyJar.Run run =
        run(
            "grade class --exercises course --exercise peak --exercise euclid=10"
                + " --overrides corrections.csv --out overridden --jobs 1 --json");
    assertThat(run.err()).contains("No grade differs").doesNotContain("outlived");
    JsonNode resumed = run.json();
    JsonNode released = read(RELEASED.resolve("overridden/results.json"));
    for (String field : List.of("id", "lmsId", "late", "status", "score", "maxScore", "override")) {
      assertThat(resumed.findValues(field)).as(field).isEqualTo(released.findValues(field));
    }
  }

  private TallyJar.Run run(String command) {
    TallyJar.Run run = tally.run((Object[]) command.split(" "));
    assertThat(run.status()).as(run.toString()).isZero();
    return run;
  }

  private Stream<String> grades(String file) {
    return TallyJar.read(folder.resolve(file))
        .lines()
        .skip(2)
        .map(row -> row.substring(row.lastIndexOf(',') + 1));
  }

  /** The merged folder holds all of a released one's results and saved files. */
  private void assertKept(String results, int savedFiles) throws IOException {
    Path released = RELEASED.resolve(results);
    List<Path> files = new ArrayList<>(Folders.children(released.resolve("saved")));
    files.removeIf(file -> file.endsWith("corrections.json"));
    assertThat(files).hasSize(savedFiles);
    files.add(released.resolve("results.json"));
    for (Path file : files) {
      Path name = released.relativize(file);
      assertHolds(name.toString(), read(folder.resolve("merged").resolve(name)), read(file));
    }
  }

  /** Later releases may add fields, but every released one keeps its place and its value. */
  private static void assertHolds(String path, JsonNode now, JsonNode released) {
    if (released.isObject()) {
      released
          .fieldNames()
          .forEachRemaining(it -> assertHolds(path + "/" + it, now.path(it), released.get(it)));
    } else if (released.isArray()) {
      assertThat(now.size()).as(path).isEqualTo(released.size());
      for (int i = 0; i < released.size(); i++) {
        assertHolds(path + "/" + i, now.get(i), released.get(i));
      }
    } else {
      assertThat(now.toString()).as(path).isEqualTo(released.toString());
    }
  }

  private static JsonNode read(Path file) throws IOException {
    return new ObjectMapper().readTree(file.toFile());
  }
}
