package tally.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static tally.cli.WeekClass.EVERY_FOURTH;
import static tally.cli.WeekClass.NO_SEMICOLON;
import static tally.cli.WeekClass.RIGHT;
import static tally.cli.WeekClass.longWay;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tally.engine.text.CsvSheet;

/** A TA's whole week, from the download to the gradebook and the feedback zip. */
class WeekIT {
  /** Unlike any other student's file, so that mending it lists nobody as having the same work. */
  private static final String MENDED = RIGHT + " // mended";

  private static final String ON_TIME = "\"Friday, 2 October 2026, 9:15 PM\"";
  private static final String SUNDAY = "\"Sunday, 4 October 2026, 10:00 AM\"";

  @TempDir Path folder;
  private TallyJar tally;
  private WeekClass week;

  @BeforeEach
  void start() {
    tally = TallyJar.in(folder);
    week = new WeekClass(tally);
  }

  @Test
  void aMoodleClass() throws IOException {
    handInToMoodle();
    assertThat(week.grade("").out())
        .contains("The mark for style has not been given yet", "Handed in nothing\n  Gus Away")
        .doesNotContain("last run");
    assertThat(week.finalScores())
        .containsExactly(
            "Ada Example 15.0",
            "Ben Sample 15.0",
            "Cy Late 12.0",
            "Di Ill 16.0",
            "Ed Slip 0.0",
            "Fay Copy 15.0",
            "Gus Away 0.0");

    // An extension, a fix, marks and a comment. Only the fixed work is graded again.
    tally.write("lab/extensions.csv", "Extensions\nStudent;Due\nDi Ill;5 Oct 2026\n");
    tally.write("lab/fixes/Ed Slip/Leap.java", MENDED);
    week.correct(
        """
        Lab 1: A,style,5,,
        Ben Sample,total,,-2,Missed the <b>demo</b>
        Cy Late,style,5,,
        Di Ill,style,3,,Name the 4
        Ed Slip,style,4,,
        Ed Slip,leap,,-1,A missing semicolon
        Fay Copy,style,0,,
        Fay Copy,,,,"=See me, please"
        """);
    assertThat(week.grade("").out())
        .contains("Unchanged since the last run: 4.", "Ed Slip: 0.0 / 25 -> 18.0 / 25");

    // The instructor corrects a test.
    week.writeCourse(true);
    String regrade = week.grade("").out();
    assertThat(List.of(regrade, week.read("results/changes.txt")))
        .allSatisfy(
            text ->
                assertThat(text)
                    .containsSubsequence(
                        "Di Ill: 23.0 / 25 -> 18.0 / 25",
                        "leap: 20.0 / 20 -> 15.0 / 20",
                        "century: passed (5) -> failed (0)"));
    assertThat(week.finalScores())
        .containsExactly(
            "Ada Example 25.0",
            "Ben Sample 23.0",
            "Cy Late 20.0",
            "Di Ill 18.0",
            "Ed Slip 23.0",
            "Fay Copy 20.0",
            "Gus Away 0.0");
    Map<String, JsonNode> results = week.results();
    assertThat(results.get("Ada Example").at("/exercises/0/sameAs")).hasToString("[\"Fay Copy\"]");
    assertThat(results.get("Cy Late").get("adjustments").findValuesAsText("points"))
        .containsExactly("5.0", "-5.0");
    assertThat(week.read("results/grades.csv")).contains("Cy Late,20.0,20.0,0,20.0,25,");
    assertThat(week.read("results/students/Ed-Slip.html")).contains("<ins>", "A missing semicolon");
    assertThat(week.read("download/Ed_15_assignsubmission_file/Leap.java")).isEqualTo(NO_SEMICOLON);

    week.run("gradebook lab/roster.csv --column Grade --out import.csv");
    List<List<String>> rows =
        CsvSheet.read("import", week.read("import.csv").getBytes(UTF_8), null).rows();
    assertThat(rows.stream().skip(1).map(row -> row.get(4)))
        .containsExactly("100.00", "92.00", "80.00", "72.00", "92.00", "80.00");
    assertThat(rows.get(2).get(9)).contains("Missed the &lt;b&gt;demo&lt;/b&gt; (-2)");
    assertThat(rows.get(6).get(9))
        .startsWith("<p>")
        .contains("=See me, please")
        .doesNotContain("Ada");

    Map<String, String> pages = week.feedback();
    assertThat(pages).hasSize(5);
    assertThat(pages.values())
        .noneMatch(page -> page.contains("secret") || page.contains("Ada Example"));
    assertThat(pages.get("Lab 1 A_11_assignsubmission_file_feedback.html"))
        .contains("Lab 1: A", "not all the same")
        .doesNotContain("demo");
  }

