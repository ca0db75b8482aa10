package tally.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tally.protocol.job.PlannedCheck;
import tally.protocol.job.PreparedExercise;
import tally.protocol.job.Remark;

/** No test is passed over, and no failure around a test is lost, without a word. */
class UnrunTestsTest extends InWorkshop {
  private static final String TWICE =
      "public class Twice { public static int of(int n) { return %s; } }";

  @BeforeEach
  void writeReference() throws IOException {
    workshop.reference(TWICE.formatted("2 * n"));
  }

  @Test
  void everyMarkedMethodThatDoesNotRunIsNamedWithItsReason() throws IOException {
    PreparedExercise prepared =
        workshop
            .file(
                "checks/OldTest.java",
                "public class OldTest { @org.junit.Test public void sound() {} @org.junit.Before void setUp() {} }")
            .file(
                "checks/OlderTest.java",
                "public class OlderTest extends junit.framework.TestCase { public void testRuns() {} void testShy() {} @org.junit.Test public void misnamed() {} }")
            .checks(
                """
            abstract class Contract { @Test void inherited() {} @Test void replaced() {} }
            abstract class Orphan { @Test void unused() {} }
            class ShyTest { @org.junit.Test public void old() {} }
            class SampleTest extends Contract {
              @Test @Override void replaced() { Twice.of(1); }
              @Test private void secret() {}
              @Test static void fixed() {}
              @Test int valued() { return 1; }
              @Points(2) void unmarked() {}
              @TestFactory List<DynamicTest> barren() { return List.of(); }
              class Inner { @Test void forgotten() {} }
            }
            """);

    assertThat(prepared.plan())
        .map(PlannedCheck::name)
        .containsExactlyInAnyOrder("inherited", "replaced", "test runs");
    assertThat(prepared.remarks()).allMatch(remark -> remark.kind() == Remark.Kind.UNRUN);
    assertThat(prepared.remarks())
        .map(remark -> remark.text().replace(" is marked as a test but does not run", ""))
        .containsExactlyInAnyOrder(
            "OldTest.sound: JUnit 4 refuses its class. Invalid test class 'OldTest': 1. Method setUp() should be public",
            "OlderTest.testShy: JUnit 3 and 4 need both the method and its class to be public.",
            "OlderTest.misnamed: in a subclass of TestCase, only methods whose names start with \"test\" run.",
            "Orphan.unused: its class is abstract, and no test class inherits it unchanged.",
            "ShyTest.old: JUnit 3 and 4 need both the method and its class to be public.",
            "SampleTest.secret: it is private.",
            "SampleTest.fixed: it is static.",
            "SampleTest.valued: it must return void.",
            "SampleTest.unmarked: JUnit finds no test in it. Tally runs the tests of JUnit Jupiter, JUnit 4 and JUnit 3.",
            "SampleTest.Inner.forgotten: its class is an inner class without @Nested.",
            "\"barren\": it has no cases.");
  }

  @Test
  void failuresOutsideTheTestsAreTheAuthorsWhenTheReferenceHasThem() throws IOException {
    PreparedExercise prepared =
        workshop.checks(
            """
        class SampleTest {
          static Stream<Integer> cases() { return Stream.of("1", "2", "3x", "4").map(Integer::parseInt); }
          @ParameterizedTest @MethodSource("cases") void doubles(int n) { assertEquals(2 * n, Twice.of(n)); }
          @AfterAll static void last() { assertEquals(0, Twice.of(1)); }
        }
        """);

    assertThat(prepared.remarks()).allMatch(Remark::failsVerification).hasSize(2);
    assertThat(prepared.remarks().get(0).text()).contains("doubles", "after 2", "3x");
    assertThat(prepared.remarks().get(1).text())
        .contains("SampleTest", "@AfterAll", "expected: <0>");
    assertThat(workshop.grade(TWICE.formatted("2 * n")).passed()).hasSize(2);
  }

  @Test
  void aTimeLimitOnAnotherThreadIsNoted() throws IOException {
    PreparedExercise prepared =
        workshop.checks(
            """
        import java.util.concurrent.*;
        class SampleTest {
          @Test void limited() throws Exception {
            FutureTask<Integer> task = new FutureTask<>(() -> Twice.of(1));
            new Thread(task).start();
            assertEquals(2, task.get(1, TimeUnit.HOURS));
          }
        }
        """);

    assertThat(prepared.remarks()).singleElement().asString().contains("NOTE", "other threads");
  }

  @Test
  void aSolutionThatFailsOnlyInAfterAllLosesPoints() throws IOException {
    workshop.checks(
        """
        class SampleTest {
          @Test void positive() { assertEquals(2, Twice.of(1)); }
          @AfterAll static void last() { assertEquals(-2, Twice.of(-1)); }
        }
        class OtherTest { @Test void zero() { assertEquals(0, Twice.of(0)); } }
        """);

    Workshop.Graded graded = workshop.grade(TWICE.formatted("2 * Math.abs(n)"));

    assertThat(graded.passed()).containsExactly("zero");
    assertThat(graded.message("positive")).contains("afterwards", "expected: <-2>");
  }
}
