package tally.protocol.job;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tally.protocol.exercise.Hunt;
import tally.protocol.outcome.Cause;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.Measurement;
import tally.protocol.outcome.Profile;
import tally.protocol.source.Location;

/**
 * How a check went, before points are put on it.
 *
 * @param credit the share of its points earned, from 0 to 1
 * @param doubts what the check could not decide, as sentences for a person
 * @param cause why it failed, where that is known
 * @param leads what a hunt found in it
 * @param catches counted only with {@link Aim#COUNT_CATCHES}
 */
public record Outcome(
    String checkId,
    CheckStatus status,
    double credit,
    @Nullable String message,
    @Nullable Location location,
    List<Measurement> measurements,
    String output,
    List<String> unpricedCalls,
    @Nullable Profile profile,
    List<String> doubts,
    @Nullable Cause cause,
    List<Hunt.Lead> leads,
    Catches catches) {
  /** A check that earned nothing and measured nothing. */
  public static Outcome unearned(String checkId, CheckStatus status, @Nullable String message) {
    return unearned(checkId, status, message, null, null);
  }

  public static Outcome unearned(
      String checkId,
      CheckStatus status,
      @Nullable String message,
      @Nullable Location at,
      @Nullable Cause why) {
    return new Outcome(
        checkId,
        status,
        0,
        message,
        at,
        List.of(),
        "",
        List.of(),
        null,
        List.of(),
        why,
        List.of(),
        Catches.NONE);
  }

  public Outcome withMessage(String other) {
    return new Outcome(
        checkId,
        status,
        credit,
        other,
        location,
        measurements,
        output,
        unpricedCalls,
        profile,
        doubts,
        cause,
        leads,
        catches);
  }
}
