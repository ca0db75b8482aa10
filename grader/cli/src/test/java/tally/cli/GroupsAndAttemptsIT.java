package tally.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tally.protocol.util.Folders;

/** Groups on Canvas and several attempts on Brightspace, from grading to the second feedback. */
class GroupsAndAttemptsIT {
  private static final String GRADE = "grade canvas d2l --assignment lab.json --jobs 1 --json";
  private static final String ON_TIME = " - Oct 2, 2026 900 PM/";
  private static final String LATE = " - Oct 4, 2026 900 AM/";

  @TempDir static Path temp;
  private static TallyJar tally;
  private static final Map<String, JsonNode> STUDENTS = new TreeMap<>();

  @BeforeAll
  static void grade() {
    tally = TallyJar.in(temp);
    TinyCourse.writeTo(tally);
    tally.write("canvas/exampleada_4101_880011_Twice.java", TinyCourse.RIGHT);
    tally.write("canvas/exampleada_4101_880012_report.pdf", "A report");
    tally.write("d2l/11-7 - Bob Again" + ON_TIME + "Twice.java", TinyCourse.RIGHT);
    tally.write("d2l/11-7 - Bob Again" + LATE + "Twice.java", TinyCourse.RIGHT);
    tally.write("d2l/11-7 - Bob Again" + LATE + "Unrelated.java", "class Unrelated {}");
    tally.write("d2l/12-7 - Cy Better" + ON_TIME + "Twice.java", TinyCourse.WRONG);
    tally.write("d2l/12-7 - Cy Better" + LATE + "Twice.java", TinyCourse.RIGHT);
    tally.write("d2l/13-7 - Di Toolate" + ON_TIME + "Twice.java", TinyCourse.NEARLY);
    tally.write("d2l/13-7 - Di Toolate" + LATE + "Twice.java", TinyCourse.RIGHT);
    tally.write(
        "roster.csv",
        "student,name,group\n4101,Ada Example,T1\n4102,Eve Mate,T1\n11,Bob Again,\n12,Cy Better,\n13,Di Toolate,");
    tally.write(
        "overrides.csv",
        "student,exercise,score,reason\n4101,total,EX,In hospital\nT1,,,Well done");
    tally.write(
        "lab.json",
        """
        {"course": "course", "exercises": {"twice": 10}, "roster": "roster.csv",
         "overrides": "overrides.csv", "due": "2026-10-02T23:59", "timeZone": "Europe/Berlin",
         "late": {"pointsPerDay": 2, "attempt": "best"}}
        """);
    run(GRADE).json().get("submissions").forEach(it -> STUDENTS.put(it.get("id").asText(), it));
    run("feedback --out first.zip");
  }

  private static TallyJar.Run run(String command) {
    TallyJar.Run run = tally.run((Object[]) command.split(" "));
    assertThat(run.status()).as(run.toString()).isZero();
    return run;
  }

  private static Map<String, String> unzip(String name) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (ZipFile zip = new ZipFile(temp.resolve(name).toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        files.put(entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
      }
    }
    return files;
  }

  @Test
  void theAttemptCountsThatEarnsMostAfterItsPenalty() {
    assertThat(Stream.of("Bob Again", "Cy Better", "Di Toolate").map(STUDENTS::get))
        .extracting(it -> it.get("finalScore").asDouble(), it -> it.get("late").asBoolean())
        .containsExactly(tuple(10.0, false), tuple(6.0, true), tuple(7.5, false));
    assertThat(STUDENTS.get("Di Toolate").get("notes").toString())
        .contains("Attempt 1 counts", "attempt 1 earns 7.5, attempt 2 earns 6");
  }

  @Test
  void aGroupsFileGoesWithItsSourceAndHoldsNoMembersNote() throws IOException {
    assertThat(unzip("first.zip").get("exampleada_4101_880011_feedback.html"))
        .contains("Well done")
        .doesNotContain("hospital", "Excused", "Ada Example");
    assertThat(temp.resolve("results/students/exampleada.html"))
        .content(UTF_8)
        .contains("In hospital");
  }

  @Test
  void aGroupsShortSolutionIsWrittenOnce() {
    assertThat(Folders.children(temp.resolve("results/graded-sources/twice"))).hasSize(4);
  }

  @Test
  void aDecisionAboutOneStudentChangesNoOthersPage() throws IOException {
    run(GRADE + " --student 12 --after-due-date");
    assertThat(run(GRADE + " --student 13").err()).contains("No grade differs");
    assertThat(run("feedback --since first.zip --out second.zip").out())
        .contains("Wrote 1 page", "Changed: Cy Better.");
    assertThat(unzip("second.zip").values())
        .singleElement()
        .asString()
        .contains("1 check is not shown");
  }
}
