package tally.worker.check.ladder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.api.Metric;
import tally.protocol.outcome.Complexity;
import tally.protocol.outcome.CountsOverBound;
import tally.protocol.outcome.Measurement;
import tally.protocol.outcome.Profile;
import tally.protocol.outcome.Recurrence;
import tally.worker.check.AddedFamilies;
import tally.worker.check.CheckContext;
import tally.worker.check.CheckFailure;
import tally.worker.check.RunFault;
import tally.worker.check.StartedClimb;
import tally.worker.check.Trial;
import tally.worker.check.Trial.Run;
import tally.worker.growth.GrowthJudge;
import tally.worker.growth.OrderEstimate;
import tally.worker.growth.Rate;
import tally.worker.growth.Sampler;

/** One climb of a ladder, for any form of trial: its families, and what results say of them. */
final class LadderClimb<D> implements StartedClimb {
  private static final int FAR_HARDER = 8;

  private final CheckContext context;
  private final SizeLadder ladder;
  private final String series;
  private final Supplier<List<FamilyClimb<D>>> families;
  private final @Nullable Measure<D> unasserted;
  private final Map<String, Chart<D>> charts = new LinkedHashMap<>();
  private final List<Limit<D>> limits = new ArrayList<>();
  private final Set<FamilyClimb<D>> charted = new HashSet<>();
  private GrowthAssertion.@Nullable Report reported;
  private List<FamilyClimb<D>> judged = List.of();
  private @Nullable FamilyClimb<D> blamed;
  private boolean mayEndEarly;
  private boolean boundsACost;
  private @Nullable String unusedSetting;

  /** A stated limit, for the plot of a family that goes over it. */
  record Limit<D>(Measure<D> measure, String rule, ToDoubleFunction<Trial.Run<D>> most) {}

  private record Chart<D>(Measure<D> measure, List<FamilyClimb<D>> families) {
    List<Measurement> measurements(Predicate<FamilyClimb<D>> of) {
      return families.stream().filter(of).flatMap(it -> it.measurements(measure)).toList();
    }
  }

  /**
   * Starts a climb in the running check.
   *
   * @param families those that are held to the stated limits
   * @param unasserted the measure whose order results name when no assertion asks for one
   */
  LadderClimb(
      CheckContext context,
      SizeLadder ladder,
      Supplier<List<FamilyClimb<D>>> families,
      @Nullable Measure<D> unasserted) {
    this.context = context;
    this.ladder = ladder;
    this.series = context.nextSeries();
    this.families = families;
    this.unasserted = unasserted;
    context.climbs().add(this);
  }

  /** Each trial at the foot of the ladder. */
  List<FamilyClimb<D>> start(List<? extends Trial<D>> trials) {
    List<? extends Trial<D>> many = AddedFamilies.many(trials);
    List<FamilyClimb<D>> all = new ArrayList<>();
    List<FamilyClimb<D>> screened = new ArrayList<>();
    for (Trial<D> trial : trials) {
      FamilyClimb<D> family = new FamilyClimb<>(context, ladder, trial, series, screened);
      all.add(family);
      if (many.contains(trial)) {
        screened.add(family);
      }
    }
    return all;
  }

  /** Has results give this measure of these families. */
  void chart(Measure<D> measure, List<FamilyClimb<D>> of) {
    charts.put(measure.id(), new Chart<>(measure, of));
  }

  /** What the author is told if no assertion on growth follows. */
  void adviseUnlessAsserted(String advice) {
    unusedSetting = advice;
  }

  void limit(Limit<D> limit) {
    limits.add(limit);
  }

  void assertRule(List<FamilyClimb<D>> on, Measure<D> measure, GrowthRule<D> rule) {
    requireRungs();
    boundsACost = true;
    chart(measure, on);
    unusedSetting = null;
    GrowthAssertion<D> assertion =
        new GrowthAssertion<>(
            context, screening(on, run -> load(run, measure, rule)), measure, rule);
    try {
      context.apart(assertion::run);
      blamed = null;
    } finally {
      judged = assertion.judged();
      charted.addAll(judged);
      // Results tell of the assertion that failed, or else of the first.
      if (blamed != null || reported == null) {
        reported = assertion.report();
      }
    }
  }

