package tally.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tally.protocol.job.PreparedExercise;
import tally.protocol.job.Remark;
import tally.protocol.util.UsageException;

/** What tests written for other graders and build tools need, and the settings that allow it. */
class SuiteSettingsTest extends InWorkshop {
  private static final String HALF =
      "public class Half { public static int of(int n) { assert n % 2 == 0; return n / 2; } }";

  @BeforeEach
  void writeReference() throws IOException {
    workshop.reference(HALF);
  }

  private Workshop with(String setting) throws IOException {
    return workshop.file("exercise.json", "{\"title\": \"Sample\", \"" + setting + "\": true}");
  }

  private static List<String> described(PreparedExercise prepared) {
    return prepared.plan().stream()
        .map(
            check ->
                check.name()
                    + " "
                    + (check.points() == null ? "-" : check.points().doubleValue())
                    + " "
                    + check.visibility())
        .toList();
  }

  @Test
  void gradedTestCountsOnlyWhenAskedFor() throws IOException {
    String checks =
        """
        @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
        @interface GradedTest { String name() default "Unnamed test"; double max_score() default 1; String visibility() default "visible"; }
        class SampleTest {
          @Test @GradedTest(name = "Halves four", max_score = 2.5) void a() { Half.of(4); }
          @Test @GradedTest(visibility = "hidden") void b() {}
          @RepeatedTest(value = 2, name = "run") @GradedTest(max_score = 3, visibility = "after_published") void c() {}
          @Test void d() {}
        }
        """;

    PreparedExercise without = workshop.checks(checks);
    assertThat(described(without)).startsWith("a - VISIBLE", "b - VISIBLE");
    assertThat(without.remarks())
        .singleElement()
        .asString()
        .contains("gradingAnnotations", "those that it hides");

    assertThat(described(with("gradingAnnotations").checks(checks)))
        .containsExactly(
            "Halves four 2.5 VISIBLE",
            "b 1.0 HIDDEN",
            "c [1] run 6.0 AFTER_DUE_DATE",
            "c [2] run 6.0 AFTER_DUE_DATE",
            "d 0.0 VISIBLE");
  }

  @Test
  void tagsGivePointsAndAnUntaggedTestIsWorthOne() throws IOException {
    String checks =
        "class SampleTest { @Test @Tag(\"slow\") @Tag(\"points=%s\") void a() { Half.of(4); } @Test void b() {} @Test @Points(4) @Tag(\"points=1\") void c() {} }";

    assertThat(described(with("gradingAnnotations").checks(checks.formatted("9"))))
        .containsExactly("a 9.0 VISIBLE", "b 1.0 VISIBLE", "c 4.0 VISIBLE");
    assertThatThrownBy(() -> workshop.checks(checks.formatted("lots")))
        .hasMessageContaining("\"lots\" points");
  }

  @Test
  void aresMarksBecomeTallysAndTheRestIsRefusedByName() throws IOException {
    PreparedExercise prepared =
        workshop.checks(
            """
        import de.tum.in.test.api.*; import de.tum.in.test.api.jupiter.*;
        @de.tum.in.test.api.jupiter.Hidden @Deadline("2020-01-01 00:00") @WhitelistPath("a") @WhitelistPath("b")
        class SampleTest {
          @PublicTest @StrictTimeout(value = 1, unit = java.util.concurrent.TimeUnit.MICROSECONDS) void a() { Half.of(40_000); }
          @HiddenTest void b() {}
          @Test void c() {}
        }
        """);

    assertThat(described(prepared)).containsExactly("a - VISIBLE", "b - HIDDEN", "c - HIDDEN");
    assertThat(prepared.remarks())
        .map(Remark::text)
        .containsExactly(
            "Ares's @Deadline has no effect in Tally.",
            "Ares's @WhitelistPath has no effect in Tally.");
    assertThat(
            workshop
                .grade(
                    "class Half { static int of(int n) { int h = 0; while (2 * h < n) h++; return h; } }")
                .passed())
        .containsExactly("b", "c");
    assertThatThrownBy(
            () ->
                workshop.checks(
                    "import de.tum.in.test.api.io.IOTester; import static de.tum.in.test.api.util.ReflectionTestUtils.*; class SampleTest {}"))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll("Ares", "io.IOTester", "util.ReflectionTestUtils");
  }

