package tally.worker.runtime.meter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tally.protocol.job.Counts;
import tally.protocol.outcome.LineSteps;
import tally.protocol.source.Location;

/**
 * Everything that the meter saw in one run.
 *
 * @param lines the submitted lines that took any steps, by file and line
 * @param printing the lines that are part of a statement that prints
 * @param largestAllocation the line that made or filled the largest array or collection
 * @param memoryHolder what held most at the peak, where memory was measured
 */
public record MeterReading(
    Counts counts,
    List<LineSteps> lines,
    CallTree tree,
    Set<Location> printing,
    @Nullable Location largestAllocation,
    @Nullable MemoryHolder memoryHolder) {
  /** The same, but its lines lack the steps that an earlier reading of the run had seen. */
  public MeterReading without(List<LineSteps> earlier) {
    Map<Location, Long> seen = new HashMap<>();
    earlier.forEach(line -> seen.put(line.location(), line.steps()));
    List<LineSteps> since = new ArrayList<>();
    for (LineSteps line : lines) {
      long steps = line.steps() - seen.getOrDefault(line.location(), 0L);
      if (steps > 0) {
        since.add(new LineSteps(line.location(), steps, line.libraryCall()));
      }
    }
    return new MeterReading(counts, since, tree, printing, largestAllocation, memoryHolder);
  }
}
