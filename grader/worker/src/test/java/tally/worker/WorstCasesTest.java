package tally.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tally.protocol.job.Outcome;
import tally.protocol.outcome.CheckStatus;

/**
 * Grades solutions that are slow only in the worst case, on inputs that Tally finds itself. The
 * figures in docs/inputs.md come from this test, with the property {@code worstCase.seeds} or the
 * environment variable WORST_CASE_SEEDS set to 20.
 */
@Tag("sweep")
class WorstCasesTest {
  private static final String LETTERS =
      """
      static String letters(Random random, int n) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < n; i++) text.append((char) ('a' + random.nextInt(26)));
        return text.toString();
      }
      """;

  /** A slow solution is costly to grade, and its hard inputs hardly depend on the seed. */
  private static final List<String> SEEDS_OF_SLOW = List.of("seed0", "seed1", "seed2");

  private final Map<String, Integer> surprises = new TreeMap<>();

  @TempDir private Path folder;

  /** One solution on one seed. */
  private record Graded(String name, boolean isSlow, Outcome outcome) {
    boolean failed() {
      return outcome.status() != CheckStatus.PASSED;
    }

    String surprise() {
      if (isSlow) {
        return failed() ? "" : "was missed";
      }
      return failed()
          ? "is right, and failed: " + outcome.message()
          : String.join(" ", outcome.doubts());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"development", "held-out"})
  void slowSolutionsFailAndRightOnesPass(String set) throws Exception {
    int seeds = Integer.parseInt(setting("worstCase.seeds", "WORST_CASE_SEEDS", "1"));
    List<Graded> all = grade(set, setting("worstCase.problems", "WORST_CASES", ".*"), seeds);
    all.stream()
        .filter(it -> !it.surprise().isEmpty())
        .forEach(it -> surprises.merge(it.name + " " + it.surprise(), 1, Integer::sum));
    surprises.forEach((surprise, times) -> System.out.println("  " + times + " x " + surprise));
    long slow = count(all, Graded::isSlow);
    long caught = count(all, it -> it.isSlow && it.failed());
    long unfair = count(all, it -> !it.isSlow && it.failed());
    System.out.printf(
        "%s: %d of %d gradings of slow solutions failed, and %d of %d of right ones%n",
        set, caught, slow, unfair, all.size() - slow);

    assertThat(unfair).isZero();
    assertThat((double) caught).isGreaterThanOrEqualTo(0.9 * slow);
  }

  private static String setting(String property, String variable, String usual) {
    return System.getProperty(property, System.getenv().getOrDefault(variable, usual));
  }

  private static long count(List<Graded> all, Predicate<Graded> test) {
    return all.stream().filter(test).count();
  }

  private List<Graded> grade(String set, String names, int seeds)
      throws IOException, URISyntaxException {
    List<Graded> all = new ArrayList<>();
    Path root = Path.of(getClass().getResource("/worst-cases/" + set).toURI());
    try (Stream<Path> files = Files.list(root)) {
      for (Path file : files.sorted().toList()) {
        OrderProblem problem = OrderProblem.read(file);
        if ((set + "/" + problem.name()).matches(names)) {
          all.addAll(grade(problem, seeds));
        }
      }
    }
    return all;
  }

  private List<Graded> grade(OrderProblem problem, int seeds) throws IOException {
    List<Graded> all = new ArrayList<>();
    try (Workshop workshop = new Workshop(folder.resolve(problem.name()))) {
      workshop.reference(problem.solutions().get(0).source()).checks(checks(problem, seeds));
      for (OrderProblem.Solution solution : problem.solutions()) {
        String name = problem.name() + "/" + solution.name();
        boolean isSlow = solution.order().exceeds(problem.bound());
        // A single seed is the quick run, which takes the labels on trust.
        boolean isProved = isSlow && seeds > 1;
        Predicate<String> isWanted =
            check -> check.equals("plain") ? isProved : !isSlow || SEEDS_OF_SLOW.contains(check);
        Workshop.Graded graded = workshop.gradeOn(isWanted, solution.source());
        assertThat(graded.outcomes()).as(name + graded.problems()).containsKey("seed0");
        if (isProved && !graded.passed().contains("plain")) {
          surprises.put(name + " is left out: it is slow on random inputs too", 1);
          continue;
        }
        graded.outcomes().remove("plain");
        for (Outcome outcome : graded.outcomes().values()) {
          // A wrong answer would say nothing about the search for a slow input.
          assertThat(String.valueOf(outcome.message()))
              .as(name)
              .doesNotContain("answers are right");
          all.add(new Graded(name, isSlow, outcome));
        }
      }
    }
    return all;
  }

  /** Each test method has a seed of its own. */
  private static String checks(OrderProblem problem, int seeds) {
    String input = OrderProblem.field(problem.header(), "input");
    String lambda = OrderProblem.field(problem.header(), "shaped");
    String operations = OrderProblem.field(problem.header(), "operations");
    String plain =
        lambda.isEmpty()
            ? operations
            : "Generator.<%s>of(\"random\", (random, n) -> %s)".formatted(input, lambda);
    String shaped =
        plain.isEmpty() ? OrderProblem.field(problem.header(), "generator") : plain + ".shaped()";
    String test =
        "@Test @DisplayName(\"%%s\") void %%1$s(Ladder ladder) { ladder.sizes(%s).climb(%%s%s(Metric.STEPS, new Growth(%s, %d, 0)); }\n"
            .formatted(
                OrderProblem.field(problem.header(), "sizes"),
                operations.isEmpty()
                    ? ", Call.of(a -> Solution.solve(a))).assertComplexity"
                    : ").assertAmortised",
                problem.bound().exponent(),
                problem.bound().logs());
    StringBuilder tests =
        new StringBuilder(
            test.formatted("plain", plain.isEmpty() ? shaped + ".only(\"random\")" : plain));
    for (int seed = 0; seed < seeds; seed++) {
      tests.append(test.formatted("seed" + seed, shaped));
    }
    return "class SampleTest {\n" + tests + LETTERS + "}";
  }
}
