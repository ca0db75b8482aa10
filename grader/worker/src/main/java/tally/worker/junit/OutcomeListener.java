package tally.worker.junit;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Timeout;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import tally.protocol.job.Outcome;
import tally.protocol.outcome.CheckStatus;
import tally.worker.check.CheckContext;
import tally.worker.check.ExceptionDescriber;
import tally.worker.check.MemoryReserve;
import tally.worker.runtime.meter.Meter;
import tally.worker.runtime.meter.Stop;

/** One run of the launcher in one class loader. It gives each test a session and a budget. */
final class OutcomeListener implements TestExecutionListener {
  /** What a run tells whoever started it. */
  interface Observer {
    /** The seed and the reference's record differ from check to check. */
    CheckContext open(String id, @Nullable Duration timeout);

    void concluded(Outcome outcome, CheckContext context, String caseName);

    /**
     * A class, factory or parameterized method failed or was disabled, with all that is below it.
     */
    void abandoned(Outcome outcome, boolean disabled);
  }

  /** Carries the news out of JUnit that no further test should run in this JVM. */
  static final class Retired extends OutOfMemoryError {
    private static final long serialVersionUID = 1L;
  }

  private final Observer observer;
  private final ExceptionDescriber exceptions;
  private final Random setUpChance;
  private @Nullable TestPlan plan;
  private @Nullable Stop earlierStop;
  private @Nullable RuntimeException graderFault;
  private @Nullable String runningTest;

  OutcomeListener(Observer observer, ExceptionDescriber exceptions, String unit) {
    // One sequence for all that runs between tests, or each lazily made case would be the same.
    this.setUpChance = observer.open("set-up of " + unit, null).chance();
    this.observer = observer;
    this.exceptions = exceptions;
  }

  void run(TestLauncher junit, ClassLoader loader, List<String> ids) {
    enterSetUp();
    try {
      junit.execute(loader, ids, this);
    } catch (Retired retired) {
      // The observer has what it needs, and no further test may run in this JVM.
    } catch (OutOfMemoryError e) {
      // JUnit lets this one error through, and tells no listener.
      MemoryReserve.release();
      String id = runningTest == null ? ids.get(0) : runningTest;
      observer.abandoned(
          OutcomeBuilder.of(id, observer.open(id, null), TestExecutionResult.failed(e), null),
          false);
    } finally {
      CheckContext.leave();
    }
    if (graderFault != null) {
      throw graderFault;
    }
  }

  @Override
  public void testPlanExecutionStarted(TestPlan started) {
    plan = started;
  }

  @Override
  public void executionStarted(TestIdentifier node) {
    guarded(
        () -> {
          // JUnit makes the test's instance before it says that the test has started.
          earlierStop = Meter.stop();
          Duration timeout =
              node.getSource().isEmpty()
                  ? null
                  : TestMethod.annotation(Objects.requireNonNull(plan), node, Timeout.class)
                      .map(limit -> Duration.ofNanos(limit.unit().toNanos(limit.value())))
                      .orElse(null);
          runningTest = node.isTest() ? node.getUniqueId() : null;
          CheckContext context = observer.open(node.getUniqueId(), node.isTest() ? timeout : null);
          (node.isTest() ? context : context.drawingOn(setUpChance)).enter();
        });
  }

  @Override
  public void executionSkipped(TestIdentifier node, String reason) {
    guarded(
        () ->
            observer.abandoned(
                Outcome.unearned(
                    node.getUniqueId(), CheckStatus.SKIPPED, "The test was skipped: " + reason),
                true));
  }

  @Override
  public void executionFinished(TestIdentifier node, TestExecutionResult result) {
    guarded(
        () -> {
          CheckContext context = CheckContext.current();
          Stop stop = Optional.ofNullable(earlierStop).orElseGet(Meter::stop);
          context.spend(Meter.counts());
          if (node.isTest()) {
            observer.concluded(
                OutcomeBuilder.of(node.getUniqueId(), context, result, stop),
                context,
                node.getDisplayName());
          } else if (result.getStatus() != TestExecutionResult.Status.SUCCESSFUL) {
            observer.abandoned(OutcomeBuilder.of(node.getUniqueId(), context, result, stop), false);
          }
          runningTest = null;
          earlierStop = null;
          enterSetUp();
        });
    if (exceptions.machineFailed() || graderFault != null) {
      throw new Retired();
    }
  }

  /** Constructors, argument sources and factories run between tests, and need a budget too. */
  private void enterSetUp() {
    observer.open("", null).drawingOn(setUpChance).enter();
  }

  /** JUnit only logs what a listener throws, and a fault of ours must not pass for a student's. */
  private void guarded(Runnable action) {
    try {
      action.run();
    } catch (RuntimeException e) {
      graderFault = e;
    } catch (LinkageError | AssertionError | StackOverflowError e) {
      graderFault = new IllegalStateException(e);
    }
  }
}
