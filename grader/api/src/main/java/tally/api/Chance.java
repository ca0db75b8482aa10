package tally.api;

import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Assertions on results that are meant to be random. */
public final class Chance {
  /** The most that a right solution's chance of failing may be. */
  private static final double RISK = 1e-7;

  private static final int TRIALS_OF_AN_OUTCOME = 10_000;
  private static final int MOST_TRIALS = 300_000;
  private static final int MOST_OUTCOMES = 1000;

  private Chance() {}

  /**
   * Repeats a trial, and fails unless it has this many outcomes that come equally often. Outcomes
   * are told apart by their text, and arrays by their items. A right solution fails less than once
   * in ten million runs.
   *
   * @param what names the outcome in a message, such as "the order of three shuffled items"
   * @param outcomes from 2 to 1,000. With up to 30, one that is 10% too common or rare is caught
   */
  public static void assertUniform(String what, int outcomes, Supplier<?> trial) {
    if (outcomes < 2 || outcomes > MOST_OUTCOMES) {
      throw new IllegalArgumentException(
          "assertUniform needs 2 to 1,000 outcomes, not " + outcomes);
    }
    int each = Math.min(TRIALS_OF_AN_OUTCOME, MOST_TRIALS / outcomes);
    int trials = each * outcomes;
    Map<String, Integer> seen = new TreeMap<>();
    for (int i = 0; i < trials && seen.size() <= outcomes; i++) {
      String text = Arrays.deepToString(new Object[] {trial.get()});
      seen.merge(text.substring(1, text.length() - 1), 1, Integer::sum);
    }
    if (seen.size() > outcomes) {
      throw failure(
          "There should be %,d outcomes of %s, but there are more: %s", outcomes, what, few(seen));
    }
    Map.Entry<String, Integer> rarest =
        Collections.min(seen.entrySet(), Map.Entry.comparingByValue());
    Map.Entry<String, Integer> commonest =
        Collections.max(seen.entrySet(), Map.Entry.comparingByValue());
    String start = "The chance is not uniform for %s. In %,d trials, ";
    if (seen.size() < outcomes) {
      throw failure(
          start + "only %,d of the %,d outcomes came up: %s",
          what,
          trials,
          seen.size(),
          outcomes,
          few(seen));
    } else if (isUnlikely(rarest.getValue(), trials, outcomes)
        || isUnlikely(commonest.getValue(), trials, outcomes)) {
      throw failure(
          start + "%s came up %,d times and %s %,d times. Each should come up about %,d times.",
          what,
          trials,
          commonest.getKey(),
          commonest.getValue(),
          rarest.getKey(),
          rarest.getValue(),
          each);
    }
  }

  /**
   * By Chernoff's bound, a fair count lies this far out on one side with a chance below
   * e^-surprise. The risk is shared among both sides of every outcome.
   */
  private static boolean isUnlikely(int count, int trials, int outcomes) {
    double fair = (double) trials / outcomes;
    double surprise =
        count * StrictMath.log(count / fair)
            + (trials - count) * StrictMath.log((trials - count) / (trials - fair));
    return surprise > StrictMath.log(2 * outcomes / RISK);
  }

  private static String few(Map<String, Integer> seen) {
    return String.join(", ", seen.keySet().stream().limit(12).toList())
        + (seen.size() > 12 ? ", …" : "");
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static AssertionError failure(String format, Object... values) {
    return new AssertionError(String.format(Locale.US, format, values));
  }
}
