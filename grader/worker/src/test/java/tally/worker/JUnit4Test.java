package tally.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tally.protocol.job.PlannedCheck;
import tally.protocol.job.PreparedExercise;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.Visibility;

class JUnit4Test extends InWorkshop {
  private static final String IMPORTS =
      "import static org.junit.Assert.*; import java.util.*; import org.junit.*; import org.junit.rules.*; import org.junit.runner.*; import org.junit.runners.*; import tally.api.*;\n";

  private static String twice(String body) {
    return "public class Twice {\n static int calls;\n public static int of(int n) {\n"
        + body
        + "\n} }";
  }

  @BeforeEach
  void writeReference() throws IOException {
    workshop.reference(
        twice("calls++; if (n < 0) throw new IllegalArgumentException(); return 2 * n;"));
  }

  private void old(String name, String source) throws IOException {
    workshop.file("checks/" + name + ".java", IMPORTS + source);
  }

  @Test
  void runsBesideJupiterWithPointsVisibilityAndEachTestOnce() throws IOException {
    old(
        "OldTest",
        """
        public class OldTest {
          @Test @Points(3) public void zero() { assertThat(Twice.of(0), org.hamcrest.Matchers.lessThan(1)); }
          @Test(expected = IllegalArgumentException.class) @Hidden public void negative() { Twice.of(-1); }
          @Test @Ignore public void notYet() {}
          @Test public void assumed() { Assume.assumeTrue(Twice.of(1) == 2); }
        }
        """);
    old("SkippedTest", "@Ignore public class SkippedTest { @Test public void never() {} }");
    old(
        "ThreeTest",
        "public class ThreeTest extends junit.framework.TestCase { int n; protected void setUp() { n = 3; } public void testThree() { assertEquals(6, Twice.of(n)); } public void testFour() { assertEquals(8, Twice.of(4)); } }");
    old(
        "All",
        "@RunWith(Suite.class) @Suite.SuiteClasses({OldTest.class, ThreeTest.class}) public class All {}");
    old(
        "Outer",
        "@RunWith(org.junit.experimental.runners.Enclosed.class) public class Outer { public static class Part { @Test public void five() { assertEquals(10, Twice.of(5)); } } }");
    PreparedExercise prepared =
        workshop.checks(
            "class SampleTest { @Test void modern() { assertEquals(4, Twice.of(2)); } }");

    assertThat(prepared.remarks()).isEmpty();
    assertThat(prepared.plan())
        .map(PlannedCheck::name)
        .containsExactly(
            "modern", "zero", "negative", "assumed", "Part: five", "test four", "test three");
    assertThat(prepared.plan().get(1).points()).isEqualByComparingTo("3");
    assertThat(prepared.plan().get(2).visibility()).isEqualTo(Visibility.HIDDEN);
    assertThat(prepared.disabled()).containsExactly("not yet", "never");
    assertThat(prepared.referenceOutcomes()).allMatch(it -> it.status() == CheckStatus.PASSED);
    Workshop.Graded graded = workshop.grade(twice("return n == 1 || n == 3 ? 0 : 2 * n;"));
    assertThat(graded.passed()).containsExactly("modern", "zero", "Part: five", "test four");
    assertThat(graded.message("negative"))
        .contains("Expected exception", "IllegalArgumentException");
    assertThat(graded.message("test three")).isEqualTo("expected:<6> but was:<0>");
    assertThat(graded.outcomes().get("assumed").status()).isEqualTo(CheckStatus.SKIPPED);
  }

  @Test
  void inheritedAndOverloadedTestsAndOtherRunnersAreFound() throws IOException {
    old(
        "OldTest",
        """
        abstract class Base<T> { @Test public void inherited() { Twice.of(1); } @Test public void replaced() { fail(); } }
        public class OldTest extends Base<String> {
          @Rule public TemporaryFolder folder = new TemporaryFolder();
          @Override public void replaced() {}
          @Test public void doubles() { doubles(2); }
          public void doubles(int n) { assertEquals(2 * n, Twice.of(n)); }
        }
        """);
    old(
        "TheoryTest",
        """
        import org.junit.experimental.theories.*;
        @RunWith(Theories.class) public class TheoryTest {
          @DataPoints public static int[] numbers = {3, 4};
          @Theory public void even(int n) { assertEquals(0, Twice.of(n) % 2); }
          @Test public void plain() {}
        }
        """);
    PreparedExercise prepared = workshop.checks("class SampleTest {}");

    assertThat(prepared.remarks()).isEmpty();
    assertThat(prepared.plan())
        .map(PlannedCheck::name)
        .containsExactly("inherited", "replaced", "doubles", "even", "plain");
    Workshop.Graded graded = workshop.grade(twice("return n;"));
    assertThat(graded.passed()).containsExactly("inherited", "replaced", "plain");
    assertThat(graded.message("even")).contains("3");
  }

  @Test
  void timeoutsAreBudgetsOfSteps() throws IOException {
    old(
        "OldTest",
        """
        public class OldTest {
          @Rule public Timeout all = Timeout.builder().withTimeout(10, java.util.concurrent.TimeUnit.SECONDS).build();
          @Test(timeout = 1, expected = Throwable.class) public void tight() { Twice.of(1_000_000); Twice.of(-1); }
          @Test(timeout = 100) public void ample() { Twice.of(1_000_000); }
          @Test(timeout = 1) public void asleep() throws Exception { Thread.sleep(20); }
        }
        """);
    workshop.file(
        "../lib/Strict.java",
        IMPORTS + "public class Strict { @Rule public Timeout all = Timeout.millis(1); }");
    old(
        "RuledTest",
        "public class RuledTest extends Strict { @Test(timeout = 100) public void ruled() { Twice.of(1_000_000); } @Test public void small() throws Exception { Thread.sleep(20); Twice.of(9); } }");
    workshop.checks("class SampleTest {}");

    Workshop.Graded graded =
        workshop.grade(twice("int s = 0; for (int i = 0; i < n; i++) s += 2; return s;"));

    assertThat(graded.passed()).containsExactly("ample", "asleep", "small");
    assertThat(graded.message("tight")).contains("Stopped after");
    assertThat(graded.message("ruled")).contains("Stopped after");
  }

