package tally.worker.check.ladder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import tally.api.Generator;
import tally.api.Metric;
import tally.protocol.job.Answer;
import tally.protocol.outcome.Recursion;
import tally.worker.check.CheckFailure;
import tally.worker.check.Fault;
import tally.worker.check.Metrics;
import tally.worker.check.Session;
import tally.worker.check.inputs.Diagnosis;
import tally.worker.check.inputs.GeneratedInputs;
import tally.worker.check.inputs.Trial;
import tally.worker.recurrence.Recursions;
import tally.worker.recurrence.Rung;
import tally.worker.runtime.meter.Budget;

/** One input family's way up a ladder. Rungs are run once, when they are first needed. */
final class Ascent<I, O> {
  /** A rung may cost this power of the ladder's factor times the one below it. */
  private static final double STEEPEST_GROWTH = 3.3;

  private final Session session;
  private final SizeLadder ladder;
  private final Generator.Family<I> family;
  private final Trial<I, O> trial;
  private final String series;
  private final List<Integer> sizes;
  private final List<Rung> rungs = new ArrayList<>();
  private final Map<Integer, Recursions> recursions = new HashMap<>();

  Ascent(
      Session session,
      SizeLadder ladder,
      Generator.Family<I> family,
      Trial<I, O> trial,
      String series) {
    this.session = session;
    this.ladder = ladder;
    this.family = family;
    this.trial = trial;
    this.series = series;
    this.sizes = ladder.rungs();
  }

  String family() {
    return family.name();
  }

  List<Rung> rungs() {
    return rungs;
  }

  Rung highest() {
    return rungs.get(rungs.size() - 1);
  }

  long steps() {
    return rungs.isEmpty() ? 0 : highest().reading().counts().steps();
  }

  boolean atTop() {
    return rungs.size() == sizes.size();
  }

  /** Climbs until there are rungs enough to judge by and {@code done} holds, or to the top. */
  void climbUntil(BooleanSupplier done) {
    session.apart(
        () -> {
          while (!atTop() && (rungs.size() < GrowthVerdict.LEAST_RUNGS || !done.getAsBoolean())) {
            climbOne();
          }
        });
  }

  /** Climbs on only to learn more. Nothing that happens here changes the verdict already given. */
  void lookFurtherUntil(BooleanSupplier done) {
    session.apart(
        () -> {
          while (!atTop() && !done.getAsBoolean()) {
            if (runNext() != null) {
              return;
            }
          }
        });
  }

  /** The recursion as far as it has been seen, or null when there is none. */
  @Nullable Recursion recursion() {
    return recursionAt(rungs.size());
  }

  Recursions recursions() {
    return recursionsAt(rungs.size());
  }

  long referenceCount(Metric metric, int n) {
    Answer recorded = session.recorded(key(n));
    return recorded == null ? 0 : Metrics.of(recorded.counts(), metric);
  }

  /** The reference's tree at the size reached here, with the recurrence of its whole climb. */
  @Nullable Recursion referenceRecursion() {
    Recursion whole = session.recordedRecursion(key(sizes.get(sizes.size() - 1)));
    Recursion here = session.recordedRecursion(key(highest().n()));
    return whole == null || here == null
        ? whole
        : new Recursion(
            here.family(),
            here.n(),
            whole.recurrence(),
            whole.solution(),
            List.of(),
            here.levels());
  }

  /** The reference goes to the top, since a student may. */
  void recordToTop() {
    climbUntil(() -> false);
    for (int count = GrowthVerdict.LEAST_RUNGS; count <= rungs.size(); count++) {
      Recursion found = recursionAt(count);
      if (found != null) {
        session.record(
            key(sizes.get(count - 1)),
            new Recursion(
                found.family(),
                found.n(),
                found.recurrence(),
                found.solution(),
                List.of(),
                found.levels()));
      }
    }
  }

  private @Nullable Recursion recursionAt(int count) {
    return count < GrowthVerdict.LEAST_RUNGS ? null : recursionsAt(count).main(family.name());
  }

  private Recursions recursionsAt(int count) {
    return recursions.computeIfAbsent(count, unused -> new Recursions(rungs.subList(0, count)));
  }

  private Diagnosis.@Nullable Failing<I> runNext() {
    int n = sizes.get(rungs.size());
    String key = key(n);
    I input = family.maker().make(session.random(key), n);
    Budget budget =
        session
            .budgets()
            .rung(
                session.recorded(key),
                (long) (steps() * Math.pow(ladder.factor(), STEEPEST_GROWTH)));
    Trial.Attempt attempt = trial.attempt(input, key, Trial.Origin.RUNG, budget);
    if (attempt.reading() != null) {
      rungs.add(new Rung(n, attempt.reading()));
    }
    return attempt.fault() == null
        ? null
        : new Diagnosis.Failing<>(
            input,
            key,
            Trial.Origin.RUNG,
            budget,
            attempt.fault(),
            GeneratedInputs.describe(family.name(), n));
  }

  private void climbOne() {
    Diagnosis.Failing<I> failing = runNext();
    if (failing == null) {
      return;
    }
    Fault fault = failing.fault();
    String message = new Diagnosis<>(session, trial).explain(failing);
    if (fault.kind() == Fault.Kind.BOUND) {
      throw new CheckFailure(message + CostMessages.recurrences(this), null);
    } else if (fault.isExhaustion()) {
      throw new CheckFailure(message, fault.location());
    }
    throw session.fail(
        fault.isStop()
            ? message
            : message + "\nCost earns points only where the answers are right.",
        fault.location());
  }

  private String key(int n) {
    return series + "/" + family.name() + "/" + n;
  }
}
