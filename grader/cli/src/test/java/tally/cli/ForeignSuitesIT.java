package tally.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnJre;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;
import tally.cli.TallyJar.Run;

/** Suites that were written for other runners, in real workers and through the commands. */
class ForeignSuitesIT {
  private static final String JUPITER =
      "import static org.junit.jupiter.api.Assertions.*; import java.io.*; import java.nio.file.*; import org.junit.jupiter.api.*;\n";

  @TempDir Path folder;
  private TallyJar tally;

  @BeforeEach
  void open() {
    tally = TallyJar.in(folder);
  }

  private void exercise(String id, String settings, String checks) {
    tally.write("course/" + id + "/exercise.json", "{\"title\": \"Twice\"" + settings + "}");
    tally.write("course/" + id + "/reference/Twice.java", TinyCourse.RIGHT);
    tally.write("course/" + id + "/checks/TwiceTest.java", checks);
  }

  @Test
  void verifyNamesWhatDoesNotRunAndTheSettingsThatHelp() {
    String zero =
        JUPITER
            + "class TwiceTest { @Test void zero() { assertEquals(0, Twice.of(0)); } @Test void one() { assertEquals(2, Twice.of(1)); } }";
    exercise("lucky", "", zero);
    exercise("excused", ", \"starterMayScore\": true", zero);
    tally.write("course/lucky/starter/Twice.java", TinyCourse.solution("return 0;"));
    tally.write("course/excused/starter/Twice.java", TinyCourse.solution("return 0;"));
    exercise(
        "private",
        "",
        JUPITER
            + "class TwiceTest { @Test void a() { Twice.of(1); } @Test private void shy() {} }");
    exercise(
        "files",
        ", \"solutionsReadFiles\": true",
        JUPITER
            + """
        class TwiceTest {
          @Test void relative() throws Exception { assertEquals("21", Twice.in(Path.of("data/n.txt"))); Files.delete(Path.of("data/n.txt")); }
          @Test void maven() throws Exception { assertEquals("21", Twice.in(Path.of("src/test/resources/data/n.txt"))); }
          @Test void url() throws Exception { assertEquals("21", Twice.in(Path.of(getClass().getResource("/data/n.txt").getFile()))); }
          @Test void temporary(@org.junit.jupiter.api.io.TempDir Path dir) throws Exception { assertEquals("x", Twice.in(Files.writeString(dir.resolve("a"), "x"))); }
        }
        """);
    tally.write("course/files/checks/data/n.txt", "21");
    tally.write(
        "course/files/reference/Twice.java",
        "import java.nio.file.*; class Twice { static String in(Path p) throws Exception { return Files.readString(p); } }");

    Run run = tally.run("verify", "--exercises", "course", "--seeds", 1, "--jobs", 1);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .as(run.err())
        .contains(
            "2 of 4 exercises failed: lucky, private",
            "\"starterMayScore\": true",
            "note: the starter earns points on \"zero\"",
            "TwiceTest.shy is marked as a test but does not run: it is private.")
        .doesNotContain("build on each other");
  }

  @Test
  void aKitOfJUnit4TestsRunsTheVisibleOnesAndHoldsNoHiddenOne() throws IOException {
    exercise(
        "twice",
        ", \"gradingAnnotations\": true",
        """
        import static org.junit.Assert.*; import java.util.*; import org.junit.*; import org.junit.runners.*;
        @org.junit.runner.RunWith(Parameterized.class) public class TwiceTest {
          @Parameterized.Parameters public static List<Integer> cases() { return List.of(2, 3); }
          @Parameterized.Parameter public int n;
          @Rule public org.junit.rules.Timeout limit = org.junit.rules.Timeout.seconds(1);
          int twice;
          @Before public void setUp() { twice = 2 * n; }
          @Test @GradedTest(points = 2) public void doubles() { assertEquals(twice, Twice.of(n)); }
          @Test @GradedTest(visibility = "hidden") public void negative() { assertEquals("SECRET", -twice, Twice.of(-n)); }
        }
        class Unfinished { @Test public void later() {} }
        """);
    tally.write(
        "course/twice/checks/OlderTest.java",
        """
        public class OlderTest extends junit.framework.TestCase {
          int n;
          @Override protected void setUp() { n = 5; }
          @GradedTest public void testFive() { assertEquals(10, Twice.of(n)); }
          @GradedTest(visibility = "hidden") public void testSix() { assertEquals("SECRET", 12, Twice.of(6)); }
        }
        """);
    tally.write(
        "course/lib/GradedTest.java",
        "import java.lang.annotation.*; @Retention(RetentionPolicy.RUNTIME) public @interface GradedTest { double points() default 1; String visibility() default \"visible\"; }");
    tally.write("work/Twice.java", TinyCourse.WRONG);

    Run made = tally.run("kit", "--exercises", "course", "--out", "kit", "--jobs", 1);

    assertThat(made.status()).as(made.toString()).isZero();
    assertThat(made.err()).contains("Unfinished.later is marked as a test but does not run");
    assertThat(SecretCourse.leaks(SecretCourse.contents(folder.resolve("kit")))).isEmpty();
    JsonNode result =
        tally
            .using(folder.resolve("kit/tally.jar"))
            .run("check", "work", "--json")
            .json()
            .at("/submissions/0/exercises/0");
    assertThat(result.get("checks").findValuesAsText("name"))
        .containsExactly("test five", "doubles [0]", "doubles [1]");
    assertThat(result.get("score").asDouble()).isEqualTo(2);
    assertThat(result.get("maxScore").asDouble()).isEqualTo(5);
  }

