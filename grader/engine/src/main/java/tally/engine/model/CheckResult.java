package tally.engine.model;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tally.protocol.outcome.Cause;
import tally.protocol.outcome.CheckKind;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.Complexity;
import tally.protocol.outcome.Measurement;
import tally.protocol.outcome.Profile;
import tally.protocol.outcome.Visibility;
import tally.protocol.source.Location;

/**
 * One check of one exercise. All that was learnt from its inputs is in here, so hiding a check
 * means dropping this record.
 *
 * @param location the student's line that the message is about
 * @param output what the submission printed, up to a cap
 * @param doubts what the check could not decide, as sentences for a person
 * @param cause why it failed; null when it passed, or an earlier release saved it
 * @param unfair whether it lost points that the reference does not earn either
 */
public record CheckResult(
    String name,
    CheckKind kind,
    CheckStatus status,
    BigDecimal score,
    BigDecimal maxScore,
    @Nullable String message,
    List<Measurement> measurements,
    Visibility visibility,
    @Nullable Location location,
    String output,
    List<String> unpricedCalls,
    @Nullable Profile profile,
    List<String> doubts,
    @Nullable Cause cause,
    boolean unfair) {
  /** The order of growth that was measured, if any was and it has a name. */
  public @Nullable Complexity complexity() {
    return profile == null ? null : profile.complexity();
  }
}
