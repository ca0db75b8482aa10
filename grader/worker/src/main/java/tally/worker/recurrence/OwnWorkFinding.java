package tally.worker.recurrence;

import org.jspecify.annotations.Nullable;
import tally.protocol.outcome.Recursion;

/**
 * Whether a recursive call's own work grows faster than it may.
 *
 * @param recursion the recursion that does, when the answer is yes
 */
public record OwnWorkFinding(Answer answer, @Nullable Recursion recursion) {
  /** More rungs may settle an unclear answer. */
  public enum Answer {
    YES,
    NO,
    UNCLEAR
  }
}
