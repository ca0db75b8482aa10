package tally.engine.authoring.verify;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import tally.engine.course.ExpectedResult;
import tally.engine.model.CheckResult;
import tally.engine.model.ExerciseResult;
import tally.engine.model.ScoreMath;
import tally.engine.model.SubmissionResult;
import tally.engine.report.summary.ScoreFormat;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.outcome.Recurrence;

/**
 * How one of the author's solutions did on its exercise at one seed.
 *
 * @param starterMayScore whether the exercise lets its starter pass some checks
 */
public record SolutionResult(
    AuthorSolution candidate, long seed, SubmissionResult graded, boolean starterMayScore) {
  public ExerciseResult result() {
    return graded.exercises().get(0);
  }

  /** Each way in which the result is not the expected one, as a phrase. */
  public List<String> differences() {
    ExerciseResult result = result();
    String scored = "scored " + plain(result.score()) + " / " + plain(result.maxScore());
    if (result.status() == ExerciseStatus.GRADER_ERROR) {
      return List.of("could not be graded");
    }
    ExpectedResult verdict = candidate.verdict();
    return switch (candidate.role()) {
      case REFERENCE ->
          ScoreFormat.isFull(result) ? List.of() : List.of(scored + ", expected full marks");
      case STARTER -> starterDifferences(scored);
      case SOLUTION ->
          verdict == null
              ? List.of(scored + ", but solutions/verdicts.json gives it no verdict")
              : differences(verdict, scored);
    };
  }

  /** Whether a known solution earned more than its verdict allows. */
  boolean scoredTooMuch() {
    return isTooMuch(result().score());
  }

  boolean isTooMuch(BigDecimal score) {
    ExpectedResult verdict = candidate.verdict();
    return verdict != null && verdict.atMost() != null && score.compareTo(verdict.atMost()) > 0;
  }

  private List<String> starterDifferences(String scored) {
    if (starterMayScore) {
      return ScoreFormat.isFull(result())
          ? List.of(scored + ", expected less than full marks")
          : List.of();
    }
    return result().score().signum() == 0 ? List.of() : List.of(scored + ", expected 0");
  }

  private List<String> differences(ExpectedResult verdict, String scored) {
    ExerciseResult result = result();
    List<String> differences = new ArrayList<>();
    if (result.status() != verdict.status()) {
      differences.add(
          "has status " + word(result.status()) + ", expected " + word(verdict.status()));
    }
    BigDecimal least = Objects.requireNonNullElse(verdict.atLeast(), BigDecimal.ZERO);
    BigDecimal most = Objects.requireNonNullElse(verdict.atMost(), result.maxScore().max(least));
    // As measured, or as reports show it: 3.33 stands for a third of 10.
    if (Stream.of(result.score(), ScoreFormat.rounded(result.score(), result.maxScore()))
        .noneMatch(score -> least.compareTo(score) <= 0 && score.compareTo(most) <= 0)) {
      String range = least.compareTo(most) == 0 ? "" : plain(least) + " to ";
      differences.add(scored + ", expected " + range + plain(most));
    }
    Recurrence found = result.recurrence();
    String recurrence = found == null ? ExpectedResult.NO_RECURRENCE : found.shown();
    if (verdict.recurrence() != null
        && !compact(verdict.recurrence()).equals(compact(recurrence))) {
      differences.add("has the recurrence " + recurrence + ", expected " + verdict.recurrence());
    }
    String says = verdict.says();
    if (says != null
        && messages()
            .map(Recurrence::stored)
            .noneMatch(it -> it.contains(Recurrence.stored(says)))) {
      differences.add("got no message that says \"" + says + "\"");
    }
    return differences;
  }

  private Stream<String> messages() {
    return Stream.concat(
            Stream.of(result().message()), result().checks().stream().map(CheckResult::message))
        .filter(Objects::nonNull);
  }

  private static String compact(String recurrence) {
    return Recurrence.stored(recurrence).replace(" ", "");
  }

  static String word(ExerciseStatus status) {
    return status.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static String plain(BigDecimal points) {
    return ScoreMath.plain(points);
  }
}
