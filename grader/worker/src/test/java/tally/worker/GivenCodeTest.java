package tally.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tally.protocol.job.PreparedExercise;

/** What an exercise or a course hands to students in {@code given/}. */
class GivenCodeTest extends InWorkshop {
  private static final String SETS =
      """
      public class Sets implements Joiner {
        public Sets() { this(0); }
        public Sets(int n) {}
        public int find(int a) { return a; }
        public void join(int a) { find(a); find(a + 1); }
        public void run(Runnable code) { code.run(); }
      }
      interface Joiner { void join(int a); }
      """;

  private static final String TOOLS =
      """
      package course;
      public class Tools {
        private static int tickets;
        public static int ticket() { return ++tickets; }
        public static long squares(int n) { long s = 0; for (int i = 0; i < n; i++) s += i * i; return s; }
        public static String dashes(int n) { String s = ""; for (int i = 0; i < n; i++) s += "-"; return s; }
        public static int table(int n) { return new int[n][n].length; }
        public static void quit() { System.exit(0); }
        public static class Items extends java.util.ArrayList<Integer> {}
      }
      """;

  @Test
  void givenTypesOfSeveralPackagesStayInThem() throws IOException {
    String solver =
        "package task; import graph.*; public class Solver implements Task { public int of(Edge e) { return %s; } }";
    workshop
        .file("given/graph/Edge.java", "package graph; public record Edge(int weight) {}")
        .file(
            "given/task/Task.java", "package task; public interface Task { int of(graph.Edge e); }")
        .reference(solver.formatted("e.weight()"))
        .checks(
            """
            import graph.*;
            import task.*;
            class SampleTest {
              @Test void weighs() { Task task = new Solver(); assertEquals(3, task.of(new Edge(3))); }
            }
            """);

    assertThat(workshop.grade(solver.formatted("e.weight()")).passed()).containsExactly("weighs");
    assertThat(workshop.grade(solver.formatted("0")).message("weighs")).contains("3");
  }

  @Test
  void countsOnlyTheCallsThatSubmittedCodeMakes() throws IOException {
    String twice = "sets.join(1); sets.join(2); sets.find(1);";
    PreparedExercise prepared =
        workshop
            .file("given/Sets.java", SETS)
            .reference(user(twice))
            .checks(
                """
                class SampleTest {
                  Call<Integer, Integer> call = Call.of((Integer n) -> { new Sets().join(0); return User.of(n); });
                  @Test void calls(Inputs inputs) {
                    inputs.forEach(List.of(2), call
                        .callsAtMost("Joiner.join", n -> n, "n").callsAtLeast("Sets.join", n -> n, "")
                        .callsAtMost("Sets.find", n -> 1, "").callsAtMost("Sets.new", n -> 1, ""));
                  }
                  @Test void typo(Inputs inputs) {
                    inputs.forEach(List.of(2), call.callsAtMost("Sets.jion", n -> n, ""));
                  }
                }
                """);
    assertThat(prepared.referenceOutcomes())
        .anyMatch(it -> String.valueOf(it.message()).contains("\"Sets.jion\" cannot be counted"));
    assertThat(workshop.grade(user(twice)).passed()).containsExactly("calls");
    assertThat(
            workshop
                .grade(
                    user(
                        "java.util.stream.IntStream.of(1).forEach(sets::join);"
                            + " ((Joiner) sets).join(1); sets.run(() -> sets.join(3));"))
                .message("calls"))
        .contains("made 3 calls to Joiner.join; the limit is 2 (n).");
    assertThat(workshop.grade(user("sets.join(1);")).message("calls"))
        .contains("made 1 call to Sets.join; it needs at least 2.");
    assertThat(workshop.grade(user(twice + "new Sets();")).message("calls"))
        .contains("made 2 calls to Sets.new");
  }

