package tally.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** An invented class's week of work on one exercise, and the commands that its TA runs. */
record WeekClass(TallyJar tally) {
  static final String RIGHT = leap("return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);");
  static final String NO_SEMICOLON = RIGHT.replace("0);", "0)");

  /** Wrong about 1900, and so is the instructor's first test. */
  static final String EVERY_FOURTH = leap("return year % 4 == 0;");

  private static final String CHECKS =
      """
      import static org.junit.jupiter.api.Assertions.assertEquals;

      import org.junit.jupiter.api.Test;
      import tally.api.Hidden;

      class LeapTest {
        @Test void ordinaryYear() { assertEquals(false, Leap.is(2023)); }
        @Test void fourthYear() { assertEquals(true, Leap.is(2024)); }
        @Test void century() { assertEquals(%s, Leap.is(1900)); }
        @Test @Hidden void secretMillennium() { assertEquals(true, Leap.is(2000)); }
      }
      """;

  /** A right solution that is long enough for a copy of it to be noticed. */
  static String longWay(String name) {
    return leap(
        """
        int[] rules = {4, 100, 400};
        boolean NAME = false;
        for (int i = 0; i < rules.length; i++) {
          if (year - year / rules[i] * rules[i] != 0) {
            break;
          }
          NAME = !NAME;
        }
        return NAME;"""
            .replace("NAME", name));
  }

  private static String leap(String body) {
    return "public class Leap {\n  public static boolean is(int year) {\n    "
        + body
        + "\n  }\n}\n";
  }

  void writeCourse(boolean corrected) {
    tally.write("course/leap/exercise.json", "{\"title\": \"Leap years\"}");
    tally.write("course/leap/reference/Leap.java", corrected ? RIGHT : EVERY_FOURTH);
    tally.write("course/leap/checks/LeapTest.java", CHECKS.formatted(!corrected));
  }

  /** Writes lab/lab2.json, with empty extensions, corrections and fixes beside it. */
  void writeAssignment(String roster) {
    tally.write("lab/roster.csv", roster);
    tally.write("lab/extensions.csv", "student,due\n");
    correct("");
    tally.write("lab/fixes/.keep", "");
    tally.write(
        "lab/lab2.json",
        """
        {
          "formatVersion": 1, "title": "Lab 2", "course": "../course", "seed": 7,
          "exercises": {"leap": 20}, "marks": {"style": 5},
          "due": "2026-10-02T23:59", "timeZone": "Europe/Berlin",
          "late": {"percentPerDay": 10, "graceMinutes": 15, "maxDays": 3},
          "roster": "roster.csv", "extensions": "extensions.csv",
          "overrides": "corrections.csv", "fixes": "fixes"
        }
        """);
  }

  void correct(String rows) {
    tally.write("lab/corrections.csv", "student,exercise,score,adjust,reason\n" + rows);
  }

  TallyJar.Run grade(String more) {
    return run(("grade download --assignment lab/lab2.json --jobs 1 " + more).strip());
  }

  TallyJar.Run run(String command) {
    TallyJar.Run run = tally.run((Object[]) command.split(" "));
    assertThat(run.status()).as(run.toString()).isZero();
    return run;
  }

  String read(String path) {
    return TallyJar.read(tally.folder().resolve(path));
  }

  /** The submissions in results.json, which must meet its schema, by id. */
  Map<String, JsonNode> results() throws IOException {
    String json = read("results/results.json");
    assertThat(
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(TallyJar.read(TallyJar.ROOT.resolve("schemas/results.schema.json")))
                .validate(json, InputFormat.JSON))
        .isEmpty();
    Map<String, JsonNode> byId = new LinkedHashMap<>();
    new ObjectMapper()
        .readTree(json)
        .get("submissions")
        .forEach(it -> byId.put(it.get("id").asText(), it));
    return byId;
  }

  List<String> finalScores() throws IOException {
    return results().entrySet().stream()
        .map(it -> it.getKey() + " " + it.getValue().get("finalScore"))
        .toList();
  }

  Map<String, String> feedback() throws IOException {
    run("feedback --results results --out feedback.zip");
    Map<String, String> pages = new TreeMap<>();
    try (ZipFile zip = new ZipFile(tally.folder().resolve("feedback.zip").toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        pages.put(entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
      }
    }
    return pages;
  }
}
