package tally.worker.check.operations;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import tally.api.Metric;
import tally.protocol.job.Answer;
import tally.protocol.job.Counts;
import tally.protocol.outcome.CountsOverBound;
import tally.protocol.outcome.GrowthTarget;
import tally.protocol.outcome.LineSteps;
import tally.protocol.outcome.Measurement;
import tally.protocol.outcome.Profile;
import tally.protocol.util.Amounts;
import tally.worker.check.CheckContext;
import tally.worker.check.CheckFailure;
import tally.worker.check.operations.CostMeasure.RunCosts;
import tally.worker.growth.CountsAtSize;
import tally.worker.growth.Evidence;
import tally.worker.growth.Finding;
import tally.worker.growth.GrowthJudge;
import tally.worker.growth.Rate;
import tally.worker.growth.Sampler;

/** Holds one measure to its order of growth, on each family of sequences. */
final class CostAssertion<S> {
  /** A line is named only when it has at least this share of the steps. */
  private static final double BUSY = 0.25;

  private final CheckContext context;
  private final String series;
  private final CostMeasure measure;
  private final List<FamilyRuns<S>> families;
  private final IntPredicate mayDecideAt;
  private final @Nullable Double tolerance;
  private FamilyRuns<S> worst;
  private @Nullable Rate order;

  /** {@code tolerance} is null where the bound holds to the log factor. */
  CostAssertion(
      FamilyRuns.Setting<S> setting,
      CostMeasure measure,
      List<FamilyRuns<S>> families,
      IntPredicate mayDecideAt,
      @Nullable Double tolerance) {
    this.context = setting.context();
    this.series = setting.series();
    this.measure = measure;
    this.families = families;
    this.mayDecideAt = mayDecideAt;
    this.tolerance = tolerance;
    this.worst = families.get(0);
  }

  /** Throws a {@link CheckFailure} at the first family that exceeds the bound. */
  void run() {
    FamilyRuns<S> highest = worst;
    Rate highestOrder = null;
    List<String> doubts = new ArrayList<>();
    for (FamilyRuns<S> family : families) {
      worst = family;
      Finding finding = Sampler.settle(subject(family));
      if (finding.exceeds()) {
        order = measure.orderFrom(finding.order());
        throw tooCostly(family);
      } else if (finding.verdict() == Finding.Verdict.UNDECIDED) {
        doubts.add(
            "The counts could not decide whether "
                + measure.subject()
                + " grow faster than "
                + measure.bound()
                + " on \""
                + family.name()
                + "\" sequences, so the check passed. The ladder may be too short to decide: it needs 6 sizes or more, beyond any first capacity.");
      } else if (finding.order() != null
          && (highestOrder == null || finding.order().exceeds(highestOrder))) {
        highest = family;
        highestOrder = finding.order();
      }
    }
    doubts.stream().limit(1).forEach(context::doubt);
    worst = highest;
    order = measure.orderFrom(highestOrder);
    if (context.isRecording()
        && !measure.operation().isEmpty()
        && families.stream()
            .noneMatch(family -> family.highest().costliest().containsKey(measure.operation()))) {
      throw new IllegalArgumentException(
          "No sequence calls " + measure.operation() + ", so its cost cannot be judged");
    }
  }

  /** The reference goes to the top, since a student may. */
  void recordToTop() {
    for (FamilyRuns<S> family : families) {
      while (!family.atTop()) {
        family.climb();
      }
      for (RunCosts run : family.firsts()) {
        context.record(
            key(family, run), Answer.costing(new Counts(count(run), 0, 0, 0, 0, 0, 0, 0, 0, 0, 0)));
      }
    }
  }

  List<Measurement> measurements() {
    List<Measurement> measurements = new ArrayList<>();
    for (FamilyRuns<S> family : families) {
      for (RunCosts run : family.firsts()) {
        measurements.add(
            new Measurement(
                measure.id(), family.name(), run.n(), count(run), referenceCount(family, run)));
      }
    }
    return measurements;
  }

