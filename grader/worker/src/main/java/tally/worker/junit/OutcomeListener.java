package tally.worker.junit;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import tally.protocol.job.Outcome;
import tally.protocol.outcome.CheckStatus;
import tally.worker.check.CheckContext;
import tally.worker.check.ExceptionDescriber;
import tally.worker.check.MemoryReserve;
import tally.worker.junit.rewrite.StepTimeouts;
import tally.worker.runtime.meter.Meter;
import tally.worker.runtime.meter.Stop;

/**
 * Runs one unit of tests. It gives each test a context and a budget, and turns JUnit's events into
 * outcomes.
 */
final class OutcomeListener implements TestExecutionListener {
  /** What a run tells whoever started it. */
  interface Observer {
    /** Says whether this unit is still to be run. */
    boolean begins(String unit);

    /** Whether {@link #begins} will be true of every unit, whatever happens in the others. */
    default boolean wantsEveryUnit() {
      return false;
    }

    /** The unit is over, and all of its clean-up has run. */
    default void ended() {}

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

  /** The id under which code runs that belongs to no test or class. */
  static final String BETWEEN_TESTS = "";

  private final Observer observer;
  private final ExceptionDescriber exceptions;
  private final Random setUpChance;
  private final VintageIds ids;
  private final Deque<String> further = new ArrayDeque<>();
  private final Set<TestIdentifier> begun = new HashSet<>();
  private Runnable nextUnit = () -> {};
  private List<String> selected;
  private @Nullable TestPlan plan;
  private @Nullable Stop earlierStop;
  private @Nullable RuntimeException graderFault;
  private @Nullable String runningTest;
  private boolean retired;

  OutcomeListener(
      Observer observer, ExceptionDescriber exceptions, String unit, List<String> selected) {
    this.selected = selected;
    this.ids = new VintageIds(selected);
    // One sequence for all that runs between tests, or each lazily made case would be the same.
    this.setUpChance = observer.open("set-up of " + unit, null).chance();
    this.observer = observer;
    this.exceptions = exceptions;
  }

  /**
   * Adds units of one test each, which follow a unit like them in the same launch. They must draw
   * no random numbers.
   *
   * @param between ends one unit and begins the next
   */
  OutcomeListener thenRunning(List<String> units, Runnable between) {
    further.addAll(units);
    nextUnit = between;
    return this;
  }

  void run(TestLauncher junit, ClassLoader loader, Map<String, String> configuration) {
    enterSetUp();
    try {
      junit.execute(
          loader,
          Stream.concat(selected.stream(), further.stream()).toList(),
          ids,
          configuration,
          this);
    } catch (Retired e) {
      // The observer has what it needs, and no further test may run in this JVM.
    } catch (OutOfMemoryError e) {
      // JUnit lets this one error through, and tells no listener.
      MemoryReserve.release();
      String id = runningTest == null ? selected.get(0) : runningTest;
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
    retireIfNeeded();
    guarded(
        () -> {
          // JUnit makes the test's instance before it says that the test has started, and
          // JUnit 4 makes its cases before it says anything.
          earlierStop = earlierStop == null ? Meter.stop() : earlierStop;
          if (ids.isCheck(node)) {
            runningTest = ids.idOf(node);
            begun.add(node);
            Duration timeout = TestAnnotations.of(Objects.requireNonNull(plan), node).timeout();
            enter(observer.open(runningTest, timeout));
          } else {
            runningTest = null;
            enter(observer.open(ids.idOf(node), null).drawingOn(setUpChance));
          }
        });
  }

  @Override
  public void executionSkipped(TestIdentifier node, String reason) {
    guarded(
        () ->
            observer.abandoned(
                Outcome.unearned(
                    ids.idOf(node), CheckStatus.SKIPPED, "The test was skipped: " + reason),
                true));
  }

  @Override
  public void executionFinished(TestIdentifier node, TestExecutionResult result) {
    guarded(
        () -> {
          CheckContext context = CheckContext.current();
          Stop stop = Optional.ofNullable(earlierStop).orElseGet(Meter::stop);
          context.spend(Meter.counts());
          boolean failed = result.getStatus() != TestExecutionResult.Status.SUCCESSFUL;
          List<TestIdentifier> checks =
              ids.isCheck(node) ? List.of(node) : failed ? keptFromRunning(node) : List.of();
          for (TestIdentifier check : checks) {
            observer.concluded(
                OutcomeBuilder.of(ids.idOf(check), context, result, stop),
                context,
                caseName(check));
          }
          if (failed && checks.isEmpty() && !ids.isUninvited(node)) {
            observer.abandoned(OutcomeBuilder.of(ids.idOf(node), context, result, stop), false);
          }
          runningTest = null;
          earlierStop = null;
          if (ids.isCheck(node) && !further.isEmpty() && !exceptions.machineFailed()) {
            beginNextUnit(ids.idOf(node));
          }
          enterSetUp();
        });
    retireIfNeeded();
  }

  /**
   * The checks of a group of JUnit 4's cases whose set-up failed. Their ids do not lie below its.
   */
  private List<TestIdentifier> keptFromRunning(TestIdentifier node) {
    return VintageIds.isGroup(node)
        ? Objects.requireNonNull(plan).getDescendants(node).stream()
            .filter(ids::isCheck)
            .filter(begun::add)
            .toList()
        : List.of();
  }

  /** What tells a case from the others of its method: its class's arguments, and its own. */
  private String caseName(TestIdentifier check) {
    if (VintageIds.isVintage(check.getUniqueId())) {
      return VintageIds.caseName(check);
    }
    return TestAnnotations.lineage(Objects.requireNonNull(plan), check).stream()
        .filter(
            node ->
                node.getUniqueIdObject()
                    .getLastSegment()
                    .getType()
                    .matches(".*-invocation|dynamic-test"))
        .map(TestIdentifier::getDisplayName)
        .reduce((inner, outer) -> outer + " " + inner)
        .orElse("");
  }

  private void beginNextUnit(String finished) {
    if (!selected.contains(finished)) {
      throw new IllegalStateException("JUnit ran a test out of turn: " + finished);
    }
    nextUnit.run();
    selected = List.of(further.remove());
  }

  private void retireIfNeeded() {
    retired |= exceptions.machineFailed() || graderFault != null;
    if (retired) {
      throw new Retired();
    }
  }

  /** Constructors, argument sources and factories run between tests, and need a budget too. */
  private void enterSetUp() {
    enter(observer.open(BETWEEN_TESTS, null).drawingOn(setUpChance));
  }

  private static void enter(CheckContext context) {
    context.enter();
    StepTimeouts.restart(context.budgets().check().steps());
  }

  /** JUnit only logs what a listener throws, and a fault of ours must not pass for a student's. */
  private void guarded(Runnable action) {
    // JUnit 4 catches Retired, and would report it as the failure of the whole class.
    if (retired) {
      return;
    }
    try {
      action.run();
    } catch (RuntimeException e) {
      graderFault = e;
    } catch (LinkageError | AssertionError | StackOverflowError e) {
      graderFault = new IllegalStateException(e);
    }
  }
}