  /** A screened family may cost what the check's own do, however easy it is for the reference. */
  void assertTimesReference(List<FamilyClimb<D>> on, Measure<D> measure, double times) {
    boundsACost = true;
    RatioAssertion<D> ratio = new RatioAssertion<>(context, measure, times);
    Screening<D> screening = screening(on, measure::value);
    chart(measure, on);
    judged = screening.unscreened();
    context.apart(
        () -> {
          long usual = 1;
          for (FamilyClimb<D> family : judged) {
            usual = Math.max(usual, requireWithin(ratio, family, 1, on.size() > 1));
          }
          context.reference().whileRecording(screening::runAll);
          screening.screened().forEach(ratio::reference);
          for (FamilyClimb<D> family : screening.worst()) {
            requireWithin(ratio, family, usual, true);
          }
        });
    blamed = null;
  }

  /** Returns the reference's count. */
  private long requireWithin(
      RatioAssertion<D> ratio, FamilyClimb<D> family, long least, boolean nameFamily) {
    blamed = family;
    long reference = Math.max(least, ratio.reference(family));
    RunFault fault = ratio.excess(family, reference, nameFamily);
    if (fault != null) {
      limits.add(0, new Limit<>(ratio.measure(), "", run -> ratio.times() * reference));
      throw new CheckFailure(family.withSample(fault));
    }
    return reference;
  }

  void assertBounds() {
    onEachFamily(family -> family.climbUntil(() -> false));
    List<ToDoubleFunction<Run<D>>> loads = new ArrayList<>();
    loads.add(run -> (double) run.counts().steps());
    limits.forEach(
        it ->
            loads.add(run -> it.measure().value(run) / Math.max(1, it.most().applyAsDouble(run))));
    context.apart(
        () -> {
          for (ToDoubleFunction<Run<D>> load : loads) {
            for (FamilyClimb<D> family : screening(families.get(), load).worst()) {
              blamed = family;
              family.climbUntil(() -> false);
            }
          }
          context.reference().whileRecording(screening(families.get(), loads.get(0))::runAll);
        });
    blamed = null;
  }

  private Screening<D> screening(List<FamilyClimb<D>> of, ToDoubleFunction<Run<D>> load) {
    return new Screening<>(ladder, of, load, family -> blamed = family);
  }

  private static <D> double load(Run<D> run, Measure<D> measure, GrowthRule<D> rule) {
    double count = measure.judged(run) / (measure.isJudgedInTotal() ? run.n() : 1);
    return count / Math.max(1, rule.at(run));
  }

  /** Leaves out the screened families, whose recursions are often degenerate. */
  void onEachFamily(Consumer<FamilyClimb<D>> assertion) {
    judged = families.get().stream().filter(family -> !family.isScreened()).toList();
    for (FamilyClimb<D> family : judged) {
      blamed = family;
      context.apart(() -> assertion.accept(family));
    }
    blamed = null;
  }

  /** For an assertion on growth, which may end the climb early. */
  void requireRungs() {
    mayEndEarly = true;
    if (ladder.rungs().size() < OrderEstimate.FEWEST_SIZES) {
      throw new IllegalArgumentException(
          "Growth cannot be judged on fewer than " + OrderEstimate.FEWEST_SIZES + " sizes");
    }
  }

  @Override
  public void finish() {
    if (judged.isEmpty()) {
      assertBounds();
    }
    if (!mayEndEarly && ladder.deciding() != null) {
      context.advise(
          "decidingFrom has no effect without an assertion on growth: every size is run.");
    }
    if (unusedSetting != null) {
      context.advise(unusedSetting);
    }
    List<FamilyClimb<D>> candidates = representativeFamilies();
    FamilyClimb<D> first = candidates.get(0);
    if (first.recursion().found() != null
        && candidates.stream().allMatch(it -> it.recursion().recurrence() == null)) {
      context.apart(
          () ->
              first.lookFurtherUntil(
                  () ->
                      first.recursion().recurrence() != null
                          || first.steps() > Sampler.MANY_STEPS / 3));
    }
  }