  @Test
  void aCanvasClass() throws IOException {
    week.writeCourse(false);
    tally.write("download/team3_42_901_Leap.java", longWay("leap"));
    tally.write("download/latecy_LATE_43_902_Leap-1.java", RIGHT);
    tally.write("download/illdi_LATE_44_903_Leap.java", EVERY_FOURTH);
    tally.write("download/sliped_45_904_Leap-2.java", NO_SEMICOLON);
    tally.write("download/copyfay_46_905_Leap.java", longWay("mine"));
    String export =
        """
        Student,ID,Section,Lab2 (7),group,submitted
            Points Possible,,,25.00,,
        "Example, Ada",41,A,,Team 3,
        "Sample, Ben",42,A,,Team 3,
        "Late, Cy",43,A,,,%s
        "Ill, Di",44,A,,,2026-10-04 10:00
        "Slip, Ed",45,A,,,
        "Copy, Fay",46,A,0.00,,
        "Away, Gus",47,A,,,
        "Sick, Hal",48,A,,,
        """;
    week.writeAssignment(export.formatted(""));
    tally.write("lab/extensions.csv", "44,2026-10-05T12:00\n");
    week.correct("Team 3,style,5,,\n48,total,EX,,Ill\n44,leap,16,,Appeal\n");
    assertThat(week.grade("").out())
        .contains("latecy: Marked late, but the time handed in is not known");

    // The fix is graded alone, so the others keep their results though the test has changed.
    Map<String, JsonNode> before = week.results();
    week.writeCourse(true);
    tally.write("lab/roster.csv", export.formatted("\"Oct 3, 2026 1:00 PM\""));
    tally.write("lab/fixes/45/Leap.java", MENDED);
    assertThat(week.grade("--student 45").out()).contains("Changed since the last run (1)");
    Map<String, JsonNode> after = week.results();
    assertThat(after.remove("sliped").get("finalScore")).hasToString("20.0");
    before.remove("sliped");
    assertThat(after).isEqualTo(before);

    String outlived =
        "illdi: the override of leap to 16 is still applied, but since it was written the measured score has gone from 20 to 15";
    assertThat(week.grade("").out()).contains(outlived);
    assertThat(week.results().get("copyfay").at("/exercises/0/sameAs"))
        .hasToString("[\"Example, Ada\",\"Sample, Ben\"]");
    assertThat(week.read("results/results.json")).doesNotContain("still applied");

    assertThat(week.run("gradebook lab/roster.csv --column Lab2 --out import.csv").out())
        .contains(
            outlived,
            "Copy, Fay (46) goes from 0.00 to 20.00",
            "Away, Gus (47)",
            "style has not been given");
    assertThat(week.read("import.csv"))
        .isEqualTo(
            """
            Student,ID,Section,Lab2 (7)
                Points Possible,,,25.00
            "Example, Ada",41,A,25.00
            "Sample, Ben",42,A,25.00
            "Late, Cy",43,A,18.00
            "Ill, Di",44,A,16.00
            "Slip, Ed",45,A,20.00
            "Copy, Fay",46,A,20.00
            "Sick, Hal",48,A,EX
            """);
    Map<String, String> pages = week.feedback();
    assertThat(pages).hasSize(5);
    assertThat(pages.get("team3_42_901_feedback.html")).contains("Team 3", "25.0 / 25");
  }

