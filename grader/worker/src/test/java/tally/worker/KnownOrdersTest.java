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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tally.protocol.job.Outcome;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.Complexity;
import tally.worker.OrderProblem.Form;
import tally.worker.growth.Rate;

/**
 * Grades solutions of known order with {@code assertComplexity}. The figures in docs/cost-checks.md
 * come from this test, with the environment variable ORDER_SEEDS set to 20.
 */
class KnownOrdersTest {
  private static final int SEEDS =
      Integer.parseInt(System.getenv().getOrDefault("ORDER_SEEDS", "1"));
  private static final String PROBLEMS = System.getenv().getOrDefault("ORDER_PROBLEMS", ".*");

  @TempDir private Path folder;

  /** One solution on one seed. */
  private record Graded(String name, Form form, Rate order, Rate bound, Outcome outcome) {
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

    String verdict() {
      return name + (failed() ? " failed" : outcome.doubts().isEmpty() ? " passed" : " undecided");
    }

    String summary() {
      return "%s: it is %s, named %s"
          .formatted(verdict(), order, named() == null ? "nothing" : named().text());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"development", "held-out"})
  void functionsMeetTheTargets(String set) throws Exception {
    assertTargets(set, grade(set));
  }

  @Test
  void structuresGetOneVerdictInBothForms() throws Exception {
    Map<Form, List<Graded>> byForm =
        grade("structures").stream().collect(Collectors.groupingBy(Graded::form));
    assertTargets("structures, as functions", byForm.get(Form.SAME_CALLS));
    assertTargets("structures, as operations", byForm.get(Form.OPERATIONS));
    assertThat(byForm.get(Form.OPERATIONS).stream().map(Graded::verdict))
        .containsExactlyElementsOf(
            byForm.get(Form.SAME_CALLS).stream().map(Graded::verdict).toList());
  }

  private static void assertTargets(String set, List<Graded> all) {
    Map<String, Integer> misses = new TreeMap<>();
    all.stream()
        .filter(it -> it.failed() != it.isTooSlow() || !it.isNamedRightly())
        .forEach(it -> misses.merge(it.summary(), 1, Integer::sum));
    System.out.println(set + ": " + all.size() / SEEDS + " solutions, " + SEEDS + " seeds");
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

  private List<Graded> grade(String set) throws IOException, URISyntaxException {
    List<Path> files;
    try (Stream<Path> listed =
        Files.list(Path.of(getClass().getResource("/orders/" + set).toURI()))) {
      files = listed.sorted().toList();
    }
    List<Graded> all = new ArrayList<>();
    for (Path file : files) {
      OrderProblem problem = OrderProblem.read(file);
      if (problem.name().matches(PROBLEMS)) {
        all.addAll(grade(problem));
      }
    }
    return all;
  }

  private List<Graded> grade(OrderProblem problem) throws IOException {
    List<Graded> all = new ArrayList<>();
    try (Workshop workshop = new Workshop(folder.resolve(problem.name()))) {
      workshop.reference(problem.solutions().get(0).source()).checks(problem.checks(SEEDS));
      for (OrderProblem.Solution solution : problem.solutions()) {
        String name = problem.name() + "/" + solution.name();
        Workshop.Graded graded = workshop.grade(solution.source());
        for (Form form : problem.forms()) {
          for (int seed = 0; seed < SEEDS; seed++) {
            Outcome outcome = graded.outcomes().get(form.check(seed));
            assertThat(outcome).as(name + graded.problems()).isNotNull();
            // A solution that fails for a wrong answer would say nothing about the estimator.
            assertThat(String.valueOf(outcome.message()))
                .as(name)
                .doesNotContain("answers are right");
            Rate bound = form.judged(problem.bound());
            all.add(new Graded(name, form, form.judged(solution.order()), bound, outcome));
          }
        }
      }
    }
    return all;
  }
}
