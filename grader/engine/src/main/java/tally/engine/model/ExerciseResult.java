package tally.engine.model;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.outcome.Recurrence;
import tally.protocol.source.Problem;
import tally.protocol.source.TextFile;

/**
 * One student's result on one exercise.
 *
 * @param problems compile errors and wrong signatures, which {@code message} also spells out
 * @param sources the files that were graded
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
    List<TextFile> sources) {}
