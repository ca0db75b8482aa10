package tally.worker.check.ladder;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tally.api.Metric;
import tally.protocol.job.Survey;
import tally.worker.check.CheckFailure;
import tally.worker.check.inputs.MadeInput;
import tally.worker.growth.CountsAtSize;
import tally.worker.growth.Evidence;
import tally.worker.growth.Finding;
import tally.worker.growth.GrowthJudge;
import tally.worker.growth.OrderEstimate;
import tally.worker.growth.Rate;
import tally.worker.growth.Sampler;

/**
 * The order of one count on one family, found with no bound to hold it to.
 *
 * @param order null when the counts do not decide it
 */
record NamedOrder<I>(
    FamilyClimb<MadeInput<I>> family,
    CallMeasure<I> measure,
    @Nullable Rate order,
    @Nullable Rate likeliest) {
  /** Counts within this factor of each other are about as bad. */
  private static final double FAR_MORE = 1.5;

  /** Climbs until the order is firm, or a larger size would take too long. */
  static <I> NamedOrder<I> of(FamilyClimb<MadeInput<I>> family, Metric metric) {
    CallMeasure<I> measure = new CallMeasure<>(metric);
    try {
      if (!OpenClimb.isExponential(family)) {
        family.settle(measure, evidence -> judge(family, evidence));
      }
    } catch (UnjudgedTrial.Ended | CheckFailure ended) {
      // The sizes below the one that failed often show the order.
    }
    if (metric == Metric.STEPS && OpenClimb.isExponential(family)) {
      return new NamedOrder<>(family, measure, Rate.EXPONENTIAL, Rate.EXPONENTIAL);
    }
    Evidence evidence = family.runs().evidence(measure);
    OrderEstimate total = OrderEstimate.of(evidence.total());
    if (Rate.EXPONENTIAL.equals(total.likeliest()) && !OpenClimb.mayBeExponential(family)) {
      return new NamedOrder<>(family, measure, null, null);
    }
    Rate order = judge(family, evidence).order();
    // The judge will not tell logarithms on the few sizes that an exponential method allows.
    order =
        order == null && family.sizesRun() <= OrderEstimate.FEWEST_SIZES + 1
            ? total.order()
            : order;
    return new NamedOrder<>(family, measure, order, order == null ? total.likeliest() : order);
  }

  /** Takes the order that the counts suggest as the bound, and asks whether they keep to it. */
  private static Finding judge(FamilyClimb<?> family, Evidence evidence) {
    Finding finding = GrowthJudge.exactly(evidence, Rate.LINEAR);
    Rate suggested = finding.order();
    if (suggested != null && !suggested.isExponential() && !suggested.isLike(Rate.LINEAR)) {
      finding = GrowthJudge.exactly(evidence, suggested);
    }
    Rate order = finding.order();
    boolean isFirm =
        finding.firm()
            && order != null
            && (!order.isExponential() || OpenClimb.mayBeExponential(family));
    return new Finding(
        Finding.Verdict.WITHIN,
        isFirm || family.steps() > 2 * Sampler.AMPLE_STEPS,
        finding.order(),
        finding.line());
  }

  /** The highest order. Of equal ones the first is kept, unless another's count is far higher. */
  static <I> NamedOrder<I> worst(List<NamedOrder<I>> all) {
    NamedOrder<I> worst =
        all.stream()
            .filter(it -> it.order != null)
            .reduce((kept, next) -> next.isWorseThan(kept) ? next : kept)
            .orElse(null);
    // An undecided family matters only if it may be worse, and is not simply far cheaper.
    return all.stream()
        .filter(it -> it.order == null)
        .filter(it -> worst == null || (it.rate().exceeds(worst.rate()) && it.standsAbove(worst)))
        .max(Comparator.comparing(NamedOrder::rate))
        .orElseGet(() -> worst == null ? all.get(0) : worst);
  }

  /**
   * Bytes come in whole objects and are followed on a shorter ladder, so a few more say nothing.
   */
  private boolean standsAbove(NamedOrder<I> other) {
    return measure.metric() == Metric.BYTES ? over(other) >= FAR_MORE : over(other) > 1;
  }

  private boolean isWorseThan(NamedOrder<I> other) {
    return rate().exceeds(other.rate()) || (rate().isLike(other.rate()) && over(other) > FAR_MORE);
  }

  private Rate rate() {
    return likeliest == null ? Rate.CONSTANT : likeliest;
  }

  /** How many times the other's count this one is, at the largest size that both have run. */
  private double over(NamedOrder<I> other) {
    int shared = Math.min(family.sizesRun(), other.family.sizesRun()) - 1;
    return shared < 0 || !measure.equals(other.measure)
        ? FAR_MORE
        : counts().get(shared).mean() / Math.max(1, other.counts().get(shared).mean());
  }

  private List<CountsAtSize> counts() {
    return family.runs().series(measure::value);
  }

  Survey.Curve curve() {
    return new Survey.Curve(
        measure.id(),
        family.name(),
        order == null ? null : order.complexity(),
        likeliest == null ? null : likeliest.complexity(),
        counts().stream()
            .map(at -> new Survey.Point((int) at.size(), Math.round(at.mean())))
            .toList());
  }
}
