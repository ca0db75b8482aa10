package tally.protocol.job;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import tally.protocol.outcome.CheckKind;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.Visibility;

/**
 * One check, as fixed by the reference's run.
 *
 * @param id JUnit's unique id
 * @param method the id of its test method, which the cases of a parameterized test share
 * @param unit the id of what shares its static state: its method, or a class with ordered tests
 * @param points the method's declared points; null when it shares what the others leave
 */
public record PlannedCheck(
    String id,
    String method,
    String unit,
    String name,
    CheckKind kind,
    Visibility visibility,
    @Nullable BigDecimal points) {
  /** Whether this outcome of the check, if there is one yet, rules out full marks. */
  public boolean costsPoints(@Nullable Outcome outcome) {
    return outcome != null
        && outcome.status() != CheckStatus.PASSED
        && (points == null || points.signum() > 0);
  }

  public PlannedCheck withPoints(BigDecimal worth) {
    return new PlannedCheck(id, method, unit, name, kind, visibility, worth);
  }
}
