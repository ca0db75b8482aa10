package tally.worker.check.ladder;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import tally.api.Metric;
import tally.protocol.outcome.Cause;
import tally.protocol.util.Amounts;
import tally.worker.check.CheckContext;
import tally.worker.check.CheckFailure;
import tally.worker.check.Reference;
import tally.worker.check.RunFault;

/** Holds a measure at the top of a ladder to a multiple of the reference's. */
record RatioAssertion<D>(CheckContext context, Measure<D> measure, double times) {
  /** A smaller size that is this far over the top's limit ends the climb. */
  private static final int HOPELESS = 4;

  RatioAssertion {
    if (!(times >= 1)) {
      throw new IllegalArgumentException(
          "The reference must pass too, so the multiple must be 1 or more, not " + times);
    }
  }

  /** The reference's count at the top, averaged over its own random numbers. */
  long reference(FamilyClimb<D> family) {
    String key = family.topKey() + "/" + measure.id() + "/mean";
    Reference reference = context.reference();
    reference.whileRecording(
        () -> {
          if (reference.count(key) == 0) {
            family.climbUntil(() -> false);
            reference.count(key, (long) Math.ceil(family.meanOverChance(measure)));
          }
        });
    return Math.max(1, reference.count(key));
  }

  /** The fault of a family that goes over this multiple of the count, if it does. */
  @Nullable RunFault excess(FamilyClimb<D> family, long reference, boolean nameFamily) {
    double most = times * reference;
    String multiple = BigDecimal.valueOf(times).stripTrailingZeros().toPlainString() + " times";
    String headline =
        "Yours takes more than %s the reference's %s%s.\n"
            .formatted(multiple, measure.unit(), nameFamily ? "," + family.on(true) : "");
    family.allowTimesReference(times);
    try {
      family.climbUntil(() -> measure.value(family.top()) > HOPELESS * most);
    } catch (CheckFailure stopped) {
      RunFault stop = stopped.fault();
      if (stop.kind() != Cause.Kind.BUDGET || measure.metric() != Metric.STEPS) {
        throw stopped;
      }
      throw new CheckFailure(stop.saying(headline + stop.text()));
    }
    double own = measure.value(family.top());
    own = own > most && family.atTop() ? family.meanOverChance(measure) : own;
    if (own <= most) {
      return null;
    }
    String text =
        "Yours takes %s at %s. The limit is %s: %s the reference's %s%s."
            .formatted(
                Amounts.of(Math.round(own)),
                family.topSize(),
                Amounts.of((long) most),
                multiple,
                Amounts.of(reference),
                family.atTop() ? "" : " on the largest input");
    return measure.withSource(
        RunFault.of(Cause.Kind.BOUND, headline + text).onFamily(family.name()), family);
  }
}
