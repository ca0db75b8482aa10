package tally.worker.junit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.platform.engine.UniqueId;
import tally.protocol.exercise.Limits;
import tally.protocol.job.Outcome;
import tally.protocol.job.PlannedCheck;
import tally.protocol.job.Recording;
import tally.protocol.job.Remark;
import tally.protocol.outcome.CheckKind;
import tally.protocol.util.Groups;
import tally.protocol.util.UsageException;
import tally.worker.check.ExceptionDescriber;

/**
 * Runs the reference, which fixes the list of checks, what students are compared with, and which
 * tests share state. Each method runs alone unless the reference shows that it needs the others.
 */
public final class ReferenceRun {
  /** What the run established. */
  public record Result(
      List<PlannedCheck> plan,
      Map<String, Recording> recordings,
      List<Outcome> outcomes,
      List<String> disabled,
      List<Remark> remarks) {}

  private static final String WHOLE_SUITE = "all";

  /** A failure that took more steps is a runaway, and is not worth running again. */
  private static final long MOST_STEPS_TO_RETRY = 1_000_000_000;

  private final SuiteRunner runner;
  private final ReferenceAttempt.Contexts contexts;
  private final List<TestMethod> methods;
  private final Set<Remark> remarks;

  /** The attempt that stands for each method. */
  private final Map<TestMethod, ReferenceAttempt> chosen = new HashMap<>();

  private ReferenceRun(SuiteRunner runner, ReferenceAttempt.Contexts contexts) {
    this.runner = runner;
    this.contexts = contexts;
    TestDiscovery found = runner.discover(() -> contexts.open("discovery", null));
    this.methods = found.methods();
    this.remarks = new LinkedHashSet<>(found.remarks());
  }

  public static Result run(SuiteRunner runner, String exercise, long seed, Limits limits) {
    ReferenceRun run =
        new ReferenceRun(
            runner, (id, timeout) -> runner.contextFor(exercise, seed, id, limits, null, timeout));
    run.chooseUnits();
    return run.result();
  }

  private void chooseUnits() {
    ReferenceAttempt alone = ReferenceAttempt.run(runner, methods, contexts);
    methods.forEach(method -> chosen.put(method, alone));
    Map<String, List<TestMethod>> classes =
        Groups.inOrder(methods, it -> UniqueIds.classOf(it.id()));
    // A test can also pass alone for the wrong reason, as by looping over what others collect.
    boolean suspect = !runner.program().stateful() && runner.checks().mayBuildOnEachOther();
    classes.forEach(
        (id, members) -> {
          String subject = "The tests of " + UniqueId.parse(id).getLastSegment().getValue();
          if (members.stream().map(TestMethod::unit).distinct().count() < 2) {
            return;
          }
          if (anyWorthRetrying(members) || (suspect && passWithoutCostChecks(members))) {
            tryTogether(members, id, subject);
          }
          if (anyWorthRetrying(members) && !VintageIds.isVintage(id)) {
            tryTogether(members, id + UniqueIds.IN_JUNITS_ORDER, subject);
          }
        });
    if (classes.size() > 1 && anyWorthRetrying(methods)) {
      tryTogether(methods, WHOLE_SUITE, "The test classes");
    }
  }

  /** Cost checks are too slow to run twice on suspicion. */
  private boolean passWithoutCostChecks(List<TestMethod> group) {
    return group.stream()
        .noneMatch(method -> method.kind() == CheckKind.COST || attemptOf(method).failed(method));
  }

  private boolean anyWorthRetrying(List<TestMethod> group) {
    List<TestMethod> failed =
        group.stream().filter(method -> attemptOf(method).failed(method)).toList();
    return failed.stream().anyMatch(method -> method.kind() != CheckKind.COST)
        && failed.stream()
            .flatMap(method -> attemptOf(method).stepsOf(method).stream())
            .allMatch(steps -> steps < MOST_STEPS_TO_RETRY);
  }

  /**
   * Makes the group one unit if fewer of its tests fail so, or none does and they do more work.
   * Less work only shows that a shared constant was made once.
   */
  private void tryTogether(List<TestMethod> group, String unit, String subject) {
    ReferenceAttempt together =
        ReferenceAttempt.run(
            runner, group.stream().map(method -> method.inUnit(unit)).toList(), contexts);
    long failures = failures(group, method -> together);
    boolean doesMore = group.stream().anyMatch(method -> doesMore(together, method));
    if (failures < failures(group, this::attemptOf) || (failures == 0 && doesMore)) {
      group.forEach(method -> chosen.put(method, together));
      remarks.add(
          new Remark(
              Remark.Kind.NOTE,
              subject
                  + " build on each other, so they run together for every student and share static state."));
    }
  }

