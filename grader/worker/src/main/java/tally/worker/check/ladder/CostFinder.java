package tally.worker.check.ladder;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.api.Call;
import tally.api.Generator;
import tally.api.Metric;
import tally.protocol.job.Survey;
import tally.protocol.job.SurveyJob;
import tally.protocol.outcome.Cause;
import tally.protocol.outcome.Recursion;
import tally.worker.check.CheckContext;
import tally.worker.check.RunFault;
import tally.worker.check.Trial;
import tally.worker.check.inputs.CallTrial;
import tally.worker.check.inputs.InputRunner;
import tally.worker.check.inputs.MadeInput;
import tally.worker.growth.Sampler;
import tally.worker.runtime.meter.Budget;
import tally.worker.runtime.meter.Meter;

/** Finds the orders of a call's time and memory, on its worst family and on random inputs. */
public final class CostFinder<I> {
  /** Even a method that tries every order of its items is quick at this size. */
  private static final int TINY = 4;

  /** The sizes of the random inputs that show whether a method takes them. */
  private static final int[] TRIES = {4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 5, 5, 6, 6, 7, 7, 30, 200};

  private static final int TRIES_OF_A_LEAST_SIZE = 6;
  private static final Budget FOR_A_TINY_TRY =
      new Budget(UnjudgedTrial.LEAST_STEPS, 10_000, Long.MAX_VALUE / 4);

  /** A larger try looks only for an exception, and may be too slow to finish. */
  private static final Budget FOR_A_LARGER_TRY = new Budget(500_000, 10_000, Long.MAX_VALUE / 4);

  private static final int MOST_FOR_MEMORY = 2048;
  private static final int SUITED_AT = 64;

  private final CheckContext context;
  private final Generator<I> inputs;
  private final Call<I, ?> call;
  private final int top;
  private final CallTrial<I> random;

  /** The random family of each generator that is climbed. */
  private final List<String> randomNames = new ArrayList<>();

  /**
   * How a method took small random inputs.
   *
   * @param failure the first, with its input
   */
  public record Tries(int passed, @Nullable String failure) {}

  public CostFinder(CheckContext context, Generator<I> inputs, Call<I, ?> call, int top) {
    this.context = context;
    this.inputs = inputs;
    this.call = call;
    this.top = top;
    Generator.Family<I> first = inputs.families().get(0);
    this.random = new CallTrial<>(context, new InputRunner<>(context, call), first, input -> null);
  }

  public Tries tryOut() {
    int passed = 0;
    String failure = null;
    for (int i = 0; i < TRIES.length; i++) {
      int n = Math.min(top, TRIES[i]);
      Trial.Run<MadeInput<I>> run;
      try {
        run = tryOnce(n, i);
      } catch (IllegalArgumentException noSuchInput) {
        failure =
            failure != null
                ? failure
                : "No such input can be made. " + noSuchInput.getMessage() + ".";
        continue;
      }
      RunFault fault = run.fault();
      if (fault == null || (fault.kind() == Cause.Kind.BUDGET && n > TINY)) {
        passed++;
      } else if (fault.kind() == Cause.Kind.BUDGET) {
        // Each further endless loop would spend a whole budget.
        return new Tries(passed, failure == null ? run.explain().apply(fault).text() : failure);
      } else if (failure == null) {
        failure = run.explain().apply(fault).text();
      }
    }
    return new Tries(passed, failure);
  }

  private Trial.Run<MadeInput<I>> tryOnce(int n, int index) {
    context.startAfresh();
    return random.run(
        context.draw("try/" + n + "/" + index, n),
        n <= TINY ? FOR_A_TINY_TRY : FOR_A_LARGER_TRY,
        Trial.Purpose.RUNG);
  }

  private boolean takes(int n) {
    try {
      return IntStream.range(0, TRIES_OF_A_LEAST_SIZE).allMatch(i -> tryOnce(n, i).fault() == null);
    } catch (IllegalArgumentException | NullPointerException noSuchInput) {
      return false;
    }
  }