  @Test
  void aJarIsMeteredAndContainedLikeAnyGivenType(@TempDir Path build) throws IOException {
    Path jar = workshop.path("../given/tools.jar");
    Files.writeString(build.resolve("Tools.java"), TOOLS);
    run("javac", "--release", "11", "-d", build + "/classes", build + "/Tools.java");
    run("jar", "cf", jar.toString(), "-C", build + "/classes", ".");
    workshop
        .file(
            "../lib/Tickets.java",
            "public class Tickets { public static int next() { return course.Tools.ticket(); } }")
        .reference(work("Tools.squares(n);"))
        .checks(
            """
            class SampleTest {
              Generator<Integer> sizes = Generator.of("n", (random, n) -> n);
              Call<Integer, Integer> call = Call.of((Integer n) -> Work.of(n));
              @Test void fresh() { assertEquals(1, Tickets.next()); assertEquals(2, course.Tools.ticket()); }
              @Test void linear(Ladder ladder) {
                ladder.sizes(64, 1024).climb(sizes, call).assertGrowth(Metric.STEPS, Growth.LINEAR);
              }
              @Test void frugal(Inputs inputs) {
                inputs.forEach(List.of(50), call
                    .atMost(Metric.MULTIPLICATIONS, "products", n -> n, "")
                    .atMost(Metric.BYTES, "bytes", n -> 5000, "")
                    .callsAtMost("Tools.ticket", n -> 0, ""));
              }
            }
            """);
    assertThat(workshop.grade(work("Tools.squares(n);")).passed()).hasSize(3);
    assertThat(workshop.grade(work("Tools.dashes(n);")).passed())
        .containsExactlyInAnyOrder("fresh", "frugal");
    assertThat(
            workshop
                .grade(work("var a = new Tools.Items(); for (int i = 0; i < n; i++) a.add(0, i);"))
                .passed())
        .containsExactlyInAnyOrder("fresh", "frugal");
    assertThat(workshop.grade(work("Tools.squares(n + 1);")).message("frugal"))
        .contains("used 51 products");
    assertThat(workshop.grade(work("Tools.table(n);")).message("frugal")).contains("held 11,624");
    Workshop.Graded drawing = workshop.grade(work("Tools.ticket();"));
    assertThat(drawing.passed()).containsExactlyInAnyOrder("fresh", "linear");
    assertThat(drawing.message("frugal")).contains("1 call to Tools.ticket");
    assertThat(workshop.grade(work("Tools.quit();")).message("linear"))
        .contains("Work.java:1: System.exit is not allowed");
  }

  @Test
  void aGivenDriverMayCallTheClassToHandIn() throws IOException {
    String test = "class SampleTest { @Test void runs() { assertEquals(8, Demo.run()); } }";
    String twice = "public class Twice { public static int of(%s x) { return 2 * (int) x; } }";
    workshop
        .file("given/Demo.java", "public class Demo { static int run() { return Twice.of(4); } }")
        .reference(twice.formatted("int"))
        .checks(test);
    assertThat(workshop.grade("package mine; " + twice.formatted("int")).passed()).hasSize(1);
    assertThat(workshop.grade(twice.formatted("long")).problems()).contains("of(int x)");

    workshop.file("exercise.json", "{\"title\": \"T\", \"classes\": [\"Other\"]}");
    workshop.reference("class Other {}");
    assertThatThrownBy(() -> workshop.checks(test)).hasMessageContaining("given/ uses Twice");
  }

  @Test
  void aCoursesTypesBelongToTheExercisesThatUseThem() throws IOException {
    PreparedExercise prepared =
        workshop
            .file("../given/Cell.java", "public record Cell(int row) {}")
            .file("../given/Grid.java", "public record Grid(Cell corner) {}")
            .file("../given/Job.java", "public record Job(int weight) {}")
            .file("../given/Rows.java", "public class Rows { /* for later exercises */ }")
            .file("../lib/Cells.java", "class Cells { static int row() { return 7; } }")
            .file(
                "../lib/Grids.java",
                "class Grids { static Grid one() { return new Grid(new Cell(Cells.row())); } }")
            .file("../lib/Jobs.java", "class Jobs { Job job; }")
            .reference(
                "class Rows { /* no Job */ static int of(Grid g) { return g.corner().row(); } }")
            .checks(
                "class SampleTest { @Test void row() { assertEquals(7, Rows.of(Grids.one())); } }");
    assertThat(prepared.givenClasses().byName()).containsOnlyKeys("Cell", "Grid");
    assertThat(
            workshop
                .grade(
                    "class Rows { static int of(Grid g) { return new Job(g).row(); } }",
                    "record Job(Grid g) { int row() { return g.corner().row(); } }")
                .passed())
        .containsExactly("row");
  }

  private static void run(String tool, String... arguments) {
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  private static String user(String work) {
    return "class User { static int of(int n) { Sets sets = new Sets(); " + work + " return n; } }";
  }

  private static String work(String work) {
    return "import course.*; class Work { static int of(int n) { " + work + " return n; } }";
  }
}