  @Test
  @Tag("sweep")
  void shardsMergeToTheSameFilesAndOneFileDrivesTheKit() throws IOException {
    handInToMoodle();
    tally.write("lab/fixes/Ed Slip/Leap.java", MENDED);
    week.correct("Lab 1: A,style,5,,\nGus Away,total,EX,,\n");
    week.grade("");
    week.grade("--shard 1/2 --out one");
    week.grade("--shard 2/2 --out two");
    week.run("merge two one --out merged");
    for (String file :
        List.of(
            "results.json",
            "grades.csv",
            "index.html",
            "students/Ed-Slip.html",
            "saved/run.json")) {
      assertThat(week.read("merged/" + file)).as(file).isEqualTo(week.read("results/" + file));
    }
    tally.write("lab/extensions.csv", "Di Ill,2026-10-05\n");
    assertThat(week.grade("--shard 2/2 --out two").out()).contains("no code ran");
    assertThat(tally.run("merge", "one", "two").err())
        .contains("a different assignment, roster, extensions");

    assertThat(week.run("kit --assignment lab/lab2.json --out kit --jobs 1").out())
        .contains("1 exercise at seed 7");
    assertThat(
            week.run("bundle gradescope --assignment lab/lab2.json --seed 9 --out b.zip --jobs 1")
                .out())
        .contains("1 exercise at seed 9");
    tally.write("own/Leap.java", EVERY_FOURTH);
    JsonNode checked =
        tally.using(folder.resolve("kit/tally.jar")).run("check", "own", "--json").json();
    assertThat(checked.at("/submissions/0/exercises/0/checks/0/maxScore")).hasToString("5.0");
  }

  @Test
  @Tag("sweep")
  void oneStudentIsGradedFromADownloadOfTheirOwn() throws IOException {
    handInToMoodle();
    week.grade("");
    tally.write("again/Ed_15_assignsubmission_file/Leap.java", EVERY_FOURTH + " // again");
    String command = "grade again --assignment lab/lab2.json --jobs 1 --student 5";
    Map<String, JsonNode> before = week.results();

    assertThat(tally.run((Object[]) (command + " --exercise leap=30").split(" ")).err())
        .contains("had other exercises, marks or points");
    assertThat(tally.run((Object[]) (command + " --student Cy").split(" ")).err())
        .contains("hold no work of Cy");
    assertThat(folder.resolve("results/saved/run.json")).exists();

    week.run(command);
    Map<String, JsonNode> after = week.results();
    assertThat(after.remove("Ed Slip").get("finalScore")).hasToString("20.0");
    before.remove("Ed Slip");
    assertThat(after).isEqualTo(before);
  }

  private void handInToMoodle() {
    week.writeCourse(false);
    tally.write("download/Lab 1 A_11_assignsubmission_file/Leap.java", longWay("leap"));
    tally.write("download/Cy_13_assignsubmission_file/Leap.java", RIGHT);
    tally.write("download/Di_14_assignsubmission_file/Leap.java", EVERY_FOURTH);
    tally.write("download/Ed_15_assignsubmission_file/Leap.java", NO_SEMICOLON);
    tally.write("download/Fay_16_assignsubmission_file/Leap.java", longWay("mine"));
    week.writeAssignment(
        "Identifier,Full name,Email address,Group,Grade,Maximum grade,Grade can be changed,"
            + "Last modified (submission),Last modified (grade),Feedback comments\n"
            + worksheetRow(1, "Ada Example", "Lab 1: A", ON_TIME)
            + worksheetRow(2, "Ben Sample", "Lab 1: A", ON_TIME)
            + worksheetRow(3, "Cy Late", "Cy", SUNDAY)
            + worksheetRow(4, "Di Ill", "Di", SUNDAY)
            + worksheetRow(5, "Ed Slip", "Ed", ON_TIME)
            + worksheetRow(6, "Fay Copy", "Fay", ON_TIME)
            + worksheetRow(7, "Gus Away", "Default group", "-"));
  }

  private static String worksheetRow(int number, String name, String group, String time) {
    return "Participant %d,%s,s%d@example.edu,%s,,100.00,Yes,%s,-,\n"
        .formatted(number, name, number, group, time);
  }
}
