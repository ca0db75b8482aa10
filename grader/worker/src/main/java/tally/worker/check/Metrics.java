package tally.worker.check;

import java.util.List;
import java.util.Locale;
import tally.api.Metric;
import tally.protocol.job.Counts;
import tally.worker.runtime.meter.Meter;

/** Reads and names the metrics. */
public final class Metrics {
  private Metrics() {}

  public static long of(Counts counts, Metric metric) {
    return switch (metric) {
      case STEPS -> counts.steps();
      case MULTIPLICATIONS -> counts.multiplications();
      case DIVISIONS -> counts.divisions();
      case BIG_MULTIPLICATIONS -> counts.bigMultiplications();
      case BIG_DIVISIONS -> counts.bigDivisions();
      case BIG_OPERATIONS -> counts.bigOperations();
      case ALLOCATION -> counts.allocation();
      case LARGEST_ALLOCATION -> counts.largestAllocation();
      case DEPTH -> counts.depth();
      case PROBES -> counts.probes();
      case BYTES -> counts.bytes();
    };
  }

  /** The name in results. */
  public static String id(Metric metric) {
    return metric.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether it is the most at one time, and not a sum over the run. */
  public static boolean isPeak(Metric metric) {
    return metric == Metric.BYTES || metric == Metric.DEPTH || metric == Metric.LARGEST_ALLOCATION;
  }

  private static String probed() {
    List<String> methods = Meter.program().given().probes();
    return methods.isEmpty() ? "the function handed in" : String.join(" and ", methods);
  }

  /** What a count of it is a count of. */
  public static String unit(Metric metric) {
    return switch (metric) {
      case ALLOCATION -> "array slots and objects";
      case LARGEST_ALLOCATION -> "slots in one array or collection";
      case DEPTH -> "nested calls";
      case BYTES -> "bytes held";
      case PROBES -> "calls to " + probed();
      default -> id(metric).replace("big-", "BigInteger ");
    };
  }
}
