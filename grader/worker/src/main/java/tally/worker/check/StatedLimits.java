package tally.worker.check;

import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import tally.api.Call;
import tally.api.Metric;
import tally.protocol.util.Amounts;
import tally.worker.runtime.meter.GivenCalls;

/**
 * The limits that a check states on counts, and on calls to given types.
 *
 * @param <I> what a limit depends on: an input, or a sequence's history
 */
public record StatedLimits<I>(List<Call.Bound<I>> bounds, List<Call.CallLimit<I>> callLimits) {
  /**
   * A limit that was broken.
   *
   * @param metric null for a limit on calls
   * @param amount such as "12 comparisons"
   * @param rule such as "; the limit is 9 (n - 1)."
   */
  public record Breach(@Nullable Metric metric, boolean over, String amount, String rule) {}

  public boolean isEmpty() {
    return bounds.isEmpty() && callLimits.isEmpty();
  }

  public boolean isOn(Metric metric) {
    return bounds.stream().anyMatch(bound -> bound.metric() == metric);
  }

  /** Call it just after the meter was started. */
  public void watchCalls() {
    GivenCalls.watch(callLimits.stream().map(Call.CallLimit::method).toList());
  }

  /** The calls so far, for each limit on calls. */
  public List<Long> calls() {
    return callLimits.stream().map(limit -> GivenCalls.count(limit.method())).toList();
  }

  /** The first limit that is broken. A count can be too low only once the run has {@code ended}. */
  public @Nullable Breach broken(
      I input, ToLongFunction<Metric> counts, List<Long> calls, boolean ended) {
    for (Call.Bound<I> bound : bounds) {
      long count = counts.applyAsLong(bound.metric());
      long limit = bound.limit().applyAsLong(input);
      if (count > limit || (ended && bound.exact() && count < limit)) {
        return new Breach(
            bound.metric(),
            count > limit,
            Amounts.exact(count) + " " + bound.what(),
            rule(bound.exact() ? "it should be exactly" : "the limit is", limit, bound.rule()));
      }
    }
    for (int i = 0; i < callLimits.size(); i++) {
      Call.CallLimit<I> bound = callLimits.get(i);
      long count = calls.get(i);
      long limit = bound.limit().applyAsLong(input);
      if (bound.upper() ? count > limit : ended && count < limit) {
        return new Breach(
            null,
            bound.upper(),
            Amounts.exact(count) + (count == 1 ? " call to " : " calls to ") + bound.method(),
            rule(bound.upper() ? "the limit is" : "it needs at least", limit, bound.rule()));
      }
    }
    return null;
  }

  private static String rule(String relation, long limit, String rule) {
    return "; "
        + relation
        + " "
        + Amounts.exact(limit)
        + (rule.isEmpty() ? "." : " (" + rule + ").");
  }
}
