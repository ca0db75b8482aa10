package tally.worker.check.ladder;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tally.api.Metric;
import tally.protocol.outcome.Complexity;
import tally.protocol.outcome.CountsOverBound;
import tally.protocol.outcome.GrowthTarget;
import tally.worker.check.CheckContext;
import tally.worker.check.CheckFailure;
import tally.worker.check.RunFault;
import tally.worker.check.Trial.Run;
import tally.worker.growth.Finding;
import tally.worker.growth.Finding.Verdict;
import tally.worker.growth.Rate;

/** Holds one measure to its bound, over all the families of a climb. */
final class GrowthAssertion<D> {
  /** After a failure, another family is run to about this many steps to see if it is worse. */
  private static final long STEPS_OF_A_GLANCE = 500_000;

  private final CheckContext context;
  private final Screening<D> screening;
  private final List<FamilyClimb<D>> families;
  private final Measure<D> measure;
  private final GrowthRule<D> rule;
  private final Map<FamilyClimb<D>, Finding> findings = new LinkedHashMap<>();
  private FamilyClimb<D> worst;
  private @Nullable Complexity complexity;

  /** What results say of an assertion. */
  record Report(
      @Nullable GrowthTarget target, @Nullable Complexity complexity, CountsOverBound overBound) {}

  GrowthAssertion(
      CheckContext context, Screening<D> screening, Measure<D> measure, GrowthRule<D> rule) {
    this.context = context;
    this.screening = screening;
    this.families = new ArrayList<>(screening.unscreened());
    this.measure = measure;
    this.rule = rule;
    this.worst = families.get(0);
  }

  /** The check's own families, and those of the screened ones that stood out. */
  List<FamilyClimb<D>> judged() {
    return List.copyOf(families);
  }

  /** Throws a {@link CheckFailure} if any family exceeds the bound. */
  void run() {
    FamilyClimb<D> failed = null;
    for (FamilyClimb<D> family : families) {
      if (failed != null && !looksWorse(family, failed)) {
        continue;
      }
      worst = family;
      screening.blame().accept(family);
      Finding finding = settle(family);
      findings.put(family, finding);
      if (finding.exceeds() && (failed == null || isWorse(finding, found(failed)))) {
        failed = family;
      }
    }
    if (failed != null) {
      throw failure(failed);
    }
    screening.worst().stream().filter(screening::mayStandOut).forEach(this::assertOnScreened);
    context
        .reference()
        .whileRecording(
            () -> {
              screening.runAll();
              screening.screened().stream()
                  .filter(this::looksTooSlow)
                  .forEach(this::assertOnScreened);
            });
    concludePass();
  }

  private void assertOnScreened(FamilyClimb<D> family) {
    if (families.contains(family)) {
      return;
    }
    worst = family;
    screening.blame().accept(family);
    families.add(family);
    findings.put(family, settle(family));
    if (!screening.standsOut(family)) {
      families.remove(family);
    } else if (found(family).exceeds()) {
      throw failure(family);
    }
  }

  private boolean looksTooSlow(FamilyClimb<D> family) {
    return screening.standsOut(family) && judge(family).exceeds();
  }

  private CheckFailure failure(FamilyClimb<D> failed) {
    worst = failed;
    screening.blame().accept(failed);
    complexity = rule.name(found(failed), failed.runs());
    List<FamilyClimb<D>> passed =
        families.stream().filter(it -> found(it).verdict() == Verdict.WITHIN).toList();
    RunFault fault =
        messages(failed).tooSlow(found(failed), complexity).and(measure.advice(failed, passed));
    return new CheckFailure(failed.withSample(fault, this::looksTooSlow));
  }

  /** It has the worst family's counts beside the bound. */
  Report report() {
    return new Report(
        rule.target(measure.id()), complexity, worst.beside(measure, rule.text(), rule::at, false));
  }

  private Finding settle(FamilyClimb<D> family) {
    try {
      return family.settle(measure, evidence -> rule.judge(evidence, family.runs()));
    } catch (CheckFailure stopped) {
      // Running out of steps says nothing about the order of the memory held.
      if (!family.ranOutOfBudget() || measure.metric() == Metric.BYTES) {
        throw stopped;
      }
      // The sizes below the one that was stopped often show the order.
      Finding below =
          family.looksExponential() && keepsPaceWithTheSteps(family)
              ? new Finding(Verdict.EXCEEDS, true, Rate.EXPONENTIAL, null)
              : judge(family);
      complexity = below.exceeds() ? rule.name(below, family.runs()) : null;
      throw complexity == null
          ? stopped
          : new CheckFailure(messages(family).stopped(stopped.fault(), complexity));
    }
  }

  /** The products of an exponential recursion do, but its depth does not. */
  private boolean keepsPaceWithTheSteps(FamilyClimb<D> family) {
    if (measure.metric() == Metric.STEPS || family.sizesRun() < 2) {
      return measure.metric() == Metric.STEPS;
    }
    Run<D> below = family.first(family.sizesRun() - 2);
    return measure.metric() != Metric.DEPTH
        && 2 * measure.value(family.top()) * below.counts().steps()
            > measure.value(below) * family.steps();
  }

  private OrderMessages<D> messages(FamilyClimb<D> family) {
    return new OrderMessages<>(family, measure, rule, families.size() > 1);
  }

  private Finding judge(FamilyClimb<D> family) {
    return rule.judge(family.runs().evidence(measure), family.runs());
  }

  private Finding found(FamilyClimb<D> family) {
    return findings.getOrDefault(family, Finding.UNDECIDED);
  }

  private boolean looksWorse(FamilyClimb<D> family, FamilyClimb<D> failed) {
    if (!(rule instanceof RuleInN) || found(failed).order() == null) {
      return false;
    }
    family.lookFurtherUntil(() -> family.steps() > STEPS_OF_A_GLANCE && family.sizesRun() > 3);
    return isWorse(judge(family), found(failed));
  }

  private static boolean isWorse(Finding one, Finding other) {
    return one.order() != null && other.order() != null && one.order().exceeds(other.order());
  }

  private void concludePass() {
    for (FamilyClimb<D> family : families) {
      if (found(family).verdict() == Verdict.UNDECIDED) {
        worst = family;
        context.doubt(messages(family).undecided());
        context.advise(
            "The ladder may be too short to decide: it needs 6 sizes or more, up to 8 times any base case or first capacity.");
        return;
      }
    }
    worst =
        Collections.max(
            families,
            Comparator.<FamilyClimb<D>, Boolean>comparing(this::meetsBoundExactly)
                .thenComparing(
                    family -> found(family).order(),
                    Comparator.nullsLast(Comparator.<Rate>naturalOrder())));
    complexity = rule.name(found(worst), worst.runs());
  }

  /** Such a family is the worst, even when another's order has no name. */
  private boolean meetsBoundExactly(FamilyClimb<D> family) {
    Complexity name = rule.name(found(family), family.runs());
    if (name != null
        && rule instanceof RuleInN<D> inN
        && name.exponent() != null
        && name.logs() != null) {
      return !Rate.of(inN.growth()).exceeds(new Rate(name.exponent(), name.logs()));
    }
    return name != null && name.text().equals(rule.text());
  }
}