  @Test
  void aresMarksThatChangeNoVerdictAreAcceptedAndNoted() throws IOException {
    PreparedExercise prepared =
        workshop.checks(
            """
            import de.tum.in.test.api.*; import de.tum.in.test.api.localization.*;
            @de.tum.in.test.api.jupiter.Hidden @StrictTimeout(value = 1, unit = java.util.concurrent.TimeUnit.MICROSECONDS) abstract class Base {}
            @MirrorOutput(MirrorOutput.MirrorOutputPolicy.DISABLED) @UseLocale("en") @AllowThreads
            @WhitelistPath(value = {"a", "b**"}, type = PathType.GLOB, level = PathActionLevel.WRITE)
            @ActivateHiddenBefore("2020-01-01 00:00") @WhitelistClass(Base.class) @WhitelistClass(String.class)
            class SampleTest extends Base { @Test void a() { Half.of(40_000); } }
            """);

    assertThat(described(prepared)).containsExactly("a - HIDDEN");
    assertThat(prepared.remarks())
        .map(remark -> remark.text().replaceAll("Ares's @| has no effect in Tally.", ""))
        .containsExactlyInAnyOrder(
            "MirrorOutput",
            "UseLocale",
            "AllowThreads",
            "WhitelistPath",
            "ActivateHiddenBefore",
            "WhitelistClass");
    assertThat(
            workshop
                .grade(
                    "class Half { static int of(int n) { int h = 0; while (2 * h < n) h++; return h; } }")
                .message("a"))
        .contains("Stopped after");
    assertThatThrownBy(
            () ->
                workshop.checks("import de.tum.in.test.api.BlacklistPackage; class SampleTest {}"))
        .hasMessageContaining("\"banned\"");
  }

  @Test
  void tagsChooseTheTestsAndPropertiesReachThemAndTheSolution() throws IOException {
    String spec =
        "{\"title\": \"Sample\", \"tags\": \"%s\", \"systemProperties\": {\"size\": \"8\"}}";
    String checks =
        "class SampleTest { static final int N = Integer.getInteger(\"size\", 2); @Test void a() { assertEquals(4, Half.of(N)); } @Test @Tag(\"bonus\") void b() {} }";
    workshop.file(
        "checks/OldTest.java",
        "public class OldTest { @org.junit.Test @org.junit.experimental.categories.Category(Runnable.class) public void c() {} @org.junit.Test public void d() {} }");

    PreparedExercise prepared =
        workshop
            .file("exercise.json", spec.formatted("!(bonus | java.lang.Runnable)"))
            .checks(checks);

    assertThat(prepared.remarks()).singleElement().asString().contains("leaves out \"b\", \"c\".");
    assertThat(
            workshop
                .grade(
                    "class Half { static int of(int n) { return Integer.parseInt(System.getProperty(\"size\")) / 2; } }")
                .passed())
        .containsExactly("a", "d");
    assertThat(System.getProperty("size")).isNull();
    assertThatThrownBy(() -> workshop.file("exercise.json", spec.formatted("a &")).checks(checks))
        .hasMessageContaining("\"tags\" must be an expression");
  }

  @Test
  void settingsThatChangeNothingAreNoted() throws IOException {
    PreparedExercise prepared =
        workshop
            .file("exercise.json", "{\"title\": \"Sample\", \"tags\": \"!bonsu\"}")
            .file(
                "checks/junit-platform.properties", "junit.jupiter.execution.timeout.default = 1 s")
            .checks("class SampleTest { @Test @Tag(\"bonus\") void a() { Half.of(2); } }");

    assertThat(prepared.remarks())
        .map(Remark::text)
        .satisfiesExactly(
            it -> assertThat(it).contains("leaves out no test"),
            it -> assertThat(it).contains("timeout.default has no effect", "@Timeout"));
  }

  @Test
  void aReferenceThatWritesIsToldThatNoSettingAllowsIt() throws IOException {
    String saves =
        "public class Half { static void of(String path) throws Exception { new java.io.FileWriter(path); new java.io.FileReader(path); } }";

    PreparedExercise prepared =
        with("solutionsReadFiles")
            .reference(saves)
            .checks("class SampleTest { @Test void a() throws Exception { Half.of(\"a.txt\"); } }");

    assertThat(prepared.referenceOutcomes().get(0).message()).contains("never write files");
    assertThat(prepared.remarks())
        .singleElement()
        .asString()
        .contains("never allowed", "Remove the tests");
  }

  @Test
  void aStudentWhoUsesAClassToHandInIsToldToHandItIn() throws IOException {
    String packer = "public class Packer { static Box pack() { return new Box(); } }";
    workshop
        .reference(packer, "public class Box {}")
        .checks("class SampleTest { @Test void a() { Box box = Packer.pack(); } }");

    assertThat(workshop.grade(packer).problems())
        .contains("Hand in Box.java", "cannot find symbol");
  }

