package tally.engine.model;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A student's final score, with the marks, penalties and corrections that lead to it.
 *
 * @param name the real name, from a roster
 * @param workOf the id of the submission that was graded, which may be a group's; null when nothing
 *     was handed in
 * @param adjustments the steps, in order, from the sum of the exercises to {@code score}
 * @param marks one for each of the assignment's marks
 * @param settled the notes that needed a person, and that one has dealt with
 * @param score null when the student is excused
 */
public record FinalGrade(
    @Nullable String name,
    @Nullable String group,
    @Nullable String workOf,
    List<Adjustment> adjustments,
    List<StaffComment> comments,
    List<FixedFile> fixes,
    List<MarkResult> marks,
    List<String> settled,
    @Nullable BigDecimal score,
    BigDecimal maxScore) {

  /** Whether this note still needs a person. A spreadsheet may have changed its white space. */
  public boolean leavesOpen(String note) {
    return settled.stream().noneMatch(text -> squeezed(text).equals(squeezed(note)));
  }

  private static String squeezed(String text) {
    return text.replaceAll("[\\h\\v\\p{C}]+", "");
  }
}
