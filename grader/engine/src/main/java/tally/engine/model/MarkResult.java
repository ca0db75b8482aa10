package tally.engine.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What one student has for one of the assignment's marks.
 *
 * @param score null when it has not been given
 * @param pending whether it is still owed: the student handed in work and is not excused
 */
public record MarkResult(
    String name, @Nullable BigDecimal score, BigDecimal maxScore, boolean pending) {
  /** The note that asks a person for it. */
  public String reminder() {
    return "The mark for " + name + " has not been given yet, and counts as 0.";
  }
}