  /** Null if the method fails on every family, of its own generator and of these further ones. */
  public Survey.@Nullable Found find(int candidate, Map<SurveyJob.Variant, Generator<I>> variants) {
    Map<String, Generator<I>> generators = new LinkedHashMap<>(Map.of("", inputs));
    variants.forEach((variant, generator) -> generators.put(variant.label(), generator));
    int smallest = Math.min(TINY, top);
    while (smallest > 0 && takes(smallest - 1)) {
      smallest--;
    }
    int first = Math.min(top, smallest <= 2 ? 2 : TINY);
    generators.keySet().forEach(label -> randomNames.add(random.family() + label));
    Map<String, Generator.Family<I>> families = new LinkedHashMap<>();
    generators.forEach(
        (label, generator) ->
            CallTrial.familiesOf(generator, Math.min(top, SUITED_AT))
                .forEach(family -> families.put(family.name() + label, family)));
    OpenClimb<I> climb =
        new OpenClimb<>(
            context,
            new InputRunner<>(context, call),
            families,
            new SizeLadder(first, top, 2, null),
            Sampler.AMPLE_STEPS);
    List<NamedOrder<I>> times = orders(climb, Metric.STEPS);
    if (times.isEmpty()) {
      return null;
    }
    NamedOrder<I> slowest = NamedOrder.worst(times);
    FamilyClimb<MadeInput<I>> worst = slowest.family();
    List<FamilyClimb<MadeInput<I>>> failed = climb.failed();

    Set<String> distinct = climb.distinctFamilies();
    families.keySet().removeIf(name -> !distinct.contains(name) && !randomNames.contains(name));
    List<NamedOrder<I>> memories = new ArrayList<>(bytes(families, first, worst));
    if (climb.recursesDeeper()) {
      memories.addAll(orders(climb, Metric.DEPTH));
    }
    return new Survey.Found(
        candidate,
        List.copyOf(variants.keySet()),
        smallest,
        climb.top(),
        summary(times),
        summary(memories.isEmpty() ? orders(climb, Metric.DEPTH) : memories),
        failed.stream().map(FamilyClimb::name).toList(),
        failed.isEmpty() ? null : climb.failure(failed.get(0)),
        climb.smallCall(worst),
        recursion(slowest, times),
        worst.top().lines(),
        Meter.takeUnpriced());
  }

  /** Following memory is slow, so it goes only as far as the worst family is quick. */
  private List<NamedOrder<I>> bytes(
      Map<String, Generator.Family<I>> families, int first, FamilyClimb<?> slowest) {
    int last =
        slowest.rungs().stream()
            .filter(
                rung ->
                    rung.reading().counts().steps()
                        < (rung.n() <= SUITED_AT ? Sampler.AMPLE_STEPS : Sampler.ENOUGH_STEPS))
            .mapToInt(rung -> rung.n())
            .filter(n -> n <= MOST_FOR_MEMORY || top > 1 << Short.SIZE)
            .max()
            .orElse(first);
    InputRunner<I, ?> runner = new InputRunner<>(context, call);
    runner.startMeasuringMemory();
    SizeLadder sizes = new SizeLadder(first, last, 2, null);
    return orders(
        new OpenClimb<>(context, runner, families, sizes, Sampler.ENOUGH_STEPS / 3), Metric.BYTES);
  }

  private List<NamedOrder<I>> orders(OpenClimb<I> climb, Metric metric) {
    return Stream.concat(climb.named(randomNames).stream(), climb.worst(metric).stream())
        .distinct()
        .map(family -> NamedOrder.of(family, metric))
        .toList();
  }

  private Survey.Orders summary(List<NamedOrder<I>> all) {
    List<NamedOrder<I>> usual =
        all.stream().filter(it -> randomNames.contains(it.family().name())).toList();
    return new Survey.Orders(
        NamedOrder.worst(all).curve(), usual.isEmpty() ? null : NamedOrder.worst(usual).curve());
  }

  /** That of the worst family, or else of one that has the same order and a clean recurrence. */
  private @Nullable Recursion recursion(NamedOrder<I> slowest, List<NamedOrder<I>> all) {
    return Stream.concat(Stream.of(slowest), all.stream())
        .filter(it -> it.order() != null && it.order().isLike(slowest.order()))
        .map(NamedOrder::family)
        .filter(family -> family.recursion().recurrence() != null)
        .findFirst()
        .orElse(slowest.family())
        .recursion()
        .found();
  }
}
