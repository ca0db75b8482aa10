package tally.worker.check.ladder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tally.api.Metric;
import tally.protocol.outcome.Complexity;
import tally.protocol.outcome.CountsOverBound;
import tally.protocol.outcome.GrowthTarget;
import tally.worker.check.CheckContext;
import tally.worker.check.CheckFailure;
import tally.worker.check.Metrics;
import tally.worker.growth.CountsAtSize;
import tally.worker.growth.Finding;
import tally.worker.growth.Finding.Verdict;
import tally.worker.growth.Rate;

/** One {@code assertComplexity} or {@code assertGrowth}, over all the families of a climb. */
final class GrowthAssertion<I, O> {
  /** After a failure, another family is run to about this many steps to see if it is worse. */
  private static final long STEPS_OF_A_GLANCE = 500_000;

  private final CheckContext context;
  private final List<FamilyClimb<I, O>> families;
  private final Metric metric;
  private final GrowthRule<I> rule;
  private final Map<FamilyClimb<I, O>, Finding> findings = new LinkedHashMap<>();
  private @Nullable FamilyClimb<I, O> worst;
  private @Nullable Complexity complexity;

  GrowthAssertion(
      CheckContext context, List<FamilyClimb<I, O>> families, Metric metric, GrowthRule<I> rule) {
    this.context = context;
    this.families = families;
    this.metric = metric;
    this.rule = rule;
  }

  /**
   * Throws a {@link CheckFailure} if any family exceeds the bound.
   *
   * @param blame is told the family that a failure would be about
   */
  void run(Consumer<FamilyClimb<I, O>> blame) {
    FamilyClimb<I, O> failed = null;
    for (FamilyClimb<I, O> family : families) {
      context.apart(() -> family.runs().watch(rule::valuesOf));
      if (failed != null && !looksWorse(family, failed)) {
        continue;
      }
      worst = family;
      blame.accept(family);
      Finding finding = settle(family);
      findings.put(family, finding);
      if (finding.exceeds() && (failed == null || isWorse(finding, found(failed)))) {
        failed = family;
      }
    }
    if (failed == null) {
      concludePass();
      return;
    }
    worst = failed;
    blame.accept(failed);
    complexity = rule.name(found(failed), failed.runs());
    CheckFailure failure =
        OrderMessages.tooSlow(failed, metric, rule, found(failed), complexity, families.size() > 1);
    List<FamilyClimb<I, O>> passed =
        families.stream().filter(it -> found(it).verdict() == Verdict.WITHIN).toList();
    throw new CheckFailure(
        failure.getMessage() + EqualKeys.hint(failed, passed), failure.location());
  }

  @Nullable Complexity complexity() {
    return complexity;
  }

  @Nullable GrowthTarget target() {
    return rule.target(Metrics.id(metric));
  }

  /** The worst family's counts beside the bound. Call it before another assertion is made. */
  @Nullable CountsOverBound countsOverBound() {
    if (worst == null) {
      return null;
    }
    List<CountsAtSize> counts = worst.runs().total(metric);
    List<Double> bound = rule.values(worst.runs());
    List<CountsOverBound.Point> points = new ArrayList<>();
    for (int i = 0; i < counts.size(); i++) {
      CountsAtSize at = counts.get(i);
      points.add(new CountsOverBound.Point((int) at.size(), at.runs(), at.mean(), bound.get(i)));
    }
    return new CountsOverBound(Metrics.id(metric), worst.family(), rule.text(), points);
  }

  private Finding settle(FamilyClimb<I, O> family) {
    try {
      return family.settle(metric, evidence -> rule.judge(evidence, family.runs()));
    } catch (CheckFailure stopped) {
      // Running out of steps says nothing about the order of the memory held.
      if (!family.ranOutOfBudget() || metric == Metric.BYTES) {
        throw stopped;
      }
      // The sizes below the one that was stopped often show the order.
      Finding below =
          family.looksExponential()
              ? new Finding(Verdict.EXCEEDS, true, Rate.EXPONENTIAL, null)
              : judge(family);
      complexity = below.exceeds() ? rule.name(below, family.runs()) : null;
      throw complexity == null
          ? stopped
          : OrderMessages.stopped(stopped, family, metric, rule, complexity, families.size() > 1);
    }
  }

  private Finding judge(FamilyClimb<I, O> family) {
    return rule.judge(family.runs().evidence(metric), family.runs());
  }

  private Finding found(FamilyClimb<I, O> family) {
    return findings.getOrDefault(family, Finding.UNDECIDED);
  }

  private boolean looksWorse(FamilyClimb<I, O> family, FamilyClimb<I, O> failed) {
    if (!(rule instanceof RuleInN) || found(failed).order() == null) {
      return false;
    }
    family.lookFurtherUntil(() -> family.steps() > STEPS_OF_A_GLANCE && family.rungs().size() > 3);
    return isWorse(judge(family), found(failed));
  }

  private static boolean isWorse(Finding one, Finding other) {
    return one.order() != null && other.order() != null && one.order().exceeds(other.order());
  }

  private void concludePass() {
    for (FamilyClimb<I, O> family : families) {
      Finding finding = found(family);
      if (finding.verdict() == Verdict.UNDECIDED) {
        worst = family;
        context.doubt(OrderMessages.undecided(family, metric, rule, families.size() > 1));
        return;
      }
    }
    FamilyClimb<I, O> highest =
        families.stream()
            .max(
                Comparator.<FamilyClimb<I, O>, Boolean>comparing(this::meetsBoundExactly)
                    .thenComparing(
                        family -> found(family).order(),
                        Comparator.nullsLast(Comparator.<Rate>naturalOrder())))
            .orElseThrow();
    worst = highest;
    complexity = rule.name(found(highest), highest.runs());
  }

  /** Such a family is the worst, even when another's order has no name. */
  private boolean meetsBoundExactly(FamilyClimb<I, O> family) {
    Finding finding = found(family);
    if (rule instanceof RuleInN<I> inN) {
      return finding.order() != null && !Rate.of(inN.growth()).exceeds(finding.order());
    }
    Complexity name = rule.name(finding, family.runs());
    return name != null && name.text().equals(rule.text());
  }
}
