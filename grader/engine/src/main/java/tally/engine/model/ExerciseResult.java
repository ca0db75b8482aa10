package tally.engine.model;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.protocol.outcome.CheckKind;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.outcome.Recurrence;
import tally.protocol.outcome.Recursion;
import tally.protocol.source.Problem;
import tally.protocol.source.TextFile;

/**
 * One student's result on one exercise.
 *
 * @param problems compile errors and wrong signatures, which {@code message} also spells out
 * @param sources the files that were graded
 * @param fingerprint null when the work is missing
 */
public record ExerciseResult(
    String id,
    ExerciseStatus status,
    BigDecimal score,
    BigDecimal maxScore,
    @Nullable String message,
    List<CheckResult> checks,
    @Nullable Recurrence recurrence,
    List<Problem> problems,
    @Nullable ScoreOverride override,
    List<TextFile> sources,
    @Nullable Fingerprint fingerprint) {
  /** This result with a TA's score, and the measured one kept beside it. */
  public ExerciseResult overridden(BigDecimal corrected, String reason) {
    return scored(corrected, new ScoreOverride(score, reason));
  }

  /** This result as it was before any override. */
  public ExerciseResult measured() {
    return override == null ? this : scored(override.measuredScore(), null);
  }

  private ExerciseResult scored(BigDecimal points, @Nullable ScoreOverride why) {
    return new ExerciseResult(
        id,
        status,
        points,
        maxScore,
        message,
        checks,
        recurrence,
        problems,
        why,
        sources,
        fingerprint);
  }

  public ExerciseResult with(@Nullable Fingerprint print) {
    return new ExerciseResult(
        id,
        status,
        score,
        maxScore,
        message,
        checks,
        recurrence,
        problems,
        override,
        sources,
        print);
  }

  /** Whether a failed check's message already gives the recurrence. */
  public boolean quotesRecurrence() {
    return checks.stream()
        .map(Shown::by)
        .anyMatch(it -> it != null && it.quoted() && it.recurrence().equals(recurrence));
  }

  /**
   * The one recurrence that stands for these checks. It is one that a failure quotes, so that the
   * results agree with the message; after that, the one whose own work grows fastest. When a
   * failure says that none fits its family of inputs, an easier family's does not stand in for it.
   */
  public static @Nullable Recurrence recurrenceOf(List<CheckResult> checks) {
    return checks.stream()
        .flatMap(check -> Stream.ofNullable(Shown.by(check)))
        .filter(shown -> shown.quoted() || checks.stream().noneMatch(shown::isDeniedBy))
        .reduce(BinaryOperator.maxBy(Shown.ORDER))
        .map(Shown::recurrence)
        .orElse(null);
  }

  private record Shown(Recurrence recurrence, String family, boolean quoted, boolean failed) {
    static final Comparator<Shown> ORDER =
        Comparator.comparing(Shown::quoted)
            .thenComparing(Shown::recurrence, Recurrence.BY_OWN_WORK)
            .thenComparing(Shown::failed);

    static @Nullable Shown by(CheckResult check) {
      Recursion recursion = recursionOf(check);
      if (recursion == null || recursion.recurrence() == null) {
        return null;
      }
      return new Shown(
          recursion.recurrence(),
          recursion.family(),
          blamesRecursion(check),
          check.status() != CheckStatus.PASSED);
    }

    boolean isDeniedBy(CheckResult check) {
      Recursion recursion = recursionOf(check);
      return recursion != null
          && !recursion.family().equals(family)
          && recursion.recurrence() == null
          && blamesRecursion(check);
    }

    private static @Nullable Recursion recursionOf(CheckResult check) {
      return check.profile() == null ? null : check.profile().recursion();
    }

    /** Earlier releases saved no cause, and explained nearly every failure of cost so. */
    private static boolean blamesRecursion(CheckResult check) {
      return check.cause() == null
          ? check.status() != CheckStatus.PASSED && check.kind() == CheckKind.COST
          : check.cause().byRecursion();
    }
  }
}