  @Override
  public void recordToTop() {
    charts.values().stream()
        .flatMap(chart -> chart.families().stream())
        .distinct()
        .forEach(family -> context.apart(family::recordToTop));
    // Measuring keeps the reference's counts, and a student's results may show any family.
    charts.values().forEach(chart -> chart.measurements(family -> true));
  }

  @Override
  public List<Measurement> measurements() {
    return charts.values().stream()
        .flatMap(
            chart ->
                chart
                    .measurements(
                        it -> !it.isScreened() || it.equals(blamed) || charted.contains(it))
                    .stream())
        .toList();
  }

  @Override
  public List<String> familyNames() {
    return allFamilies().map(FamilyClimb::name).toList();
  }

  @Override
  public boolean leavesCostToChance() {
    return (boundsACost || !limits.isEmpty())
        && allFamilies().anyMatch(FamilyClimb::isLeftToChance);
  }

  private Stream<FamilyClimb<D>> allFamilies() {
    return charts.isEmpty()
        ? families.get().stream()
        : charts.values().stream().flatMap(chart -> chart.families().stream());
  }

  @Override
  public boolean wasBlamed() {
    return blamed != null;
  }

  @Override
  public @Nullable Profile profile() {
    FamilyClimb<D> shown =
        blamed != null
            ? blamed
            : representativeFamilies().stream()
                .max(
                    Comparator.comparing(
                        (FamilyClimb<D> it) -> it.recursion().recurrence(),
                        Comparator.nullsFirst(Recurrence.BY_OWN_WORK)))
                .orElse(null);
    if (shown == null || shown.sizesRun() == 0 || charts.isEmpty()) {
      return null;
    }
    CountsOverBound broken = blamed == null ? null : brokenLimit(shown);
    return new Profile(
        reported == null || broken != null ? null : reported.target(),
        shown.recursion().found(),
        shown.recursion().ofReference(),
        shown.top().lines(),
        reported == null ? unassertedOrder() : reported.complexity(),
        reported == null || broken != null ? broken : reported.overBound());
  }

  private @Nullable CountsOverBound brokenLimit(FamilyClimb<D> family) {
    return limits.stream()
        .filter(it -> it.measure().value(family.top()) > it.most().applyAsDouble(family.top()))
        .findFirst()
        .map(it -> family.beside(it.measure(), it.rule(), it.most(), true))
        .orElse(null);
  }

  /** Leaves out a family that is far easier for the recursion, whose recurrence would mislead. */
  private List<FamilyClimb<D>> representativeFamilies() {
    List<FamilyClimb<D>> hard =
        judged.stream()
            .filter(family -> judged.stream().noneMatch(other -> isFarHarder(other, family)))
            .toList();
    return hard.isEmpty() ? judged : hard;
  }

  private static boolean isFarHarder(FamilyClimb<?> one, FamilyClimb<?> other) {
    int shared = Math.min(one.sizesRun(), other.sizesRun()) - 1;
    return shared >= 0
        && one.first(shared).counts().steps() > FAR_HARDER * other.first(shared).counts().steps()
        && one.recursion().found() != null;
  }

  private @Nullable Complexity unassertedOrder() {
    if (unasserted == null) {
      return null;
    }
    Rate worst = Rate.CONSTANT;
    for (FamilyClimb<D> family : blamed == null ? judged : List.of(blamed)) {
      Rate order =
          unasserted.metric() == Metric.STEPS && family.looksExponential()
              ? Rate.EXPONENTIAL
              : GrowthJudge.order(family.runs().evidence(unasserted));
      if (order == null) {
        return null;
      }
      worst = order.exceeds(worst) ? order : worst;
    }
    return worst.complexity();
  }
}
