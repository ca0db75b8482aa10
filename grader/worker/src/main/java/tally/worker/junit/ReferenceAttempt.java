package tally.worker.junit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.UniqueId;
import tally.protocol.job.Outcome;
import tally.protocol.job.Recording;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.util.UsageException;
import tally.worker.check.CheckContext;

/** One run of the reference on some of the test methods, grouped into units in one way. */
final class ReferenceAttempt implements OutcomeListener.Observer {
  /** One check of a method, with what the reference did in it. */
  record Case(Outcome outcome, String name, @Nullable Recording recording) {
    boolean isAborted() {
      return outcome.status() == CheckStatus.SKIPPED;
    }
  }

  /** Opens a check's context for recording. */
  interface Contexts {
    CheckContext open(String id, @Nullable Duration timeout);
  }

  private final Map<String, TestMethod> methods = new LinkedHashMap<>();
  private final Contexts contexts;
  private final Map<String, List<Case>> cases = new HashMap<>();
  private final Map<String, List<String>> faults = new HashMap<>();
  private final Set<String> disabled = new HashSet<>();
  private String unit = "";

  private ReferenceAttempt(List<TestMethod> methods, Contexts contexts) {
    methods.forEach(method -> this.methods.put(method.id(), method));
    this.contexts = contexts;
  }

  static ReferenceAttempt run(SuiteRunner runner, List<TestMethod> methods, Contexts contexts) {
    ReferenceAttempt attempt = new ReferenceAttempt(methods, contexts);
    Map<String, List<String>> units = new LinkedHashMap<>();
    methods.forEach(it -> units.computeIfAbsent(it.unit(), id -> new ArrayList<>()).add(it.id()));
    runner.run(units, attempt);
    if (runner.machineFailed()) {
      throw new UsageException(
          "the reference or its checks ran out of memory or stack. Use smaller inputs, or give every command a larger --worker-memory.");
    }
    return attempt;
  }

  String unitOf(TestMethod method) {
    return Objects.requireNonNull(methods.get(method.id())).unit();
  }

  List<Case> casesOf(TestMethod method) {
    return cases.computeIfAbsent(method.id(), unused -> new ArrayList<>());
  }

  /** What failed around the method's cases, outside any of them. */
  List<String> faultsOf(TestMethod method) {
    return faults.computeIfAbsent(method.id(), unused -> new ArrayList<>());
  }

  boolean isDisabled(TestMethod method) {
    return disabled.contains(method.id()) && casesOf(method).isEmpty();
  }

  /** An assumption that rules out some cases is no failure. One that rules out all may be. */
  boolean failed(TestMethod method) {
    List<Case> all = casesOf(method);
    return !faultsOf(method).isEmpty()
        || (!all.isEmpty() && all.stream().allMatch(Case::isAborted))
        || all.stream()
            .anyMatch(it -> !it.isAborted() && it.outcome().status() != CheckStatus.PASSED);
  }

  /** The reference's steps in each case. */
  List<Long> stepsOf(TestMethod method) {
    return casesOf(method).stream()
        .map(it -> it.recording() == null ? 0 : it.recording().steps())
        .toList();
  }

  @Override
  public boolean begins(String next) {
    unit = next;
    return true;
  }

  @Override
  public CheckContext open(String id, @Nullable Duration timeout) {
    return contexts.open(id, timeout);
  }

  @Override
  public void concluded(Outcome outcome, CheckContext context, String caseName) {
    for (TestMethod method : touchedBy(outcome)) {
      casesOf(method).add(new Case(outcome, caseName, context.recording()));
    }
  }

  @Override
  public void abandoned(Outcome outcome, boolean wasDisabled) {
    String message = String.valueOf(outcome.message());
    for (TestMethod method : touchedBy(outcome)) {
      if (wasDisabled) {
        disabled.add(method.id());
      } else if (casesOf(method).isEmpty() && !isDisabled(method)) {
        casesOf(method)
            .add(new Case(Outcome.unearned(method.id(), outcome.status(), message), "", null));
      } else if (outcome.status() != CheckStatus.SKIPPED) {
        faultsOf(method)
            .add(faultAround(method, outcome) + "\n" + message.indent(2).stripTrailing());
      }
    }
  }

  private String faultAround(TestMethod method, Outcome outcome) {
    String node = UniqueIds.asDiscovered(outcome.checkId());
    return UniqueIds.isWithin(node, method.id())
        ? "The cases of \"%s\" break off after %s, so the others are never tried."
            .formatted(method.name(), casesOf(method).size())
        : UniqueId.parse(node).getLastSegment().getValue()
            + " fails after its tests have run, as in @AfterAll or @AfterClass.";
  }

  /** The running unit's methods that are above or below the outcome's node. */
  private List<TestMethod> touchedBy(Outcome outcome) {
    String id = UniqueIds.asDiscovered(outcome.checkId());
    return methods.values().stream()
        .filter(method -> method.unit().equals(unit))
        .filter(
            method -> UniqueIds.isWithin(method.id(), id) || UniqueIds.isWithin(id, method.id()))
        .toList();
  }
}
