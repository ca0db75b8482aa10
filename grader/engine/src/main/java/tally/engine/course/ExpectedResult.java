package tally.engine.course;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import tally.protocol.outcome.ExerciseStatus;

/**
 * What a known solution must get. A null part may be anything.
 *
 * @param recurrence its text, or {@link #NO_RECURRENCE}
 * @param says text that some message must contain
 */
public record ExpectedResult(
    @Nullable BigDecimal atLeast,
    @Nullable BigDecimal atMost,
    @Nullable String recurrence,
    @Nullable String says,
    ExerciseStatus status) {
  public static final String NO_RECURRENCE = "none";
}
