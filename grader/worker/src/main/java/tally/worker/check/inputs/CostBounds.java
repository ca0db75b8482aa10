package tally.worker.check.inputs;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tally.api.Call;
import tally.api.Metric;
import tally.protocol.job.Counts;
import tally.protocol.util.Amounts;
import tally.worker.check.Metrics;
import tally.worker.check.RunFault;
import tally.worker.runtime.memory.PeakMemory;
import tally.worker.runtime.meter.GivenCalls;
import tally.worker.runtime.meter.MemoryHolder;
import tally.worker.runtime.meter.Meter;

/** Measures what a call's stated limits need beyond the usual counts, and holds a run to them. */
final class CostBounds<I> {
  private final List<Call.Bound<I>> bounds;
  private final List<Call.CallLimit<I>> callLimits;
  private boolean measuresMemory;
  private boolean heldTooMuch;
  private List<Long> calls = List.of();

  /** One call to the solution. */
  interface Run<I> {
    @Nullable Object apply(I input) throws Exception;
  }

  CostBounds(Call<I, ?> call) {
    bounds = call.parts().bounds();
    callLimits = call.callLimits();
    measuresMemory = bounds.stream().anyMatch(bound -> bound.metric() == Metric.BYTES);
  }

  /** Measures memory in every later run. Returns whether earlier runs went without. */
  boolean startMeasuringMemory() {
    boolean news = !measuresMemory;
    measuresMemory = true;
    return news;
  }

  /** Runs the solution, just after the meter was started. */
  @Nullable Object measure(Run<I> body, I input) throws Exception {
    heldTooMuch = false;
    GivenCalls.watch(callLimits.stream().map(Call.CallLimit::method).toList());
    try (PeakMemory memory = measuresMemory ? PeakMemory.watch(input) : null) {
      Object answer = body.apply(input);
      calls = callLimits.stream().map(limit -> GivenCalls.count(limit.method())).toList();
      if (memory != null) {
        memory.finish();
      }
      return answer;
    }
  }

  /** The first limit that the last run broke, if any. */
  @Nullable RunFault broken(I input, Counts counts) {
    for (Call.Bound<I> bound : bounds) {
      long count = Metrics.of(counts, bound.metric());
      long limit = bound.limit().applyAsLong(input);
      if (count > limit || (bound.exact() && count < limit)) {
        boolean memory = bound.metric() == Metric.BYTES;
        heldTooMuch = memory && count > limit;
        String text =
            (memory ? "held " : "used ")
                + Amounts.exact(count)
                + " "
                + bound.what()
                + against(
                    bound.exact() ? "it should be exactly" : "the limit is", limit, bound.rule());
        MemoryHolder holder = memory ? Meter.memoryHolder() : null;
        return holder == null
            ? new RunFault(RunFault.Kind.BOUND, text, null)
            : new RunFault(RunFault.Kind.BOUND, text + "\n" + holder.sentence(), holder.location());
      }
    }
    for (int i = 0; i < callLimits.size(); i++) {
      Call.CallLimit<I> bound = callLimits.get(i);
      long count = calls.get(i);
      long limit = bound.limit().applyAsLong(input);
      if (bound.upper() ? count > limit : count < limit) {
        String text =
            "made "
                + Amounts.exact(count)
                + (count == 1 ? " call to " : " calls to ")
                + bound.method()
                + against(
                    bound.upper() ? "the limit is" : "it needs at least", limit, bound.rule());
        return new RunFault(RunFault.Kind.BOUND, text, null);
      }
    }
    return null;
  }

  /** Whether the last run failed on a limit in bytes. */
  boolean heldTooMuch() {
    return heldTooMuch;
  }

  private static String against(String relation, long limit, String rule) {
    return "; "
        + relation
        + " "
        + Amounts.exact(limit)
        + (rule.isEmpty() ? "." : " (" + rule + ").");
  }
}