  @Nullable Profile profile() {
    if (worst.firsts().isEmpty()) {
      return null;
    }
    Rate bound = measure.bound();
    List<CountsOverBound.Point> points =
        worst.firsts().stream()
            .map(
                run ->
                    new CountsOverBound.Point(
                        run.n(), 1, measure.value().applyAsDouble(run), bound.at(run.n())))
            .toList();
    return new Profile(
        new GrowthTarget(measure.id(), bound.exponent(), bound.logs(), bound.toString()),
        null,
        null,
        measure.metric() == Metric.BYTES ? List.of() : worst.highest().lines(),
        order == null ? null : order.complexity(),
        new CountsOverBound(measure.id(), worst.name(), bound.toString(), points));
  }

  private CheckFailure tooCostly(FamilyRuns<S> family) {
    boolean isConstant = measure.bound().equals(Rate.CONSTANT);
    RunCosts first = family.firsts().get(0);
    RunCosts top = family.highest();
    String text =
        "T"
            + measure.subject().substring(1)
            + " grow "
            + (order != null
                ? "like " + order
                : isConstant ? "with n" : "faster than " + measure.bound())
            + (isConstant
                ? "; they must stay constant.\n"
                : order == null ? ".\n" : "; this needs " + measure.bound() + ".\n")
            + "On \""
            + family.name()
            + "\" sequences they rise from "
            + Amounts.of(count(first))
            + " at n = "
            + Amounts.exact(first.n())
            + " to "
            + Amounts.of(count(top))
            + " at n = "
            + Amounts.exact(top.n())
            + (context.isRecording()
                ? "."
                : ", where the reference has " + Amounts.of(referenceCount(family, top)) + ".");
    if (family.isAdaptive()) {
      text +=
          "\nThat sequence goes to and fro across a size at which a call of yours is costly. Let the sizes at which you grow and shrink lie far apart.";
    } else if (!measure.advice().isEmpty()) {
      text += "\n" + measure.advice();
    }
    List<LineSteps> lines = measure.metric() == Metric.STEPS ? top.lines() : List.of();
    CallCosts.Costliest call = top.costliest().get(measure.operation());
    if (call != null && call.index() >= 0) {
      text +=
          "\nThat was call "
              + Amounts.exact(call.index() + 1L)
              + " of "
              + Amounts.exact(top.calls())
              + ".";
      lines = measure.metric() == Metric.STEPS ? family.linesOfCall(call.index()) : lines;
    } else if (call != null) {
      lines = List.of();
    }
    long all = lines.stream().mapToLong(LineSteps::steps).sum();
    LineSteps busiest = lines.stream().max(Comparator.comparingLong(LineSteps::steps)).orElse(null);
    if (busiest == null || busiest.steps() < BUSY * all) {
      return new CheckFailure(text, null);
    }
    String within = busiest.libraryCall() == null ? "" : ", in " + busiest.libraryCall();
    return new CheckFailure(
        text + "\nThe busiest line is " + busiest.location() + within + ".", busiest.location());
  }

  private long count(RunCosts run) {
    return Math.round(measure.value().applyAsDouble(run));
  }

  private long referenceCount(FamilyRuns<S> family, RunCosts run) {
    Answer recorded = context.recorded(key(family, run));
    return recorded == null ? 0 : recorded.counts().steps();
  }

  private String key(FamilyRuns<S> family, RunCosts run) {
    return series + "/" + family.name() + "/" + run.n() + "/" + measure.id();
  }

  private Sampler.Subject subject(FamilyRuns<S> family) {
    return new Sampler.Subject() {
      @Override
      public List<CountsAtSize> counts() {
        return family.counts(measure);
      }

      @Override
      public Finding judge() {
        Evidence evidence = Evidence.of(counts());
        return tolerance == null
            ? GrowthJudge.exactly(evidence, measure.judgedBound())
            : GrowthJudge.bySlope(
                evidence, measure.judgedBound(), Objects.requireNonNull(tolerance));
      }

      @Override
      public long steps() {
        return family.steps();
      }

      @Override
      public long effort(int index) {
        return family.effort(index);
      }

      @Override
      public boolean atTop() {
        return family.atTop();
      }

      @Override
      public boolean mayDecide() {
        return !family.firsts().isEmpty() && mayDecideAt.test(family.highest().n());
      }

      @Override
      public void climb() {
        family.climb();
      }

      @Override
      public boolean repeat(int index) {
        return family.repeat(index);
      }
    };
  }
}
