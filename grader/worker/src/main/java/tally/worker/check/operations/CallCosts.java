package tally.worker.check.operations;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import tally.worker.check.operations.RunCosts.Costliest;

/** What each call of one sequence cost, in one metric. */
final class CallCosts {
  /** An average is taken over at least this share of the calls. */
  private static final int SHORTEST_PART = 8;

  private final Map<String, Costliest> costliest = new HashMap<>();
  private final Map<String, Long> sums = new HashMap<>();
  private long[] totals = new long[64];
  private int calls;
  private int from;
  private long last;

  void add(String operation, int index, long cost) {
    last = cost;
    sums.merge(operation, cost, Long::sum);
    Costliest known = costliest.get(operation);
    if (known == null || last > known.cost()) {
      costliest.put(operation, new Costliest(last, index));
    }
    if (index >= 0) {
      totals = ++calls < totals.length ? totals : Arrays.copyOf(totals, 2 * calls);
      totals[calls] = totals[calls - 1] + last;
    }
  }

  long last() {
    return last;
  }

  long total() {
    return totals[calls];
  }

  RunCosts.Calls summary() {
    return new RunCosts.Calls(amortised(), calls - from, costliest, sums);
  }

  /** The calls from here on are a round trip that could go on for ever, so they alone count. */
  void averageFromHere() {
    from = calls;
  }

  /**
   * The highest average over the sequence's beginnings. For an array that resizes this is the same
   * at every size, where the average at the end depends on how lately it was resized.
   */
  private double amortised() {
    if (from > 0) {
      return (double) (totals[calls] - totals[from]) / Math.max(1, calls - from);
    }
    double highest = 0;
    for (int length = Math.max(1, calls / SHORTEST_PART); length <= calls; length++) {
      highest = Math.max(highest, (double) totals[length] / length);
    }
    return highest;
  }
}
