package tally.engine.model;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One student's results, sorted by exercise id.
 *
 * @param attention the notes that need a person: unreadable or ambiguous work
 */
public record SubmissionResult(
    String id,
    @Nullable String lmsId,
    @Nullable Boolean late,
    BigDecimal score,
    BigDecimal maxScore,
    List<String> notes,
    List<String> attention,
    List<ExerciseResult> exercises) {}
