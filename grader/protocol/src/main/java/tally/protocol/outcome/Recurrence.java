package tally.protocol.outcome;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * T(n) = calls T(n / shrink) + Θ(n^workExponent log^workLogs n).
 *
 * @param shrink null for an uneven or subtractive split, which {@code text} describes
 * @param method the recursive method, when it is only one part of the solution
 */
public record Recurrence(
    int calls,
    @Nullable Integer shrink,
    int workExponent,
    int workLogs,
    String text,
    @Nullable String method) {
  /** Of two recursions, the one whose own work grows faster says more about the solution. */
  public static final Comparator<Recurrence> BY_OWN_WORK =
      Comparator.comparingInt(Recurrence::workExponent)
          .thenComparingInt(Recurrence::workLogs)
          .thenComparingInt(Recurrence::calls);

  /** Results spell a recurrence and its solution as they always have, with n^2. */
  public static String stored(String shown) {
    return shown.replace("²", "^2").replace("³", "^3").replace("√n", "n^0.5");
  }

  /** People read n², as in every other order. */
  public static String shown(String stored) {
    return stored
        .replaceAll("(?<=n|log)\\^2(?!\\.?\\d)", "²")
        .replaceAll("(?<=n|log)\\^3(?!\\.?\\d)", "³");
  }

  public String shown() {
    return shown(text);
  }

  /** The words that come before {@link #shown()} in a sentence for the student. */
  public String introduction() {
    return (method == null ? "Your code" : "Your method " + method) + " behaves like";
  }
}
