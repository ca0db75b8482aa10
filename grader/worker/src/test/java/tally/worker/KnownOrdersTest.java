package tally.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tally.protocol.job.Outcome;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.Complexity;
import tally.worker.growth.Rate;

/**
 * Grades solutions of known order with {@code assertComplexity}. The figures in docs/cost-checks.md
 * come from this test, with the environment variable ORDER_SEEDS set to 20.
 */
class KnownOrdersTest {
  @TempDir private Path folder;

  /** One solution on one seed. */
  private record Graded(String name, Rate order, Rate bound, Outcome outcome) {
    boolean isTooSlow() {
      return order.exceeds(bound);
    }

    boolean failed() {
      return outcome.status() != CheckStatus.PASSED;
    }

    Complexity named() {
      return outcome.profile() == null ? null : outcome.profile().complexity();
    }

    boolean isNamedRightly() {
      return named() != null && named().text().equals(order.toString());
    }

    String summary() {
      String verdict = failed() ? "failed" : outcome.doubts().isEmpty() ? "passed" : "undecided";
      return "%s is %s: %s, named %s"
          .formatted(name, order, verdict, named() == null ? "nothing" : named().text());
    }
  }

  @Test
  void quickSampleIsJudgedAndNamedRightly() throws Exception {
    assertThat(grade("development", "search|distinct", 1))
        .hasSizeGreaterThan(15)
        .allSatisfy(
            it -> {
              assertThat(it.failed()).as(it.summary()).isEqualTo(it.isTooSlow());
              assertThat(it.named() == null || it.isNamedRightly()).as(it.summary()).isTrue();
            });
  }

  @Tag("sweep")
  @ParameterizedTest
  @ValueSource(strings = {"development", "held-out"})
  void wholeSetMeetsTheTargets(String set) throws Exception {
    int seeds = Integer.parseInt(System.getenv().getOrDefault("ORDER_SEEDS", "1"));
    List<Graded> all = grade(set, System.getenv().getOrDefault("ORDER_PROBLEMS", ".*"), seeds);
    Map<String, Integer> misses = new TreeMap<>();
    all.stream()
        .filter(it -> it.failed() != it.isTooSlow() || !it.isNamedRightly())
        .forEach(it -> misses.merge(it.summary(), 1, Integer::sum));
    System.out.println(set + ": " + all.size() / seeds + " solutions, " + seeds + " seeds");
    misses.forEach((miss, times) -> System.out.println("  " + times + " x " + miss));
    List<Graded> right = all.stream().filter(it -> !it.isTooSlow()).toList();
    List<Graded> slow = all.stream().filter(Graded::isTooSlow).toList();
    List<Graded> byALog =
        slow.stream()
            .filter(it -> it.order.isLike(new Rate(it.bound.exponent(), it.bound.logs() + 1)))
            .toList();

    double unfair = share("right, and failed", right, Graded::failed);
    share("right, and undecided", right, it -> !it.outcome.doubts().isEmpty());
    double caught = share("too slow, and failed", slow, Graded::failed);
    share("too slow by one log, and failed", byALog, Graded::failed);
    double rightly = share("named rightly", all, Graded::isNamedRightly);
    double wrongly = share("named wrongly", all, it -> it.named() != null && !it.isNamedRightly());
    assertThat(unfair).isZero();
    assertThat(caught).isGreaterThanOrEqualTo(0.97);
    assertThat(rightly).isGreaterThanOrEqualTo(0.95);
    assertThat(wrongly).isLessThanOrEqualTo(0.01);
  }

  private static double share(String what, List<Graded> among, Predicate<Graded> test) {
    long count = among.stream().filter(test).count();
    double share = (double) count / Math.max(1, among.size());
    System.out.printf(
        Locale.ROOT, "%s: %d of %d, %.1f%%%n", what, count, among.size(), 100 * share);
    return share;
  }

  private List<Graded> grade(String set, String names, int seeds)
      throws IOException, URISyntaxException {
    List<Path> files;
    try (Stream<Path> listed =
        Files.list(Path.of(getClass().getResource("/orders/" + set).toURI()))) {
      files = listed.sorted().toList();
    }
    List<Graded> all = new ArrayList<>();
    for (Path file : files) {
      OrderProblem problem = OrderProblem.read(file);
      if (problem.name().matches(names)) {
        all.addAll(grade(problem, seeds));
      }
    }
    return all;
  }

  private List<Graded> grade(OrderProblem problem, int seeds) throws IOException {
    List<Graded> all = new ArrayList<>();
    try (Workshop workshop = new Workshop(folder.resolve(problem.name()))) {
      workshop.reference(problem.solutions().get(0).source()).checks(problem.checks(seeds));
      for (OrderProblem.Solution solution : problem.solutions()) {
        String name = problem.name() + "/" + solution.name();
        Workshop.Graded graded = workshop.grade(solution.source());
        assertThat(graded.outcomes()).as(name + graded.problems()).hasSize(seeds);
        for (Outcome outcome : graded.outcomes().values()) {
          // A solution that fails for a wrong answer would say nothing about the estimator.
          assertThat(String.valueOf(outcome.message()))
              .as(name)
              .doesNotContain("answers are right");
          all.add(new Graded(name, solution.order(), problem.bound(), outcome));
        }
      }
    }
    return all;
  }
}
