package tally.worker.check.ladder;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tally.protocol.outcome.Cause;
import tally.worker.check.CheckContext;
import tally.worker.check.Draw;
import tally.worker.check.RunFault;
import tally.worker.check.Trial;
import tally.worker.runtime.meter.Budget;

/**
 * A family that may not suit the solution, of which nothing is known. A fault ends the family's
 * climb and fails no check. With no reference to go by, each size's budget follows the one below.
 */
final class UnjudgedTrial<D> implements Trial<D> {
  static final long LEAST_STEPS = 10_000_000;
  private static final long MOST_STEPS = 80_000_000;

  /** No polynomial's count rises by this factor when the size doubles. */
  private static final int STEEPEST_RISE = 128;

  private final CheckContext context;
  private final Trial<D> trial;
  private final String name;
  private final Map<Integer, Long> steps = new HashMap<>();
  private @Nullable Run<D> failed;

  /** Thrown by a run that went wrong, unless it only spent its budget. */
  static final class Ended extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  UnjudgedTrial(CheckContext context, Trial<D> trial, String name) {
    this.context = context;
    this.trial = trial;
    this.name = name;
  }

  boolean hasFailed() {
    return failed != null;
  }

  /** The fault with its input, if there was one. */
  @Nullable String failure() {
    Run<D> run = failed;
    RunFault fault = run == null ? null : run.fault();
    return run == null || fault == null ? null : run.explain().apply(fault).text();
  }

  @Override
  public Run<D> run(Draw draw, Budget usual, Purpose purpose) {
    if (failed != null && purpose != Purpose.REPEAT) {
      throw new Ended();
    }
    long allowed =
        Math.min(
            MOST_STEPS,
            Math.max(LEAST_STEPS, STEEPEST_RISE * steps.getOrDefault(draw.n() / 2, 0L)));
    // A static cache would make each run cheaper than the one before.
    context.startAfresh();
    Run<D> run = trial.run(draw, new Budget(allowed, usual.depth(), usual.allocation()), purpose);
    steps.putIfAbsent(draw.n(), run.counts().steps());
    RunFault fault = run.fault();
    if (fault != null && purpose != Purpose.REPEAT) {
      failed = run;
      if (fault.kind() != Cause.Kind.BUDGET) {
        throw new Ended();
      }
    }
    return run.costOnly();
  }

  @Override
  public String family() {
    return name;
  }

  @Override
  public Origin origin() {
    return Origin.WRITTEN;
  }

  @Override
  public boolean isPicked() {
    return trial.isPicked();
  }

  @Override
  public boolean isRandom(int n) {
    return trial.isRandom(n);
  }

  @Override
  public Purpose withoutARecord() {
    return trial.withoutARecord();
  }

  @Override
  public String sample() {
    return trial.sample();
  }

  @Override
  public String noun() {
    return trial.noun();
  }

  @Override
  public boolean isOneCall() {
    return trial.isOneCall();
  }
}
