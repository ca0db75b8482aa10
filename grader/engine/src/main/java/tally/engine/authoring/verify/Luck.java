package tally.engine.authoring.verify;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tally.engine.grading.Grader;
import tally.engine.model.CheckResult;
import tally.engine.model.ScoreMath;
import tally.engine.report.summary.ReportLine;
import tally.protocol.job.Catches;
import tally.protocol.job.Outcome;
import tally.protocol.job.PreparedExercise;
import tally.protocol.outcome.Cause;
import tally.protocol.outcome.CheckStatus;

/**
 * Checks that catch a wrong solution with so few random inputs that another seed could miss it.
 *
 * @param catches over all of the checks
 */
record Luck(SolutionResult solution, List<CheckResult> checks, Catches catches) {
  /** The likeliest way, if there is one, for a known solution to beat its verdict by chance. */
  static Optional<Luck> of(Grader grader, PreparedExercise exercise, SolutionResult solution) {
    List<CheckResult> results = solution.result().checks();
    if (solution.candidate().verdict() == null || !solution.differences().isEmpty()) {
      return Optional.empty();
    }
    Map<String, CheckResult> suspects = new HashMap<>();
    for (int i = 0; i < results.size(); i++) {
      if (failedOnAGeneratedInput(results.get(i))) {
        suspects.put(exercise.plan().get(i).id(), results.get(i));
      }
    }
    if (!new Luck(solution, List.copyOf(suspects.values()), Catches.NONE).beatsTheVerdict()) {
      return Optional.empty();
    }
    List<Luck> lucky =
        grader
            .countCatches(exercise, solution.candidate().submission(), suspects.keySet())
            .outcomes()
            .stream()
            .filter(Luck::forgaveAFew)
            .map(it -> new Luck(solution, List.of(suspects.get(it.checkId())), it.catches()))
            .toList();
    return new Luck(solution, List.of(), Catches.NONE)
        .withSomeOf(lucky)
        .filter(Luck::beatsTheVerdict)
        .min(Comparator.comparingInt(luck -> luck.catches.caught()));
  }

  String note() {
    return ("%s is caught by only %d of %d generated inputs, so at another seed it could score %s."
            + " Add such an input with forEach, or use shaped() or Generators. (in \"%s\")")
        .formatted(
            solution.candidate().name(),
            catches.caught(),
            catches.tried(),
            ScoreMath.plain(score()),
            checks.stream()
                .map(check -> ReportLine.testName(check.name()))
                .collect(Collectors.joining("\", \"")));
  }

  /** A family that was measured is a ladder's, where a failure is not one input's. */
  private static boolean failedOnAGeneratedInput(CheckResult check) {
    Cause cause = check.cause();
    return cause != null
        && cause.family() != null
        && check.measurements().stream().noneMatch(it -> it.family().equals(cause.family()));
  }

  private static boolean forgaveAFew(Outcome outcome) {
    return outcome.status() == CheckStatus.PASSED && outcome.catches().caught() > 0;
  }

  /** This, with each choice of the others that could still all miss at one seed. */
  private Stream<Luck> withSomeOf(List<Luck> others) {
    return catches.caught() >= Catches.ENOUGH
        ? Stream.empty()
        : Stream.concat(
            Stream.of(this),
            IntStream.range(0, others.size())
                .boxed()
                .flatMap(i -> and(others.get(i)).withSomeOf(others.subList(i + 1, others.size()))));
  }

  private Luck and(Luck other) {
    return new Luck(
        solution,
        Stream.concat(checks.stream(), other.checks.stream()).toList(),
        catches.plus(other.catches));
  }

  private boolean beatsTheVerdict() {
    return score().compareTo(solution.result().score()) > 0
        && (score().compareTo(solution.result().maxScore()) >= 0 || solution.isTooMuch(score()));
  }

  /** What the solution would get if these checks missed it. */
  private BigDecimal score() {
    return checks.stream()
        .map(check -> check.maxScore().subtract(check.score()))
        .reduce(solution.result().score(), BigDecimal::add);
  }
}
