package tally.worker.junit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.protocol.exercise.Limits;
import tally.protocol.job.Outcome;
import tally.protocol.job.PlannedCheck;
import tally.protocol.job.Recording;
import tally.protocol.util.UsageException;
import tally.worker.check.CheckContext;
import tally.worker.check.ExceptionDescriber;

/** Runs the reference, which fixes the list of checks and what students are compared with. */
public final class ReferenceRun {
  /** What the run established. */
  public record Result(
      List<PlannedCheck> plan,
      Map<String, Recording> recordings,
      List<Outcome> outcomes,
      List<String> disabled) {}

  private record Ran(Outcome outcome, String caseName) {}

  private final List<TestMethod> methods;
  private final Map<String, List<Ran>> ran = new HashMap<>();
  private final Map<String, Recording> recordings = new TreeMap<>();
  private final Set<String> disabled = new LinkedHashSet<>();

  private ReferenceRun(List<TestMethod> methods) {
    this.methods = methods;
  }

  public static Result run(SuiteRunner suiteRunner, String exercise, long seed, Limits limits) {
    ReferenceRun run = new ReferenceRun(suiteRunner.discover());
    Map<String, List<String>> units =
        run.methods.stream()
            .collect(
                Collectors.groupingBy(
                    TestMethod::unit,
                    LinkedHashMap::new,
                    Collectors.mapping(TestMethod::id, Collectors.toList())));
    suiteRunner.run(
        units,
        new OutcomeListener.Observer() {
          @Override
          public CheckContext open(String id, @Nullable Duration timeout) {
            return suiteRunner.session(exercise, seed, id, limits, null, timeout);
          }

          @Override
          public void concluded(Outcome outcome, CheckContext context, String caseName) {
            run.concluded(outcome, context, caseName);
          }

          @Override
          public void abandoned(Outcome outcome, boolean disabled) {
            run.abandoned(outcome, disabled);
          }
        });
    if (suiteRunner.machineFailed()) {
      throw new UsageException(
          "the reference or its checks ran out of memory or stack. Use smaller inputs.");
    }
    return run.result();
  }

  private void concluded(Outcome outcome, CheckContext context, String caseName) {
    recordings.put(outcome.checkId(), context.recording());
    methodsAround(outcome.checkId())
        .forEach(method -> casesOf(method).add(new Ran(outcome, caseName)));
  }

  private void abandoned(Outcome outcome, boolean wasDisabled) {
    String id = UniqueIds.asDiscovered(outcome.checkId());
    for (TestMethod method : methods) {
      if (!UniqueIds.isWithin(method.id(), id) && !UniqueIds.isWithin(id, method.id())) {
        continue;
      }
      if (wasDisabled) {
        disabled.add(method.name());
      } else if (casesOf(method).isEmpty()) {
        casesOf(method)
            .add(
                new Ran(
                    Outcome.unearned(
                        method.id(), outcome.status(), String.valueOf(outcome.message())),
                    ""));
      }
    }
  }

  private Stream<TestMethod> methodsAround(String id) {
    String discovered = UniqueIds.asDiscovered(id);
    return methods.stream().filter(method -> UniqueIds.isWithin(discovered, method.id()));
  }

  private List<Ran> casesOf(TestMethod method) {
    return ran.computeIfAbsent(method.id(), unused -> new ArrayList<>());
  }

  private Result result() {
    List<PlannedCheck> plan = new ArrayList<>();
    List<Outcome> outcomes = new ArrayList<>();
    for (TestMethod method : methods) {
      int number = 0;
      for (Ran one : casesOf(method)) {
        String id = one.outcome().checkId();
        number++;
        String name =
            id.equals(method.id())
                ? method.name()
                : method.name()
                    + " "
                    + (UniqueIds.asDiscovered(id).equals(method.id())
                        ? "[" + number + "]"
                        : caseLabel(one.caseName(), number));
        plan.add(
            new PlannedCheck(
                id,
                method.id(),
                method.unit(),
                name,
                method.kind(),
                method.visibility(),
                method.points()));
        outcomes.add(one.outcome());
      }
    }
    if (plan.isEmpty()) {
      throw new UsageException(
          "checks/ holds no JUnit Jupiter test that runs. Mark each with"
              + " org.junit.jupiter.api.Test, and make none private or static.");
    }
    return new Result(plan, recordings, outcomes, List.copyOf(disabled));
  }

  /** An argument with no text of its own shows a hash code, which differs from run to run. */
  private static String caseLabel(String displayName, int number) {
    String label = ExceptionDescriber.withoutAddresses(displayName);
    return label.startsWith("[") ? label : "[" + number + "] " + label;
  }
}
