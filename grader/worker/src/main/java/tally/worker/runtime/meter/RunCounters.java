package tally.worker.runtime.meter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tally.api.Metric;
import tally.api.Probe;
import tally.protocol.job.Counts;
import tally.protocol.outcome.LineSteps;
import tally.protocol.source.Location;

/** One run's limits, and those of its counts that are not on the hot path of {@link Hooks}. */
final class RunCounters {
  private static final int METRICS = Metric.values().length;
  private static final Comparator<Location> IN_ORDER =
      Comparator.comparing(Location::file).thenComparingInt(Location::line);

  final CodeMap map;
  int depthLimit;
  final long allocationLimit;
  long largestAllocation;
  int largestSite = CodeMap.NOWHERE;
  @Nullable MemoryHolder memoryHolder;
  final long[] givenSteps;
  long stepLimit;
  boolean printedInVain;
  long probesBefore = Probe.hits();

  private final long[] metrics = new long[METRICS];
  final @Nullable Charge[] charges;

  /** What one library call has cost on one site, in a list of that site's calls. */
  static final class Charge {
    final String call;
    final @Nullable Charge next;
    long steps;

    Charge(String call, @Nullable Charge next) {
      this.call = call;
      this.next = next;
    }

    /** A call's name is nearly always the same object, which is much quicker to compare. */
    @SuppressWarnings("ReferenceEquality")
    boolean isOf(String name) {
      return call == name;
    }
  }

  RunCounters(CodeMap map, Budget budget) {
    this.map = map;
    stepLimit = budget.steps();
    depthLimit = budget.depth();
    allocationLimit = budget.allocation();
    givenSteps = new long[map.sites().size()];
    charges = new Charge[map.sites().size()];
  }

  /** The lines that print, unless all that they printed was what the check asked for. */
  Set<Location> strayPrints() {
    return printedInVain ? map.printing() : Set.of();
  }

  CodeMap.Site site(int site) {
    return map.sites().get(site);
  }

  void charge(int site, String call, long steps) {
    Charge charge = charges[site];
    while (charge != null && !charge.isOf(call)) {
      charge = charge.next;
    }
    (charge == null ? chargeNamed(site, call) : charge).steps += steps;
  }

  private Charge chargeNamed(int site, String call) {
    for (Charge charge = charges[site]; charge != null; charge = charge.next) {
      if (charge.call.equals(call)) {
        return charge;
      }
    }
    Charge first = new Charge(call, charges[site]);
    charges[site] = first;
    return first;
  }

  @SuppressWarnings("EnumOrdinal")
  void count(Metric metric, long amount) {
    metrics[metric.ordinal()] += amount;
  }

  @SuppressWarnings("EnumOrdinal")
  private long counted(Metric metric) {
    return metrics[metric.ordinal()];
  }

  Counts counts() {
    long multiplications = counted(Metric.MULTIPLICATIONS);
    long divisions = counted(Metric.DIVISIONS);
    List<CodeMap.Arithmetic> arithmetic = map.arithmetic();
    for (int i = 0; i < arithmetic.size(); i++) {
      CodeMap.Arithmetic each = arithmetic.get(i);
      multiplications += Hooks.HITS[each.counter()] * each.multiplications();
      divisions += Hooks.HITS[each.counter()] * each.divisions();
    }
    return new Counts(
        Hooks.steps,
        multiplications,
        divisions,
        counted(Metric.BIG_MULTIPLICATIONS),
        counted(Metric.BIG_DIVISIONS),
        counted(Metric.BIG_OPERATIONS),
        Hooks.allocation,
        largestAllocation,
        Hooks.deepest,
        Probe.hits() - probesBefore + counted(Metric.PROBES),
        counted(Metric.BYTES));
  }

  /** Takes back up to {@code most} of the steps charged for these calls, and says how many. */
  long refund(int site, Predicate<String> calls, long most) {
    long refunded = 0;
    for (Charge charge = charges[site]; charge != null; charge = charge.next) {
      long part = calls.test(charge.call) ? Math.min(most - refunded, charge.steps) : 0;
      charge.steps -= part;
      refunded += part;
    }
    return refunded;
  }

  long[] stepsBySite() {
    long[] steps = map.instructionsBySite();
    for (int site = 0; site < steps.length; site++) {
      steps[site] += givenSteps[site];
      for (Charge charge = charges[site]; charge != null; charge = charge.next) {
        steps[site] += charge.steps;
      }
    }
    return steps;
  }

  List<LineSteps> lines() {
    long[] bySite = stepsBySite();
    Map<Location, Long> byLine = new TreeMap<>(IN_ORDER);
    Map<Location, Map<String, Long>> callsByLine = new HashMap<>();
    for (int site = CodeMap.NOWHERE + 1; site < bySite.length; site++) {
      Location line = site(site).location();
      if (bySite[site] > 0) {
        byLine.merge(line, bySite[site], Long::sum);
      }
      for (Charge charge = charges[site]; charge != null; charge = charge.next) {
        callsByLine
            .computeIfAbsent(line, unused -> new TreeMap<>())
            .merge(charge.call, charge.steps, Long::sum);
      }
    }
    List<LineSteps> lines = new ArrayList<>();
    byLine.forEach(
        (line, steps) ->
            lines.add(
                new LineSteps(
                    line, steps, mainCall(callsByLine.getOrDefault(line, Map.of()), steps))));
    return List.copyOf(lines);
  }

  /** The dearest of a line's library calls, when together they took most of its steps. */
  private static @Nullable String mainCall(Map<String, Long> calls, long lineSteps) {
    String dearest = null;
    long most = 0;
    long all = 0;
    for (Map.Entry<String, Long> call : calls.entrySet()) {
      all += call.getValue();
      if (call.getValue() > most) {
        most = call.getValue();
        dearest = call.getKey();
      }
    }
    return all > lineSteps / 2 ? dearest : null;
  }
}