  private boolean doesMore(ReferenceAttempt together, TestMethod method) {
    List<Long> alone = attemptOf(method).stepsOf(method);
    List<Long> shared = together.stepsOf(method);
    return shared.size() != alone.size()
        || IntStream.range(0, alone.size()).anyMatch(i -> shared.get(i) > alone.get(i));
  }

  private static long failures(
      List<TestMethod> group, Function<TestMethod, ReferenceAttempt> attempts) {
    return group.stream().filter(method -> attempts.apply(method).failed(method)).count();
  }

  private ReferenceAttempt attemptOf(TestMethod method) {
    return Objects.requireNonNull(chosen.get(method));
  }

  private Result result() {
    List<PlannedCheck> plan = new ArrayList<>();
    List<Outcome> outcomes = new ArrayList<>();
    Map<String, Recording> recordings = new TreeMap<>();
    Set<String> disabled = new LinkedHashSet<>();
    for (TestMethod method : methods) {
      ReferenceAttempt attempt = attemptOf(method);
      List<ReferenceAttempt.Case> cases = attempt.casesOf(method);
      attempt.faultsOf(method).forEach(fault -> remarks.add(new Remark(Remark.Kind.BROKEN, fault)));
      if (attempt.isDisabled(method)) {
        disabled.add(method.name());
      } else if (cases.isEmpty()) {
        remarks.add(
            new Remark(
                Remark.Kind.UNRUN,
                "\""
                    + method.name()
                    + "\" is marked as a test but does not run: it has no cases."));
      }
      List<ReferenceAttempt.Case> aborted =
          cases.stream().filter(ReferenceAttempt.Case::isAborted).toList();
      if (!aborted.isEmpty()) {
        remarks.add(onAborted(method, aborted, cases.size()));
      }
      BigDecimal points = method.points();
      if (points != null && method.pointsEach()) {
        points = points.multiply(BigDecimal.valueOf(cases.size() - aborted.size()));
      }
      for (int i = 0; i < cases.size(); i++) {
        ReferenceAttempt.Case one = cases.get(i);
        if (one.isAborted()) {
          continue;
        }
        String id = one.outcome().checkId();
        plan.add(
            new PlannedCheck(
                id,
                method.id(),
                attempt.unitOf(method),
                nameOf(method, one, i + 1),
                method.kind(),
                method.visibility(),
                points));
        outcomes.add(one.outcome());
        Optional.ofNullable(one.recording()).ifPresent(recording -> recordings.put(id, recording));
      }
    }
    if (plan.isEmpty()) {
      throw new UsageException(noTests(disabled));
    }

    if (runner.checks().useOtherThreads()) {
      remarks.add(
          new Remark(
              Remark.Kind.NOTE,
              "The tests use other threads. If they wait for one with a time limit, a busy machine can change a grade. Use JUnit's timeouts, which count steps."));
    }
    return new Result(plan, recordings, outcomes, List.copyOf(disabled), List.copyOf(remarks));
  }

  private String noTests(Set<String> disabled) {
    String advice =
        disabled.isEmpty()
            ? (methods.isEmpty()
                ? "Mark each with org.junit.jupiter.api.Test, and make none private or static."
                : "")
            : "To run the disabled ones, add \"runDisabledTests\": true to exercise.json.";
    return ("checks/ holds no JUnit test that runs. " + advice).strip()
        + remarks.stream().map(remark -> "\n" + remark.text()).collect(Collectors.joining());
  }

  /** No solution can be asked to pass what JUnit does not run for the reference. */
  private static Remark onAborted(
      TestMethod method, List<ReferenceAttempt.Case> aborted, int cases) {
    return aborted.size() == cases
        ? new Remark(
            Remark.Kind.WARNING,
            "\"%s\" is worth nothing, since an assumption fails for the reference. %s"
                .formatted(method.name(), aborted.get(0).outcome().message()))
        : new Remark(
            Remark.Kind.NOTE,
            "An assumption rules out %s of the %s cases of \"%s\" for the reference. Only the others count."
                .formatted(aborted.size(), cases, method.name()));
  }

  private static String nameOf(TestMethod method, ReferenceAttempt.Case one, int number) {
    String id = one.outcome().checkId();
    if (id.equals(method.id())) {
      return method.name();
    }
    // An argument with no text of its own shows a hash code, which differs from run to run.
    String label = ExceptionDescriber.withoutAddresses(one.name());
    return method.name()
        + " "
        + (label.startsWith("[") ? label : "[" + number + "] " + label).strip();
  }
}
