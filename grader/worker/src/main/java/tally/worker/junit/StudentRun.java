package tally.worker.junit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.platform.commons.JUnitException;
import tally.protocol.exercise.Limits;
import tally.protocol.job.Aim;
import tally.protocol.job.Catches;
import tally.protocol.job.Outcome;
import tally.protocol.job.PlannedCheck;
import tally.protocol.job.PreparedExercise;
import tally.protocol.job.Recording;
import tally.protocol.job.Remark;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.source.Location;
import tally.worker.check.CheckContext;
import tally.worker.check.ExceptionDescriber;

/** Runs the planned checks on a student's solution. Each gets exactly one outcome. */
public final class StudentRun implements OutcomeListener.Observer {
  private static final Limits NO_STEPS = Limits.of(1L, null, null);

  private final SuiteRunner suiteRunner;
  private final PreparedExercise exercise;
  private final Aim aim;
  private final Consumer<String> started;
  private final Consumer<Outcome> finished;
  private final Set<String> pending = new LinkedHashSet<>();

  /** The running unit's checks, whether or not they have an outcome yet. */
  private List<String> unit = List.of();

  /** The latest check's outcome, kept back until any clean-up of its class has passed too. */
  private @Nullable Outcome last;

  /** Whether a check has cost points in a run that stops there. */
  private boolean decided;

  private StudentRun(
      SuiteRunner suiteRunner,
      PreparedExercise exercise,
      Aim aim,
      Consumer<String> started,
      Consumer<Outcome> finished) {
    this.suiteRunner = suiteRunner;
    this.exercise = exercise;
    this.aim = aim;
    this.started = started;
    this.finished =
        outcome -> {
          decided |= aim == Aim.FIRST_FAILURE && costsPoints(exercise, outcome);
          finished.accept(outcome);
        };
  }

  /**
   * Returns early, with checks left over, when the JVM can no longer be trusted.
   *
   * @param started told which check is to blame should the JVM hang or die
   */
  public static void run(
      SuiteRunner suiteRunner,
      PreparedExercise exercise,
      Set<String> skipped,
      Aim aim,
      Consumer<String> started,
      Consumer<Outcome> finished) {
    StudentRun run = new StudentRun(suiteRunner, exercise, aim, started, finished);
    Set<String> interrupted =
        exercise.plan().stream()
            .filter(check -> skipped.contains(check.id()))
            .map(PlannedCheck::method)
            .collect(Collectors.toSet());
    Map<String, List<String>> units = new LinkedHashMap<>();
    for (PlannedCheck check : exercise.plan()) {
      if (!skipped.contains(check.id())) {
        run.pending.add(check.id());
        units
            .computeIfAbsent(check.unit(), unused -> new ArrayList<>())
            .add(interrupted.contains(check.method()) ? check.id() : check.method());
      }
    }
    units.replaceAll((unit, ids) -> ids.stream().distinct().toList());
    try {
      suiteRunner.run(aim == Aim.FIRST_FAILURE ? cheapestFirst(units, exercise) : units, run);
    } catch (JUnitException | LinkageError e) {
      run.ended();
      Throwable cause =
          Stream.iterate((Throwable) e, Objects::nonNull, Throwable::getCause)
              .filter(LinkageError.class::isInstance)
              .findFirst()
              .orElseThrow(() -> new IllegalStateException(e));
      run.endAll(
          id -> true,
          CheckStatus.FAILED,
          "The checks cannot be loaded with your classes. Compare what each extends and implements"
              + " with the statement.\n"
              + String.valueOf(cause.getMessage()).lines().findFirst().orElse(""),
          null);
    }
    if (!suiteRunner.machineFailed()) {
      run.endAll(
          id -> true,
          CheckStatus.SKIPPED,
          "With your code this test was never reached, so it earns nothing. If its cases come from your code, as an enum's constants do, there are too few.",
          null);
    }
  }

  private static Map<String, List<String>> cheapestFirst(
      Map<String, List<String>> units, PreparedExercise exercise) {
    Map<String, Long> steps = new HashMap<>();
    for (PlannedCheck check : exercise.plan()) {
      Recording recording = exercise.recordings().getOrDefault(check.id(), Recording.EMPTY);
      steps.merge(check.unit(), recording.steps(), Long::sum);
    }
    Map<String, List<String>> sorted = new LinkedHashMap<>();
    units.entrySet().stream()
        .sorted(Comparator.comparing(unit -> steps.getOrDefault(unit.getKey(), 0L)))
        .forEach(unit -> sorted.put(unit.getKey(), unit.getValue()));
    return sorted;
  }

