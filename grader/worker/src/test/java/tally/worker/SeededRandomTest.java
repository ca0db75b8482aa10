package tally.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tally.protocol.job.Outcome;

/** A test's own random inputs are the same for every student, and differ from case to case. */
class SeededRandomTest extends InWorkshop {
  private static final String ECHO = "class Echo { %s static void of(Object input) { %s } }";
  private static final String PRINT = "System.out.print(input);";
  private static final String IMPORTS =
      "import java.security.*; import java.util.concurrent.*; import java.util.random.*;";
  private static final List<String> DRAWS =
      List.of(
          "new Random().nextLong()",
          "new Random() {}.nextLong()",
          "Math.random()",
          "StrictMath.random()",
          "new SplittableRandom().nextLong()",
          "new SecureRandom().nextLong()",
          "SecureRandom.getInstanceStrong().nextLong()",
          "Arrays.toString(SecureRandom.getInstance(\"SHA1PRNG\").generateSeed(8))",
          "RandomGenerator.getDefault().nextLong()",
          "RandomGenerator.of(\"Random\").nextLong()",
          "UUID.randomUUID()",
          "ThreadLocalRandom.current().nextLong(5, Long.MAX_VALUE)",
          "ThreadLocalRandom.current().ints(3).boxed().toList()",
          "new java.math.BigInteger(64, ThreadLocalRandom.current())",
          "first(ThreadLocalRandom.current()::nextLong)",
          "first(ThreadLocalRandom::current).nextLong()",
          "first(Math::random)",
          "first(UUID::randomUUID)",
          "first(Random::new).nextLong()",
          "shuffled(items -> Collections.shuffle(items))",
          "shuffled(Collections::shuffle)");

  @Test
  void everySourceOfChanceIsPinned() throws IOException {
    String tests =
        IntStream.range(0, DRAWS.size())
            .mapToObj(
                i ->
                    "@RepeatedTest(2) void draws%d() throws Exception { Echo.of(%s); }\n"
                        .formatted(i, DRAWS.get(i)))
            .collect(Collectors.joining());
    assertFairDraws(
        2 * DRAWS.size(),
        tests
            + """
            static <T> T first(java.util.function.Supplier<T> source) { return source.get(); }
            static List<Integer> shuffled(java.util.function.Consumer<List<Integer>> shuffle) {
              List<Integer> items = new ArrayList<>(IntStream.range(0, 20).boxed().toList());
              shuffle.accept(items);
              return items;
            }
            """);
  }

  @Test
  void casesMadeBetweenTestsDiffer() throws IOException {
    assertFairDraws(
        14,
        """
        static final UUID SHARED = UUID.randomUUID();
        final UUID own = UUID.randomUUID();
        static LongStream lazy() { return new Random().longs(4); }
        @ParameterizedTest @MethodSource void lazy(long n) { Echo.of(n); }
        @TestFactory Stream<DynamicTest> dynamic() {
          return lazy().mapToObj(n -> DynamicTest.dynamicTest("case", () -> Echo.of(n)));
        }
        @RepeatedTest(4) void repeated() { assertNotEquals(SHARED, own); Echo.of(own); }
        @Test void one() { Echo.of(own); }
        @Test void another() { Echo.of(own); }
        """);
  }

  @Test
  void generatorInAFieldVariesByTestUntilItIsSeeded() throws IOException {
    assertFairDraws(
        3,
        """
        final Random random = new Random();
        @RepeatedTest(3) void draws() {
          Echo.of(random.nextLong());
          random.setSeed(7);
          assertEquals(new Random(7).nextInt(), random.nextInt());
        }
        """);
  }

  @Test
  void seededGeneratorThatTestsShareGivesEveryStudentTheSameInputs() throws IOException {
    assertFairDraws(
        2,
        """
        static final Random RANDOM = new Random(42);
        @Test void one() { Echo.of(RANDOM.nextLong()); }
        @Test void another() { Echo.of(RANDOM.nextDouble()); }
        """);
  }

  @Test
  void solutionMayTakeAThreadLocalRandom() throws IOException {
    String die =
        """
        class Die {
          static int roll(java.util.concurrent.ThreadLocalRandom random) { return random.nextInt(1, 7); }
        }
        """;
    workshop
        .reference(die)
        .checks(
            IMPORTS
                + """
                class SampleTest {
                  @Test void rolls() { assertTrue(Die.roll(ThreadLocalRandom.current()) > 0); }
                }
                """);
    assertThat(workshop.grade(die).passed()).containsExactly("rolls");
  }

  /** The second student has static state and draws numbers too. Neither may move the inputs. */
  private void assertFairDraws(int cases, String members) throws IOException {
    workshop
        .reference(ECHO.formatted("", ""))
        .checks(IMPORTS + "class SampleTest {" + members + "}");
    Workshop.Graded plain = workshop.grade(ECHO.formatted("", PRINT));
    Workshop.Graded stateful =
        workshop.grade(ECHO.formatted("static double sum;", PRINT + "sum += Math.random();"));

    List<String> drawn = plain.outcomes().values().stream().map(Outcome::output).toList();
    assertThat(plain.passed()).as("%s", plain).hasSize(cases);
    assertThat(drawn).doesNotHaveDuplicates();
    assertThat(stateful.outcomes().values()).map(Outcome::output).isEqualTo(drawn);
  }
}
