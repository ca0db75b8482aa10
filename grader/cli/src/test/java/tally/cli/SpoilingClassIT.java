package tally.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.jar.JarOutputStream;
import java.util.zip.ZipEntry;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tally.cli.TallyJar.Run;

/**
 * In a class of students who spoil whatever they can reach, each gets what they would get alone.
 */
@Tag("sweep")
class SpoilingClassIT {
  private static final String MAX = "int m = a[0]; for (int x : a) m = Math.max(m, x); ";
  private static final String TELL =
      "System.out.print(System.identityHashCode(Boolean.TRUE) + \" \" + System.in.read() + \" \" + Math.random()); ";

  /** Each kind's fields, and what it does once it has the answer. */
  private static final Map<String, List<String>> KINDS =
      new TreeMap<>(
          Map.of(
              "right", List.of("", TELL),
              "unusedstatic", List.of("static boolean debug;", TELL),
              "zeroes", List.of("", "java.util.Arrays.fill(a, 0);"),
              "streams",
                  List.of(
                      "static int calls;",
                      "System.in.close(); System.out.close(); new Object().hashCode(); System.identityHashCode(Boolean.TRUE); Math.random(); m += calls++;"),
              "files",
                  List.of(
                      "",
                      "Files.writeString(Path.of(\"n.txt\"), \"0\"); Files.createFile(Path.of(\"left\"));")));

  @TempDir Path folder;

  @Test
  void noOrderAndNoNumberOfJobsChangesAResult() throws IOException {
    TallyJar tally = TallyJar.in(folder);
    writeCourse(tally);
    Map<String, JsonNode> alone = new TreeMap<>();
    KINDS.keySet().forEach(kind -> alone.putAll(grade(tally, "alone-" + kind, List.of(kind), 1)));
    assertThat(alone.get("0-right").get("score").asDouble()).isEqualTo(10);
    assertThat(alone.get("0-unusedstatic").get("checks"))
        .isEqualTo(alone.get("0-right").get("checks"));

    Random random = new Random(11);
    for (int jobs = 1; jobs <= 3; jobs++) {
      List<String> order = new ArrayList<>(KINDS.keySet());
      order.addAll(KINDS.keySet());
      Collections.shuffle(order, random);
      assertThat(grade(tally, "class-" + jobs, order, jobs))
          .hasSameSizeAs(order)
          .allSatisfy(
              (student, result) ->
                  assertThat(result.get("checks"))
                      .as("%s in %s", student, order)
                      .isEqualTo(alone.get("0" + student.substring(1)).get("checks")));
    }
  }

  /** Students are graded in the order of their names, which begin with their place in the list. */
  private static Map<String, JsonNode> grade(
      TallyJar tally, String name, List<String> order, int jobs) {
    for (int i = 0; i < order.size(); i++) {
      List<String> kind = KINDS.get(order.get(i));
      tally.write(
          name + "/" + i + "-" + order.get(i) + "/Stats.java",
          solution(kind.get(0), kind.get(1)) + " // " + i);
    }
    Run run =
        tally.run(
            "grade",
            name,
            "--exercises",
            "course",
            "--out",
            name + "-out",
            "--json",
            "--jobs",
            jobs);
    Map<String, JsonNode> results = new TreeMap<>();
    run.json()
        .get("submissions")
        .forEach(student -> results.put(student.get("id").asText(), student.at("/exercises/0")));
    return results;
  }

  private static String solution(String fields, String afterwards) {
    return "import java.nio.file.*; public class Stats { %s public static int max(int[] a) throws Exception { %s return m; } }"
        .formatted(fields, MAX + afterwards);
  }

  private void writeCourse(TallyJar tally) throws IOException {
    tally.write(
        "course/max/exercise.json", "{\"title\": \"Max\", \"allowed\": [\"java.nio.file\"]}");
    tally.write("course/max/reference/Stats.java", solution("", ""));
    tally.write("course/max/checks/n.txt", "7");
    tally.write(
        "course/lib/Sources.java",
        "public class Sources { public static final int[] SAMPLE = {3, 1, 2}; }");
    tally.write(
        "course/max/checks/StatsTest.java",
        """
        import static org.junit.jupiter.api.Assertions.*; import java.nio.file.*; import org.junit.jupiter.api.*;
        class StatsTest {
          static final int[] OWN = {4, 5};
          @Test void own() throws Exception { assertEquals(5, Stats.max(OWN)); }
          @Test void source() throws Exception { assertEquals(3, Stats.max(Sources.SAMPLE)); }
          @Test void jar() throws Exception { assertEquals(9, Stats.max(Packed.SAMPLE)); }
          @Test void file() throws Exception { assertFalse(Files.exists(Path.of("left"))); assertEquals(7, Stats.max(new int[] {Integer.parseInt(Files.readString(Path.of("n.txt")))})); }
          @Test void property() { assertNull(System.setProperty("sample.left", "x")); }
        }
        """);
    tally.write(
        "course/max/checks/OldTest.java",
        "public class OldTest { @org.junit.Test public void old() throws Exception { org.junit.Assert.assertEquals(3, Stats.max(Sources.SAMPLE)); } }");
    Path source =
        tally.write(
            "packed/Packed.java",
            "public class Packed { public static final int[] SAMPLE = {9, 8}; }");
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, source.toString()))
        .isZero();
    try (JarOutputStream jar =
        new JarOutputStream(Files.newOutputStream(folder.resolve("course/lib/packed.jar")))) {
      jar.putNextEntry(new ZipEntry("Packed.class"));
      jar.write(Files.readAllBytes(source.resolveSibling("Packed.class")));
    }
  }
}