  @Test
  void assertionsRunInSolutionsOnlyWhenAskedFor() throws IOException {
    String checks =
        "class SampleTest { @Test void odd() { assertThrows(AssertionError.class, () -> Half.of(3)); } }";

    assertThat(workshop.checks(checks).remarks())
        .singleElement()
        .asString()
        .contains("\"assertions\": true");
    assertThat(workshop.grade(HALF).passed()).isEmpty();

    assertThat(with("assertions").checks(checks).remarks()).isEmpty();
    assertThat(workshop.grade(HALF).passed()).containsExactly("odd");
  }

  @Test
  void disabledTestsRunWhenAskedFor() throws IOException {
    PreparedExercise prepared =
        with("runDisabledTests")
            .file(
                "checks/OldTest.java",
                "@org.junit.Ignore public class OldTest { @org.junit.Test @org.junit.Ignore public void b() {} }")
            .checks("class SampleTest { @Test @Disabled void a() { Half.of(2); } }");

    assertThat(prepared.disabled()).isEmpty();
    assertThat(workshop.grade(HALF).passed()).containsExactly("a", "b");
  }

  @Test
  void junitsPropertiesHoldButTestsStayOnOneThread() throws IOException {
    workshop
        .file(
            "checks/junit-platform.properties",
            """
            junit.jupiter.testinstance.lifecycle.default = per_class
            junit.jupiter.execution.parallel.enabled = true
            junit.jupiter.execution.parallel.mode.default = concurrent
            """)
        .checks(
            "class SampleTest { int n; @BeforeAll void once() { n = 4; } @Test void a() { assertEquals(2, Half.of(n)); assertEquals(\"grading\", Thread.currentThread().getName()); } }");

    assertThat(workshop.grade(HALF).passed()).containsExactly("a");
  }

  @Test
  void aClassThatTestsLoadByNameIsHandedInToo() throws IOException {
    PreparedExercise prepared =
        workshop
            .reference("public class Third {}", "class Helper {}")
            .checks(
                "class SampleTest { @Test void a() throws Exception { Half.of(2); Class.forName(\"Third\"); } }");

    assertThat(prepared.spec().classes()).containsExactly("Half", "Third");
  }

  @Test
  void solutionsReadTheDataFilesAndNoOthers() throws IOException {
    String reader =
        "import java.io.*; import java.nio.file.*; import java.util.*; public class Half { static Object of(Path p) throws Exception { return %s; } }";
    String checks =
        """
        import java.nio.file.*;
        class SampleTest {
          Path data() throws Exception { return Path.of(getClass().getResource("/data/n.txt").toURI()); }
          @Test void own() throws Exception { assertEquals("21", Half.of(data())); Files.writeString(data(), "spoilt"); }
          @Test void again() throws Exception { own(); }
        }
        """;
    workshop.reference(reader.formatted("Files.readString(p)")).file("checks/data/n.txt", "21");
    assertThat(workshop.checks(checks).remarks())
        .singleElement()
        .asString()
        .contains("solutionsReadFiles");

    with("solutionsReadFiles").checks(checks);
    String outside = "p.resolve(\"../../../sample/reference/Half.java\")";
    for (String way :
        List.of(
            "Files.readAllLines(%s).get(0)",
            "new Scanner(%s.toFile()).next()",
            "new BufferedReader(new FileReader(%s.toString())).readLine()",
            "%s.toFile().exists() ? \"21\" : \"\"")) {
      assertThat(workshop.grade(reader.formatted(way.formatted("p"))).passed()).as(way).hasSize(2);
      assertThat(workshop.grade(reader.formatted(way.formatted(outside))).message("own"))
          .as(way)
          .contains("may read only");
    }
    assertThat(
            workshop
                .grade(
                    reader.formatted(
                        "new Scanner(Half.class.getResourceAsStream(\"/data/n.txt\")).next() + Objects.toString(Half.class.getResourceAsStream(\"/tally/api/Call.class\"), \"\")"))
                .passed())
        .hasSize(2);
    assertThat(
            workshop
                .grade(reader.formatted("new FileReader(new File(p.toString()) {})"))
                .message("own"))
        .contains("may read only");
    assertThat(workshop.grade(reader.formatted("Files.writeString(p, \"\")")).message("own"))
        .contains("not allowed");
  }
}
