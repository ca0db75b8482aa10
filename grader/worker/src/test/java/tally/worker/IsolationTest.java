package tally.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import tally.protocol.job.PlannedCheck;
import tally.protocol.job.PreparedExercise;
import tally.protocol.job.Remark;

/** A solution's outcomes depend on that solution alone. */
class IsolationTest extends InWorkshop {
  private static final String COUNTER =
      "public class Counter { %s private int n; public void add() { n++; } public int get() { return n; } }";
  private static final String UNUSED = "static boolean debug;";
  private static final String MAX =
      "public class Stats { %s public static int max(int[] a) { int m = a[0]; for (int i = 0; i < a.length; i++) { m = Math.max(m, a[i]); %s } return m; } }";
  private static final String RIGHT = MAX.formatted("", "");
  private static final String SPOILING = MAX.formatted("", "a[i] = 0;");

  @Test
  void testsThatBuildOnEachOtherRunTogetherForEveryone() throws IOException {
    PreparedExercise prepared =
        workshop
            .reference(COUNTER.formatted(""))
            .checks(
                """
        class SampleTest {
          static Counter c;
          @BeforeAll static void make() { c = new Counter(); }
          @Test void one() { c.add(); assertEquals(1, c.get()); }
          @Test void two() { c.add(); assertEquals(2, c.get()); }
        }
        @TestInstance(TestInstance.Lifecycle.PER_CLASS) class CollectingTest {
          final List<Counter> made = new ArrayList<>();
          @Test void collects() { made.add(new Counter()); }
          @Test void emptyWhenAlone() { made.forEach(c -> assertEquals(0, c.get())); }
        }
        class UnrelatedTest { @Test void a() {} @Test void b() {} }
        """);

    assertThat(prepared.plan().stream().map(PlannedCheck::unit).distinct()).hasSize(4);
    assertThat(prepared.remarks())
        .map(Remark::text)
        .anyMatch(text -> text.contains("SampleTest build on each other"));
    assertThat(workshop.grade(COUNTER.formatted("")).passed()).hasSize(6);
    assertThat(workshop.grade(COUNTER.formatted(UNUSED)).passed()).hasSize(6);
    assertThat(workshop.grade(COUNTER.formatted("{ n = 5; }")).passed())
        .containsExactlyInAnyOrder("collects", "a", "b");
  }

  @Test
  void plainTestsStartAfreshThoughTheyShareALaunch() throws IOException {
    workshop
        .reference(RIGHT)
        .checks(
            """
        class SampleTest {
          void findsNoTrace() {
            assertNull(System.setProperty("left", "behind"));
            System.out.print("once");
            assertSame(getClass().getClassLoader(), Thread.currentThread().getContextClassLoader());
            Thread.currentThread().setContextClassLoader(null);
            assertEquals(2, Stats.max(new int[] {1, 2}));
          }
          @Test void zebra() { findsNoTrace(); }
          @Test void stops() { Stats.max(new int[] {7}); }
          @Test void apple() { findsNoTrace(); }
          @Test void mango() { findsNoTrace(); }
        }
        """);
    String stopping = "while (m == 7) {}";

    // Static state gives each test a loader and a launch of its own.
    Workshop.Graded apart = workshop.grade(MAX.formatted(UNUSED, stopping));
    Workshop.Graded together = workshop.grade(MAX.formatted("", stopping));

    assertThat(together.passed()).containsExactlyInAnyOrder("zebra", "apple", "mango");
    assertThat(together.outcomes()).isEqualTo(apart.outcomes());
  }

  @Test
  void testsThatOnlyShareAConstantStillRunAlone() throws IOException {
    PreparedExercise prepared =
        workshop
            .reference(COUNTER.formatted(""))
            .checks(
                """
        class Made { static final List<Counter> ALL = List.of(new Counter()); }
        class SampleTest {
          @Test void one() { assertEquals(0, Made.ALL.get(0).get()); }
          @Test void two() { assertEquals(1, Made.ALL.size()); }
        }
        """);

    assertThat(prepared.plan().stream().map(PlannedCheck::unit).distinct()).hasSize(2);
    assertThat(prepared.remarks()).isEmpty();
  }

  @Test
  void testsThatRelyOnJunitsOrderOrOnOtherClassesStillPass() throws IOException {
    String counter = "public class Counter { static int n; static int next() { return ++n; } }";
    workshop
        .reference(counter)
        .checks(
            """
        class SampleTest {
          @Test void b() { assertEquals(2, Counter.next()); }
          @Test void a() { assertEquals(1, Counter.next()); }
        }
        """);
    assertThat(workshop.grade(counter).passed()).containsExactly("b", "a");

    workshop.checks(
        """
        class FirstTest { @Test void a() { assertEquals(1, Counter.next()); } }
        class SampleTest { @Test void b() { assertEquals(2, Counter.next()); } }
        """);
    assertThat(workshop.grade(counter).passed()).containsExactly("a", "b");
  }

