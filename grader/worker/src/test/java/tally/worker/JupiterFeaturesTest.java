package tally.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import tally.protocol.job.PreparedExercise;
import tally.protocol.outcome.CheckKind;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.Visibility;
import tally.protocol.util.UsageException;

class JupiterFeaturesTest extends InWorkshop {
  private static String twice(String body) {
    return "public class Twice {\n static int calls;\n public static int of(int n) {\n"
        + body
        + "\n} }";
  }

  @org.junit.jupiter.api.BeforeEach
  void writeReference() throws IOException {
    workshop.reference(twice("return 2 * n;"));
  }

  @Test
  void planListsEveryCaseInSourceOrder() throws IOException {
    PreparedExercise prepared =
        workshop
            .file("checks/cases.csv", "1,2\n2,4\n")
            .checks(
                """
                class SampleTest {
                  @Test @DisplayName("same") void z() { assertEquals(0, Twice.of(0)); }
                  @Test @DisplayName("same") @Hidden void a() { assertEquals(2, Twice.of(1)); }
                  @ParameterizedTest @CsvFileSource(resources = "/cases.csv") void fromFile(int n, int twice) { assertEquals(twice, Twice.of(n)); }
                  @TestFactory Stream<DynamicTest> made() { return Stream.of(DynamicTest.dynamicTest("one", () -> {})); }
                  @Test @Disabled void notYet() {}
                  @Nested @DisplayName("inner") @Cost class Inner { @Test void deep() {} }
                }
                """);
    assertThat(prepared.plan())
        .extracting(check -> check.name().replaceAll("] .*", "]"))
        .containsExactly(
            "same", "same", "from file [1]", "from file [2]", "made [1]", "inner: deep");
    assertThat(prepared.plan().get(1).visibility()).isEqualTo(Visibility.HIDDEN);
    assertThat(prepared.plan().get(5).kind()).isEqualTo(CheckKind.COST);
    assertThat(prepared.disabled()).containsExactly("not yet");
    assertThat(workshop.grade(twice("return n == 2 ? 0 : 2 * n;")).passed())
        .anyMatch(name -> name.startsWith("from file [1]"))
        .noneMatch(name -> name.startsWith("from file [2]"));
  }

  @Test
  void abortedTestsAndBrokenSetUpEarnNothing() throws IOException {
    workshop.checks(
        """
        class SampleTest {
          @Test void assumed() { Assumptions.assumeTrue(Twice.of(1) == 2); }
          @TestFactory Stream<DynamicTest> made() { return IntStream.range(0, Twice.of(1)).mapToObj(i -> DynamicTest.dynamicTest("t", () -> {})); }
          @TestFactory List<DynamicTest> thrown() { Twice.of(5); return List.of(DynamicTest.dynamicTest("t", () -> {})); }
          @Nested class Prepared { @BeforeAll static void setUp() { Twice.of(5); } @Test void runs() {} }
          @Nested class Built { int x = Twice.of(6); @Test void runs() {} }
        }
        """);
    Workshop.Graded graded =
        workshop.grade(
            twice(
                "while (n == 6) {} if (n == 5) throw new IllegalStateException(\"five\"); return"
                    + " 1;"));
    assertThat(graded.outcomes()).hasSize(6);
    assertThat(graded.passed()).containsExactly("made [1] t");
    assertThat(graded.outcomes().get("assumed").status()).isEqualTo(CheckStatus.SKIPPED);
    assertThat(graded.message("Prepared: runs"))
        .contains("IllegalStateException: five", "Twice.java:4");
    assertThat(graded.message("Built: runs")).contains("Stopped after", "Twice.java:4");
  }

  @Test
  void timeoutsAreBudgetsOfSteps() throws IOException {
    workshop.checks(
        """
        class SampleTest {
          @Test @Timeout(value = 1, unit = java.util.concurrent.TimeUnit.MILLISECONDS) void annotated() { Twice.of(1_000_000); }
          @Test void asserted() { assertTimeoutPreemptively(java.time.Duration.ofMillis(1), () -> Twice.of(1_000_000)); }
          @Test void ample() { assertTimeout(java.time.Duration.ofMillis(100), () -> { Twice.of(1_000_000); }); }
          @Test void unlimited() { Twice.of(1_000_000); }
        }
        """);
    assertThat(
            workshop
                .grade(twice("int s = 0; for (int i = 0; i < n; i++) s += 2; return s;"))
                .passed())
        .containsExactly("ample", "unlimited");
  }