  private static boolean costsPoints(PreparedExercise exercise, Outcome outcome) {
    return exercise.plan().stream()
        .anyMatch(check -> check.id().equals(outcome.checkId()) && check.costsPoints(outcome));
  }

  @Override
  public boolean begins(String id) {
    unit =
        exercise.plan().stream()
            .filter(check -> check.unit().equals(id))
            .map(PlannedCheck::id)
            .filter(pending::contains)
            .toList();
    return !unit.isEmpty() && !decided;
  }

  @Override
  public boolean wantsEveryUnit() {
    return aim != Aim.FIRST_FAILURE;
  }

  @Override
  public void ended() {
    if (last != null) {
      finished.accept(last);
      last = null;
    }
  }

  @Override
  public CheckContext open(String id, @Nullable Duration timeout) {
    if (!id.equals(OutcomeListener.BETWEEN_TESTS)) {
      ended();
    }
    // Set-up that hangs is laid to the check that was waiting for it, and clean-up to the last one.
    (pending.contains(id) ? Optional.of(id) : unit.stream().filter(pending::contains).findFirst())
        .or(() -> Optional.ofNullable(last).map(Outcome::checkId))
        .ifPresent(started);
    CheckContext context =
        suiteRunner.contextFor(
            exercise.id(),
            exercise.seed(),
            id,
            // JUnit cannot be stopped within a method, so its remaining cases are ended at once.
            decided && pending.contains(id) ? NO_STEPS : exercise.spec().limits(),
            exercise.recordings().getOrDefault(id, Recording.EMPTY),
            timeout);
    if (aim == Aim.COUNT_CATCHES) {
      context.catches().start();
    }
    return context;
  }

  @Override
  public void concluded(Outcome outcome, CheckContext context, String caseName) {
    if (pending.remove(outcome.checkId())) {
      ended();
      last = outcome.message() == null ? outcome : namingCase(outcome, caseName);
    }
  }

  /** Cases are matched by position, so the one that failed may not be the one that is listed. */
  private Outcome namingCase(Outcome outcome, String caseName) {
    String label = ExceptionDescriber.withoutAddresses(caseName);
    boolean differs =
        exercise.plan().stream()
            .filter(check -> check.id().equals(outcome.checkId()))
            .filter(check -> !check.id().equals(check.method()))
            .anyMatch(check -> !check.name().endsWith(label));
    return differs
        ? outcome.withMessage(outcome.message() + "\nWith your code, this case is: " + label)
        : outcome;
  }

  @Override
  public void abandoned(Outcome outcome, boolean disabled) {
    String node = outcome.checkId();
    if (last != null
        && last.credit() > 0
        && outcome.status() == CheckStatus.FAILED
        && isCleanUp(node)) {
      last =
          new Outcome(
              last.checkId(),
              CheckStatus.FAILED,
              0,
              "The test passed, but what its class runs afterwards did not.\n" + outcome.message(),
              outcome.location(),
              last.measurements(),
              last.output() + outcome.output(),
              last.unpricedCalls(),
              null,
              List.of(),
              outcome.cause(),
              List.of(),
              Catches.NONE);
    }
    // Set-up that fails before any test would fail in the class's other units too.
    boolean beforeAnyTest = !disabled && pending.containsAll(unit);
    endAll(
        id ->
            (beforeAnyTest || unit.contains(id))
                && (UniqueIds.isWithin(id, node)
                    || UniqueIds.isWithin(UniqueIds.asDiscovered(id), node)),
        outcome.status(),
        String.valueOf(outcome.message()),
        outcome.location());
  }

  /** Whether the node is a class, and the reference gets through the clean-up of all classes. */
  private boolean isCleanUp(String node) {
    return exercise.remarks().stream().noneMatch(remark -> remark.kind() == Remark.Kind.BROKEN)
        && exercise.plan().stream()
            .noneMatch(check -> UniqueIds.isWithin(UniqueIds.asDiscovered(node), check.method()));
  }

  private void endAll(
      Predicate<String> which, CheckStatus status, String message, @Nullable Location location) {
    for (String id : pending.stream().filter(which).toList()) {
      pending.remove(id);
      finished.accept(Outcome.unearned(id, status, message, location, null));
    }
  }
}