  @Test
  void dataInTheChecksOrTheLibraryIsFreshForEachTest() throws IOException {
    workshop
        .reference(RIGHT)
        .file(
            "../lib/Data.java",
            "public class Data { public static int[] sample() { return Deep.ROWS.get(0); } }")
        .file(
            "../lib/Deep.java",
            "class Deep { static final java.util.List<int[]> ROWS = java.util.List.of(new int[] {3, 1}); }")
        .checks(
            """
            class SampleTest {
              @Test void one() { assertEquals(3, Stats.max(Data.sample())); }
              @Test void two() { assertEquals(3, Stats.max(Data.sample())); }
            }
            """);
    assertThat(workshop.grade(SPOILING).passed()).hasSize(2);
    assertThat(workshop.grade(RIGHT).passed()).hasSize(2);

    workshop.checks(
        """
        class SampleTest {
          enum Sample { SMALL(3, 1); final int[] items; Sample(int... items) { this.items = items; } }
          @Test void one() { assertEquals(3, Stats.max(Sample.SMALL.items)); }
          @Test void two() { assertEquals(3, Stats.max(Sample.SMALL.items)); }
        }
        """);
    assertThat(workshop.grade(SPOILING).passed()).hasSize(2);
    assertThat(workshop.grade(MAX.formatted(UNUSED, "a[i] = 0;")).passed()).hasSize(2);
  }

  @Test
  void settingsOfTheJvmLastForOneTest() throws IOException {
    String probe =
        """
        public class Stats {
          public static int max(int[] a) throws Exception {
            %s
            System.out.print(System.identityHashCode(Boolean.TRUE) + " " + System.in.read());
            System.in.close();
            String text = new String(new char[] {'z', 'q', '7', 'x'});
            System.out.print(text.intern() == text);
            return 0;
          }
        }
        """;
    workshop
        .reference(RIGHT)
        .checks(
            """
        class SampleTest {
          void run() throws Exception { assertNull(System.setProperty("sample.left", "x")); Stats.max(new int[1]); }
          @Test void one() throws Exception { run(); }
          @Test void two() throws Exception { run(); }
        }
        """);

    Workshop.Graded first = workshop.grade(probe.formatted(""));
    workshop.grade(
        probe.formatted("new Object().hashCode(); new java.util.logging.Level(\"MINE\", 3) {};"));
    Workshop.Graded again = workshop.grade(probe.formatted(""));

    assertThat(first.passed()).hasSize(2);
    assertThat(again).isEqualTo(first);
    assertThat(first.outcomes().get("two").output())
        .isEqualTo(first.outcomes().get("one").output());
    assertThat(
            workshop
                .grade(probe.formatted("java.util.logging.Level.parse(\"MINE\");"))
                .message("one"))
        .contains("Bad level");
  }

  @Test
  @Tag("jdk25")
  @EnabledForJreRange(minVersion = 25)
  void readlnReadsEachTestsOwnInput() throws IOException {
    String twice = "public class Twice { static int read() { return 2 * Integer.parseInt(%s); } }";
    workshop
        .reference(twice.formatted("IO.readln()"))
        .checks(
            """
        class SampleTest {
          void typing(String text) { System.setIn(new java.io.ByteArrayInputStream(text.getBytes())); }
          @Test void lines() { typing("4\\r\\n5\\n6\\n"); assertEquals(8, Twice.read()); assertEquals(10, Twice.read()); }
          @Test void unended() { typing("7"); assertEquals(14, Twice.read()); assertNull(IO.readln()); }
        }
        """);

    assertThat(workshop.grade(twice.formatted("IO.readln()")).passed()).hasSize(2);
    Workshop.Graded prompting = workshop.grade(twice.formatted("IO.readln(\"n? \")"));
    assertThat(prompting.passed()).hasSize(2);
    assertThat(prompting.outcomes().get("unended").output()).isEqualTo("n? ");
  }

  @Test
  void aLibrarysRandomNumbersAreTheSameForEveryone() throws IOException {
    workshop
        .reference(RIGHT)
        .file(
            "../lib/Dice.java",
            "public class Dice { public static final long ROLL = new java.util.Random().nextLong(); }")
        .checks(
            "class SampleTest { @Test void one() { System.out.print(Dice.ROLL); Stats.max(new int[1]); } }");

    assertThat(workshop.grade(MAX.formatted(UNUSED, "")).outcomes().get("one").output())
        .isNotEmpty()
        .isEqualTo(workshop.grade(RIGHT).outcomes().get("one").output());
  }
}
