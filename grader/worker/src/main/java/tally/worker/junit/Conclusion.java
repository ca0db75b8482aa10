package tally.worker.junit;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import tally.api.Credit;
import tally.protocol.job.Outcome;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.Measurement;
import tally.protocol.outcome.Profile;
import tally.worker.check.CheckFailure;
import tally.worker.check.Exceptions;
import tally.worker.check.Fault;
import tally.worker.check.Session;
import tally.worker.check.StartedClimb;
import tally.worker.runtime.meter.Meter;
import tally.worker.runtime.meter.Stop;

/** Draws one check's outcome from JUnit's result and from what the meter saw. */
final class Conclusion {
  private Conclusion() {}

  /**
   * The meter has the last word: a test cannot pass by catching a spent budget or a refused call.
   */
  static Outcome of(String id, Session session, TestExecutionResult result, @Nullable Stop stop) {
    Exceptions exceptions = session.solution().exceptions();
    Throwable thrown = result.getThrowable().orElse(null);
    if (thrown == null && stop == null && session.fatal() == null) {
      thrown = finishClimbs(session);
    }
    CheckFailure fatal = session.fatal();
    if (fatal != null) {
      return outcome(
          id,
          session,
          CheckStatus.FAILED,
          0,
          new Fault(Fault.Kind.ANSWER, String.valueOf(fatal.getMessage()), fatal.location()));
    } else if (stop != null) {
      return outcome(id, session, CheckStatus.FAILED, 0, exceptions.describe(stop));
    } else if (thrown == null) {
      return outcome(id, session, CheckStatus.PASSED, 1, null);
    } else if (result.getStatus() == TestExecutionResult.Status.ABORTED) {
      return outcome(
          id,
          session,
          CheckStatus.SKIPPED,
          0,
          new Fault(
              Fault.Kind.ANSWER,
              "The test was aborted, so it earns nothing. "
                  + Objects.toString(thrown.getMessage(), ""),
              null));
    } else if (thrown instanceof Credit.Partial partial) {
      return outcome(
          id,
          session,
          CheckStatus.PARTIAL,
          partial.share(),
          fault(Objects.requireNonNull(partial.getCause()), exceptions));
    }
    return outcome(id, session, CheckStatus.FAILED, 0, fault(thrown, exceptions));
  }

  private static @Nullable Throwable finishClimbs(Session session) {
    try {
      session.climbs().forEach(StartedClimb::finish);
      if (session.isRecording()) {
        session.climbs().forEach(StartedClimb::recordToTop);
      }
      return null;
    } catch (RuntimeException | AssertionError e) {
      return e;
    }
  }

  private static Fault fault(Throwable thrown, Exceptions exceptions) {
    if (thrown instanceof CheckFailure failure) {
      return new Fault(Fault.Kind.ANSWER, String.valueOf(failure.getMessage()), failure.location());
    }
    Fault fault = exceptions.describe(thrown);
    if (fault.kind() == Fault.Kind.ANSWER || fault.isStop()) {
      return fault;
    }
    return new Fault(
        fault.kind(),
        (fault.location() == null ? "The test " : "Your code ") + fault.text(),
        fault.location());
  }

  private static Outcome outcome(
      String id, Session session, CheckStatus status, double credit, @Nullable Fault fault) {
    List<StartedClimb> climbs = session.climbs();
    List<Measurement> measurements =
        climbs.stream().flatMap(climb -> climb.measurements().stream()).toList();
    Profile profile =
        climbs.stream()
            .filter(StartedClimb::wasBlamed)
            .findFirst()
            .or(() -> climbs.stream().findFirst())
            .map(StartedClimb::profile)
            .orElse(null);
    return new Outcome(
        id,
        status,
        credit,
        fault == null ? null : fault.text().strip(),
        fault == null ? null : fault.location(),
        measurements,
        session.solution().console().take(),
        Meter.takeUnpriced(),
        profile);
  }
}