  @Test
  @Tag("sweep")
  void mockitoWorksFromLibAndKeepsNothingForTheNextStudent() throws Exception {
    Files.createDirectories(folder.resolve("course/lib"));
    for (String type :
        List.of(
            "org.mockito.Mockito",
            "org.mockito.junit.jupiter.MockitoExtension",
            "net.bytebuddy.ByteBuddy",
            "net.bytebuddy.agent.ByteBuddyAgent",
            "org.objenesis.Objenesis")) {
      Files.copy(jarOf(type), folder.resolve("course/lib/" + type + ".jar"));
    }
    String till =
        "public %s class Till { final Rates rates; public Till(Rates rates) { this.rates = rates; } int unit(String name) { return rates.rate(name); } public int cost(String name, int n) { return %s; } }";
    tally.write("course/till/exercise.json", "{\"title\": \"Till\"}");
    tally.write(
        "course/till/given/Rates.java", "public interface Rates { int rate(String name); }");
    tally.write("course/till/reference/Till.java", till.formatted("", "n * unit(name)"));
    tally.write(
        "course/till/checks/TillTest.java",
        JUPITER
            + """
        import static org.mockito.Mockito.*;
        @org.junit.jupiter.api.extension.ExtendWith(org.mockito.junit.jupiter.MockitoExtension.class)
        class TillTest {
          @org.mockito.Mock Rates rates;
          @Test void mocks() { when(rates.rate("tea")).thenReturn(3); assertEquals(6, new Till(rates).cost("tea", 2)); }
          @Test void spies() { Till till = spy(new Till(name -> 3)); doReturn(5).when(till).unit("tea"); assertEquals(10, till.cost("tea", 2)); }
        }
        class UnfinishedTest {
          @Test void stubs() { when(mock(Rates.class).rate("tea")).thenReturn(new Till(name -> 3).cost("tea", 0)); }
        }
        """);
    tally.write("class/a-breaks-a-stub/Till.java", till.formatted("", "n * n * unit(name) / n"));
    tally.write("class/b-final/Till.java", till.formatted("final", "n * unit(name)"));

    Run run = tally.run("grade", "class", "--exercises", "course", "--json", "--jobs", 1);

    assertThat(run.json().get("submissions"))
        .as(run.toString())
        .extracting(
            student ->
                String.join(" ", student.at("/exercises/0/checks").findValuesAsText("status")))
        .containsExactly("passed passed failed", "passed passed passed");
  }

  @Test
  @Tag("sweep")
  void aCheckThatEndsItsWorkerCostsNoOther() {
    exercise(
        "twice",
        ", \"allowed\": [\"java.util.concurrent.Semaphore\"]",
        """
        import static org.junit.Assert.*; import java.util.*; import org.junit.*; import org.junit.runners.*;
        @org.junit.runner.RunWith(Parameterized.class) public class TwiceTest {
          @Parameterized.Parameters public static List<Integer> cases() { return List.of(1, 2, 3, 4, 5); }
          @Parameterized.Parameter public int n;
          @Test public void doubles() { assertEquals(2 * n, Twice.of(n)); }
        }
        """);
    tally.write(
        "course/twice/checks/StoryTest.java",
        JUPITER
            + """
        import tally.api.*;
        @TestMethodOrder(MethodOrderer.MethodName.class) class StoryTest {
          static int earlier;
          @Test void a() { earlier = Twice.of(1); }
          @Test void b(Inputs inputs) { inputs.forEach(java.util.List.of(2), Call.of(Twice::of)); }
          @Test void c() { assertEquals(2, earlier); }
        }
        """);
    tally.write(
        "work/Twice.java",
        TinyCourse.solution(
            "var kept = new java.util.ArrayList<long[]>(); while (x == 2) kept.add(new long[1 << 22]); if (x == 4) new java.util.concurrent.Semaphore(0).acquireUninterruptibly(); return 2 * x;"));

    Run run = tally.run("check", "work", "--exercises", "course", "--json", "--worker-memory", 288);

    JsonNode checks = run.json().at("/submissions/0/exercises/0/checks");
    assertThat(checks.findValuesAsText("status"))
        .as(run.toString())
        .containsExactly(
            "passed", "failed", "passed", "passed", "failed", "passed", "failed", "passed");
    assertThat(checks.at("/1/message").asText()).contains("memory");
    assertThat(checks.at("/4/message").asText()).contains("memory");
    assertThat(checks.at("/6/message").asText()).contains("waits");
  }

  @Test
  @EnabledOnJre(JRE.JAVA_17)
  void checksThatKillTheGradingThreadAreAnError() {
    exercise(
        "twice",
        "",
        JUPITER
            + """
        class TwiceTest {
          @BeforeAll static void guard() {
            System.setSecurityManager(new SecurityManager() {
              @Override public void checkPermission(java.security.Permission p) { throw new SecurityException(); }
            });
          }
          @Test void five() { assertEquals(10, Twice.of(5)); }
        }
        """);

    Run run = tally.run("verify", "--exercises", "course", "--seeds", 1, "--jobs", 1);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("install a security manager");
  }

  private static Path jarOf(String type) throws ClassNotFoundException, URISyntaxException {
    return Path.of(
        Class.forName(type, false, ForeignSuitesIT.class.getClassLoader())
            .getProtectionDomain()
            .getCodeSource()
            .getLocation()
            .toURI());
  }
}
