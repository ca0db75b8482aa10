package tally.worker.check;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tally.api.Metric;
import tally.protocol.outcome.LineSteps;
import tally.protocol.source.Location;
import tally.worker.runtime.meter.CallTree;
import tally.worker.runtime.meter.MemoryHolder;
import tally.worker.runtime.meter.MeterReading;
import tally.worker.runtime.meter.TracedCall;

/** Adds to a fault the line that a count comes from, as far as one run shows it. */
public final class CountSource {
  private CountSource() {}

  /** For a peak: the variable that holds it, or the line that reaches it. */
  public static RunFault ofPeak(RunFault fault, MeterReading reading, Metric metric) {
    MemoryHolder holder = reading.memoryHolder();
    Location largest = reading.largestAllocation();
    Location call = deepestCall(reading.tree());
    if (metric == Metric.BYTES && holder != null) {
      return fault.and("\n" + holder.sentence()).at(holder.location());
    } else if (metric == Metric.LARGEST_ALLOCATION && largest != null) {
      return fault
          .and("\nThe largest array or collection is made or filled at " + largest + ".")
          .at(largest);
    } else if (metric == Metric.DEPTH && call != null) {
      return fault.and("\nThe recursive call is at " + call + ".").at(call);
    }
    return fault;
  }

  public static RunFault ofBusiestLine(RunFault fault, List<LineSteps> lines) {
    return lines.stream()
        .max(Comparator.comparingLong(LineSteps::steps))
        .map(
            line ->
                fault
                    .and("\nThe busiest line is " + line.location())
                    .and(line.libraryCall() == null ? "." : ", in " + line.libraryCall() + ".")
                    .at(line.location()))
        .orElse(fault);
  }

  /** The costliest call below the root of the deepest recursion. */
  private static @Nullable Location deepestCall(CallTree tree) {
    return tree.cycles().stream()
        .max(Comparator.comparingInt(CallTree.Cycle::height))
        .flatMap(
            cycle ->
                cycle.root().children().stream().max(Comparator.comparingLong(TracedCall::steps)))
        .map(TracedCall::caller)
        .orElse(null);
  }
}
