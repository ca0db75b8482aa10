package tally.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tally.cli.TallyJar.Run;
import tally.protocol.util.Folders;

/** One class, joined from three sites' downloads, from grading to the zip that goes back. */
class FeedbackIT {
  private static final String LONG =
      """
      int sum = 0;
      for (int i = 0; i < 2; i++) { sum = sum + x; }
      if (sum != x + x) { throw new IllegalStateException("lost " + sum); }
      return Math.max(sum, Integer.MIN_VALUE);
      """;
  private static final String COPY =
      "// All mine.\n" + LONG.replace("sum", "total").replace("\n", " ");
  private static final String BRIGHTSPACE = "11-7 - Eve Sixth - Mar 2, 2026 915 PM/";

  @TempDir static Path temp;
  private static TallyJar tally;
  private static Run graded;

  @BeforeAll
  static void grade() throws IOException {
    tally = TallyJar.in(temp);
    TinyCourse.writeTo(tally);
    tally.write("canvas/firstada_4101_880011_Twice.java", TinyCourse.solution(LONG));
    tally.write("canvas/studenttest_4199_880020_Twice.java", TinyCourse.solution(LONG));
    tally.write("canvas/byhand/Twice.java", TinyCourse.RIGHT);
    try (var zip =
        new ZipOutputStream(
            Files.newOutputStream(temp.resolve("canvas/team_3_LATE_4102_880012_lab.zip")))) {
      zip.putNextEntry(new ZipEntry("Twice.java"));
      zip.write(TinyCourse.RIGHT.getBytes(UTF_8));
    }
    tally.write(
        "moodle/. Copycat_5301_assignsubmission_file/Twice.java", TinyCourse.solution(COPY));
    tally.write("d2l/11-7 - Eve Sixth - Mar 1, 2026 915 PM/Twice.java", TinyCourse.WRONG);
    tally.write("d2l/" + BRIGHTSPACE + "Twice.java", TinyCourse.NEARLY);
    graded =
        tally.run(
            "grade",
            "canvas",
            "moodle",
            "d2l",
            "--exercises",
            "course",
            "--after-due-date",
            "--json");
    assertThat(graded.status()).as(graded.err()).isZero();
  }

  private static Map<String, byte[]> unzip(byte[] bytes) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        files.put(entry.getName(), zip.readAllBytes());
      }
    }
    return files;
  }

  @Test
  void eachPageIsNamedAsItsSiteExpectsAndHoldsNothingElse() throws IOException {
    Run run = tally.run("feedback", "--results", "results", "--out", "back.zip");
    assertThat(run.out()).as(run.err()).contains("Wrote 5 pages", "Re-Upload", "Left out byhand");

    Map<String, byte[]> files = unzip(Files.readAllBytes(temp.resolve("back.zip")));
    assertThat(files)
        .containsOnlyKeys(
            "firstada_4101_880011_feedback.html",
            "studenttest_4199_880020_feedback.html",
            "team-3_4102_880012_feedback.zip",
            "Copycat_5301_assignsubmission_file_feedback.html",
            BRIGHTSPACE + "feedback.html");
    assertThat(unzip(files.get("team-3_4102_880012_feedback.zip")))
        .containsOnlyKeys("feedback.html");
    assertThat(files.get("firstada_4101_880011_feedback.html"))
        .asString(UTF_8)
        .contains("rename it to feedback.html", "firstada", "10.0 / 10")
        .doesNotContain("Copycat", "All mine", "same work");
    assertThat(files.get(BRIGHTSPACE + "feedback.html"))
        .asString(UTF_8)
        .contains("7.5 / 10", "later")
        .doesNotContain("secret", "8642", "firstada");
  }

  @Test
  void aCopyIsListedAndSoIsAnIdenticalShortSolution() {
    Map<String, String> sameAs = new LinkedHashMap<>();
    for (JsonNode student : graded.json().get("submissions")) {
      sameAs.put(student.get("id").asText(), student.at("/exercises/0/sameAs").toString());
    }
    assertThat(sameAs)
        .containsEntry("firstada", "[\". Copycat\"]")
        .containsEntry(". Copycat", "[\"firstada\"]")
        .containsEntry("studenttest", "[]")
        .containsEntry("byhand", "[\"team_3\"]")
        .containsEntry("team_3", "[\"byhand\"]");
    assertThat(temp.resolve("results/graded-sources/twice/team_3/Twice.java"))
        .hasContent(TinyCourse.RIGHT);
  }

  @Test
  void neverReplacesTheDownload() {
    Run run = tally.run("feedback", "--out", "canvas/team_3_LATE_4102_880012_lab.zip");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("would be lost");
  }

  @Test
  void releasedResultsGiveOneFileAStudentAndSayWhy() throws IOException {
    Path released = TallyJar.ROOT.resolve("grader/cli/src/test/resources/released/plain/saved");
    for (Path file : Folders.children(released)) {
      tally.write("old/saved/" + file.getFileName(), Files.readString(file));
    }
    for (String id : List.of("exampleada", "fourdi", "othercy", "sampleben")) {
      tally.write("old/students/" + id + ".html", "The page of " + id);
    }
    Run run = tally.run("feedback", "--results", "old", "--out", "old.zip");
    assertThat(run.out()).as(run.err()).contains("earlier release", "tally grade again");
    assertThat(unzip(Files.readAllBytes(temp.resolve("old.zip"))).get("othercy.html"))
        .asString(UTF_8)
        .isEqualTo("The page of othercy");
  }

  @Test
  void refusesAnUnfinishedRun() {
    tally.write("killed/saved/ada.json", "{}");
    assertThat(tally.run("feedback", "--results", "killed").err()).contains("did not finish");
    assertThat(temp.resolve("feedback.zip")).doesNotExist();
  }
}
