package tally.worker.junit;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import tally.api.Credit;
import tally.protocol.job.Outcome;
import tally.protocol.outcome.Cause;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.Measurement;
import tally.protocol.outcome.Profile;
import tally.worker.check.CheckContext;
import tally.worker.check.CheckFailure;
import tally.worker.check.ExceptionDescriber;
import tally.worker.check.RunFault;
import tally.worker.check.StartedClimb;
import tally.worker.runtime.meter.Meter;
import tally.worker.runtime.meter.Stop;

/** Builds one check's outcome from JUnit's result and the meter's state. */
final class OutcomeBuilder {
  private OutcomeBuilder() {}

  /**
   * The meter has the last word: a test cannot pass by catching a spent budget or a refused call.
   */
  static Outcome of(
      String id, CheckContext context, TestExecutionResult result, @Nullable Stop stop) {
    ExceptionDescriber exceptions = context.solution().exceptions();
    Throwable thrown = result.getThrowable().orElse(null);
    if (thrown == null && stop == null && context.fatal() == null) {
      thrown = finishClimbs(context);
    }
    CheckFailure fatal = context.refusal() == null ? context.fatal() : context.refusal();
    if (fatal != null) {
      return outcome(id, context, CheckStatus.FAILED, 0, fatal.fault());
    } else if (stop != null) {
      return outcome(id, context, CheckStatus.FAILED, 0, exceptions.describe(stop));
    } else if (thrown == null) {
      return outcome(id, context, CheckStatus.PASSED, 1, null);
    } else if (result.getStatus() == TestExecutionResult.Status.ABORTED) {
      return outcome(
          id,
          context,
          CheckStatus.SKIPPED,
          0,
          RunFault.of(
              Cause.Kind.ANSWER,
              "The test was aborted, so it earns nothing. "
                  + Objects.toString(thrown.getMessage(), "")));
    } else if (thrown instanceof Credit.Partial partial) {
      return outcome(
          id,
          context,
          CheckStatus.PARTIAL,
          partial.share(),
          fault(Objects.requireNonNull(partial.getCause()), exceptions));
    }
    return outcome(id, context, CheckStatus.FAILED, 0, fault(thrown, exceptions));
  }

  private static @Nullable Throwable finishClimbs(CheckContext context) {
    try {
      context.finish();
      return null;
    } catch (RuntimeException | AssertionError e) {
      return e;
    }
  }

  private static RunFault fault(Throwable thrown, ExceptionDescriber exceptions) {
    if (thrown instanceof CheckFailure failure) {
      return failure.fault();
    }
    RunFault fault = exceptions.describe(thrown);
    if (fault.kind() == Cause.Kind.ANSWER || fault.isStop()) {
      return fault;
    }
    return fault.saying((fault.location() == null ? "The test " : "Your code ") + fault.text());
  }

  /** That of the climb that failed; or else of the first that bounds a growth; or the first's. */
  private static @Nullable Profile profile(List<StartedClimb> climbs, boolean passed) {
    for (StartedClimb climb : climbs) {
      if (climb.wasBlamed() && !passed) {
        return climb.profile();
      }
    }
    List<Profile> all =
        climbs.stream().map(StartedClimb::profile).filter(Objects::nonNull).toList();
    return all.stream()
        .filter(profile -> profile.overBound() != null)
        .findFirst()
        .or(() -> all.stream().findFirst())
        .orElse(null);
  }

  private static Outcome outcome(
      String id,
      CheckContext context,
      CheckStatus status,
      double credit,
      @Nullable RunFault fault) {
    List<StartedClimb> climbs = context.climbs();
    List<Measurement> measurements =
        climbs.stream().flatMap(climb -> climb.measurements().stream()).toList();
    Profile profile = profile(climbs, status == CheckStatus.PASSED);
    return new Outcome(
        id,
        status,
        credit,
        fault == null ? null : fault.message(),
        fault == null ? null : fault.location(),
        measurements,
        context.solution().console().take(),
        Meter.takeUnpriced(),
        profile,
        context.doubts(),
        fault == null || status == CheckStatus.SKIPPED ? null : fault.cause(),
        context.leads(),
        context.catches().counted());
  }
}