  @Test
  void aTimeoutCoversWhatJUnitWouldTime() throws IOException {
    workshop.checks(
        """
        import java.time.Duration;
        import org.junit.jupiter.api.function.Executable;
        @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
        @Timeout(value = 1, unit = java.util.concurrent.TimeUnit.MILLISECONDS) @interface Quick {}
        class SampleTest extends Assertions {
          static final Executable HEAVY = () -> Twice.of(1_000_000);
          @Test void inherited() { assertTimeout(Duration.ofMillis(1), HEAVY); }
          @Test void referred() { ((java.util.function.BiConsumer<Duration, Executable>) Assertions::assertTimeout).accept(Duration.ofMillis(1), HEAVY); }
          @Test @Quick void outer() { assertTimeout(Duration.ofMinutes(1), HEAVY); }
          @Nested @Quick class Whole {
            @BeforeEach @AfterEach void around() { Twice.of(1_000_000); }
            @Test void light() { Twice.of(1); }
            @Test void heavy() { Twice.of(1_000_000); }
            @TestFactory DynamicTest made() { return DynamicTest.dynamicTest("later", HEAVY); }
          }
          @Nested class SetUp { @BeforeEach @Timeout(value = 1, unit = java.util.concurrent.TimeUnit.MILLISECONDS) void before() { Twice.of(1_000_000); } @Test void runs() {} }
        }
        """);

    Workshop.Graded graded =
        workshop.grade(twice("int s = 0; for (int i = 0; i < n; i++) s += 2; return s;"));

    assertThat(graded.outcomes()).hasSize(7);
    assertThat(graded.passed()).containsExactly("Whole: light", "Whole: made [1] later");
  }

  @Test
  void whatTheReferenceDoesNotRunIsNamedAndWorthNothing() throws IOException {
    PreparedExercise prepared =
        workshop.checks(
            """
            @ParameterizedClass(name = "[{index}] n = {0}") @ValueSource(ints = {0, 3}) class SampleTest {
              @Parameter int n;
              @Test void positive() { Assumptions.assumeTrue(n > 0); Twice.of(n); }
              @Test void never() { Assumptions.abort("On Windows only"); }
            }
            """);

    assertThat(prepared.plan())
        .singleElement()
        .matches(check -> check.name().equals("positive [2] n = 3"));
    assertThat(prepared.remarks())
        .map(remark -> remark.kind() + " " + remark.text())
        .satisfiesExactly(
            it -> assertThat(it).contains("NOTE", "1 of the 2 cases of \"positive\""),
            it ->
                assertThat(it)
                    .contains("WARNING", "\"never\" is worth nothing", "On Windows only"));
  }

  @Test
  void staticStateIsFreshUnlessTestsAreOrdered() throws IOException {
    String counting = twice("return ++calls;");
    workshop
        .reference(counting)
        .checks(
            """
            class SampleTest {
              @Test void first() { assertEquals(1, Twice.of(0)); }
              @Test void second() { assertEquals(1, Twice.of(0)); }
              @Nested @TestMethodOrder(MethodOrderer.OrderAnnotation.class) class Story {
                @Test @Order(2) void later() { assertEquals(2, Twice.of(0)); }
                @Test @Order(1) void sooner() { assertEquals(1, Twice.of(0)); }
              }
            }
            """);
    assertThat(workshop.grade(counting).passed()).hasSize(4);
  }

  @Test
  void exceptionsAreToldByTheStudentsOwnFrames() throws IOException {
    workshop.checks(
        "class SampleTest { @Test void a() { Twice.of(50); } @Test void b() { Twice.of(50); } }");
    assertThat(workshop.grade(twice("return n == 0 ? 1 / n :\n of(n - 1);")).message("a"))
        .isEqualTo(
            "Your code threw ArithmeticException: / by zero\n"
                + "  at Twice.java:4 in of\n"
                + "  at Twice.java:5 in of (50 times)");
    assertThat(
            workshop
                .grade(
                    twice(
                        "throw new RuntimeException() { public String getMessage() { while (true)"
                            + " {} } };"))
                .message("a"))
        .contains("could not be read");
    Workshop.Graded broken =
        workshop.grade(
            "public class Twice { static final int X = 1 / of(0); static int of(int n) { return n;"
                + " } }");
    assertThat(broken.message("b"))
        .contains("static fields", "by zero")
        .isEqualTo(broken.message("a"));
  }

  @Test
  void faultsOfTheExerciseAreTheAuthors() {
    assertThatThrownBy(
            () -> workshop.checks("class SampleTest { @Test void a() { Twice.thrice(); } }"))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("SampleTest.java:1: cannot find symbol");
    assertThatThrownBy(() -> workshop.checks("class SampleTest { void a() { Twice.of(1); } }"))
        .hasMessageContaining("no JUnit test");
  }
}
