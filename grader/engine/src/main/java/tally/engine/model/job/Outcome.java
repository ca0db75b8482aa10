package tally.engine.model.job;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tally.engine.model.result.CheckStatus;
import tally.engine.model.result.Measurement;
import tally.engine.model.result.Profile;
import tally.engine.model.source.Location;

/**
 * How a check went, before points are put on it.
 *
 * @param credit the share of its points earned, from 0 to 1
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
    @Nullable Profile profile) {
  /** A check that earned nothing and measured nothing. */
  public static Outcome unearned(String checkId, CheckStatus status, String message) {
    return new Outcome(checkId, status, 0, message, null, List.of(), "", List.of(), null);
  }

  public Outcome withMessage(String other) {
    return new Outcome(
        checkId, status, credit, other, location, measurements, output, unpricedCalls, profile);
  }
}
