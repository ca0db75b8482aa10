package tally.protocol.outcome;

import org.jspecify.annotations.Nullable;

/**
 * Why a check failed, as data. Two failures with equal causes are likely to be the same mistake.
 *
 * @param family the family of the input that showed it, where the input has one
 * @param order the order of growth that was measured, where it has a name
 * @param exception the simple name of the exception's class
 * @param byRecursion whether the failure is explained by the recursion in the check's profile
 */
public record Cause(
    Kind kind,
    @Nullable String family,
    @Nullable String order,
    @Nullable String exception,
    boolean byRecursion) {
  /** What went wrong. */
  public enum Kind {
    /** A wrong answer, or a failed assertion. */
    ANSWER,
    /** A valid answer whose score is too far from the reference's. */
    QUALITY,
    EXCEPTION,
    /** A count grows too fast, or the recursion is not the one asked for. */
    GROWTH,
    /** A count is over its stated limit. */
    BOUND,
    /** Stopped for recursing too deep. */
    DEPTH,
    /** Stopped for its steps or its memory. */
    BUDGET,
    /** A banned or unsafe call. */
    REFUSED
  }

  public static Cause of(Kind kind) {
    return new Cause(kind, null, null, null, false);
  }

  public Cause withFamily(@Nullable String name) {
    return new Cause(kind, name, order, exception, byRecursion);
  }

  public Cause withOrder(@Nullable String text) {
    return new Cause(kind, family, text, exception, byRecursion);
  }

  public Cause withException(String name) {
    return new Cause(kind, family, order, name, byRecursion);
  }

  public Cause withRecursion() {
    return new Cause(kind, family, order, exception, true);
  }
}
