package tally.engine.model;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The assignment that a class was graded for.
 *
 * @param marks the most that a person may give for each mark, in the assignment's order
 */
public record AssignmentSummary(@Nullable String title, List<Mark> marks, List<RubricItem> rubric) {
  /** Points that a person gives. */
  public record Mark(String name, BigDecimal maxScore) {}

  /**
   * A deduction that rows of the overrides use by its name.
   *
   * @param exercise the exercise, mark or total that it is meant for; null when it fits any
   */
  public record RubricItem(
      String name, BigDecimal adjust, String reason, @Nullable String exercise) {}
}