  @Test
  void aTimeoutCoversWhatJUnitWouldTime() throws IOException {
    String heavy = "Twice.of(1_000_000);";
    old(
        "OwnTest",
        "public class OwnTest { @Before @After public void around() { %s } @Test(timeout = 1) public void own() { Twice.of(1); } }"
            .formatted(heavy));
    old(
        "CallerTest",
        "public class CallerTest { int n; @Test(timeout = 1) public void callee() { Twice.of(n); } @Test public void caller() { n = 1_000_000; callee(); } }");
    old(
        "RuledTest",
        "public class RuledTest { @Rule public Timeout all = Timeout.millis(1); @Before public void before() { %s } @Test(timeout = 1000) public void ruled() {} }"
            .formatted(heavy));
    old(
        "WholeTest",
        "public class WholeTest { @ClassRule public static Timeout all = Timeout.millis(1); @Test(timeout = 1000) public void big() { %s } @Test public void small() { Twice.of(9); } }"
            .formatted(heavy));
    workshop.checks("class SampleTest {}");

    Workshop.Graded graded =
        workshop.grade(twice("int s = 0; for (int i = 0; i < n; i++) s += 2; return s;"));

    assertThat(graded.passed()).containsExactlyInAnyOrder("own", "callee", "caller", "small");
    assertThat(graded.message("ruled")).contains("Stopped after");
    assertThat(graded.message("big")).contains("Stopped after");
  }

  @Test
  void whatRunsAroundOneSetOfParametersCostsNoOther() throws IOException {
    old(
        "CasesTest",
        """
        @RunWith(Parameterized.class) public class CasesTest {
          @Parameterized.Parameters public static Object[] cases() { return new Object[] {1, 2, 3, 4}; }
          @Parameterized.Parameter public int n;
          @Parameterized.BeforeParam public static void before(int n) { Twice.of(n); }
          @Parameterized.AfterParam public static void after(int n) { Twice.of(10 * n); }
          @Test public void runs() {}
        }
        """);
    workshop
        .file("exercise.json", "{\"title\": \"Sample\", \"limits\": {\"steps\": 100000}}")
        .checks("class SampleTest {}");

    Workshop.Graded graded = workshop.grade(twice("while (n == 1) {} return 1 / (n - 30);"));

    assertThat(graded.passed()).containsExactly("runs [1]", "runs [3]");
    assertThat(graded.message("runs [0]")).contains("Stopped after");
    assertThat(graded.message("runs [2]")).contains("afterwards", "by zero");
  }

  @Test
  void casesAreMatchedByPositionWhateverTheirText() throws IOException {
    old(
        "CasesTest",
        """
        @RunWith(Parameterized.class) public class CasesTest {
          @Parameterized.Parameters(name = "{0} gives {1}") public static List<Object[]> cases() {
            return List.of(new Object[] {1, Twice.of(1)}, new Object[] {2, Twice.of(2)});
          }
          @Parameterized.Parameter(0) public int n;
          @Parameterized.Parameter(1) public int twice;
          @Test public void doubles() { assertEquals(2 * n, twice); }
          @Test public void even() { assertEquals(0, twice % 2); }
        }
        """);
    PreparedExercise prepared = workshop.checks("class SampleTest {}");

    assertThat(prepared.plan())
        .map(PlannedCheck::name)
        .containsExactly(
            "doubles [1 gives 2]", "doubles [2 gives 4]", "even [1 gives 2]", "even [2 gives 4]");
    Workshop.Graded graded = workshop.grade(twice("return n == 1 ? 6 : 2 * n;"));
    assertThat(graded.passed())
        .containsExactly("doubles [2 gives 4]", "even [1 gives 2]", "even [2 gives 4]");
    assertThat(graded.message("doubles [1 gives 2]")).contains("this case is: [1 gives 6]");
    assertThat(workshop.grade(twice("return 1 / (n - n);")).outcomes().values())
        .hasSize(4)
        .allMatch(it -> it.message().contains("by zero"));
    assertThat(
            workshop
                .grade(twice("while (true) { int[] a = new int[1 << 20]; }"))
                .outcomes()
                .values())
        .hasSize(4)
        .allMatch(it -> it.message().contains("Stopped after"));
  }

  @Test
  void staticStateIsFreshUnlessTestsAreOrdered() throws IOException {
    old(
        "FreshTest",
        "public class FreshTest { @Test public void first() { Twice.of(1); assertEquals(1, Twice.calls); } @Test public void second() { first(); } }");
    old(
        "StoryTest",
        """
        @FixMethodOrder(MethodSorters.NAME_ASCENDING) public class StoryTest {
          @Test public void b() { Twice.of(1); assertEquals(2, Twice.calls); }
          @Test public void a() { Twice.of(1); assertEquals(1, Twice.calls); }
        }
        """);
    old(
        "BrokenTest",
        "public class BrokenTest { @BeforeClass public static void setUp() { Twice.of(7); } @Test public void x() {} @Test public void y() {} }");
    assertThat(workshop.checks("class SampleTest {}").remarks()).isEmpty();

    Workshop.Graded graded = workshop.grade(twice("calls++; return 1 / (n - 7);"));

    assertThat(graded.passed()).containsExactly("first", "second", "b", "a");
    assertThat(graded.message("y")).contains("by zero", "Twice.java:4");
  }
}
