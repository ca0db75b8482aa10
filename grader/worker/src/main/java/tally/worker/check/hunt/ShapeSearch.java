package tally.worker.check.hunt;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import tally.api.Metric;
import tally.api.shapes.Found;
import tally.api.shapes.Shape;
import tally.api.shapes.Shapes;
import tally.protocol.job.Counts;
import tally.worker.check.CheckContext;
import tally.worker.check.Draw;
import tally.worker.check.Metered;
import tally.worker.check.Metrics;
import tally.worker.check.Trial;
import tally.worker.check.hunt.Quarry.Suspect;

/**
 * Searches for the shapes that make a solution work hardest. It keeps a champion for each count and
 * for each line, so that a shape which is costly in one place survives to be improved.
 */
final class ShapeSearch {
  /** The runs of a search take about this many steps, so that it can afford thousands. */
  private static final long STEPS_OF_A_TRY = 100_000;

  /** Champions are compared on inputs that take up to this many. */
  private static final long STEPS_OF_A_FINAL = 3_000_000;

  /** What setting up a run and shaping its draws take, in the time of a step. */
  static final long EFFORT_OF_A_TRY = 50_000;

  private static final int MOST_COSTLY = 3;
  private static final int MOST_FAULTY = 2;
  private static final int MOST_CHAMPIONS = 40;

  private final CheckContext context = CheckContext.current();
  private final Quarry quarry;
  private final List<String> bases;
  private final ShapeMutator mutator;
  private final Map<Object, Champion> champions = new LinkedHashMap<>();
  private final Set<Suspect> tried = new HashSet<>();
  private final Set<Suspect> faulty = new LinkedHashSet<>();
  private long spent;

  private record Champion(Suspect suspect, long count) {}

  ShapeSearch(Quarry quarry, Random random) {
    this.quarry = quarry;
    this.bases = quarry.bases();
    this.mutator = new ShapeMutator(random);
  }

  /** Single inputs of size n that reach far, for their answers to be checked. */
  List<Suspect> inputs(int n, long steps) {
    search(n, steps);
    return Stream.concat(faulty.stream(), champions().stream())
        .map(it -> new Suspect(it.base(), new Found(it.found().shape(), n, 0)))
        .toList();
  }

  /** The families that outgrow the check's own furthest, on a ladder of these sizes. */
  List<Suspect> families(List<Integer> sizes, long steps) {
    search(largest(sizes, STEPS_OF_A_TRY), steps);
    int n = largest(sizes, STEPS_OF_A_FINAL);
    Counts usual = run(plain(bases.get(0)), n).counts();
    Map<Suspect, Counts> finals = new LinkedHashMap<>();
    champions().forEach(suspect -> finals.put(suspect, run(suspect, n).counts()));
    Set<Suspect> worst = new LinkedHashSet<>();
    for (Metric metric : Metric.values()) {
      ToLongFunction<Suspect> count = it -> Metrics.of(finals.getOrDefault(it, usual), metric);
      Set<Long> counts = new HashSet<>();
      finals.keySet().stream()
          .filter(it -> count.applyAsLong(it) > Metrics.of(usual, metric))
          .sorted(Comparator.comparingLong(count).reversed())
          .filter(it -> counts.add(count.applyAsLong(it)))
          .limit(metric == Metric.STEPS ? MOST_COSTLY : 1)
          .forEach(worst::add);
    }
    return Stream.concat(worst.stream().map(it -> simplest(it, n)), faulty.stream())
        .distinct()
        .toList();
  }

  /** Drops the parts of a shape that the maker never uses, so that its name can be read. */
  private Suspect simplest(Suspect suspect, int n) {
    Shape shape = suspect.found().shape();
    Counts counts = run(suspect, n).counts();
    for (int length = 1; length <= shape.series().size(); length++) {
      for (Shape.Single singles : List.of(Shape.Single.MIDDLE, shape.singles())) {
        Shape shorter = new Shape(shape.series().subList(0, length), singles);
        Suspect simpler = new Suspect(suspect.base(), Found.family(shorter));
        if (run(simpler, n).counts().equals(counts)) {
          return simpler;
        }
      }
    }
    return suspect;
  }

  private void search(int n, long steps) {
    bases.forEach(base -> consider(plain(base), n));
    Shapes.USUAL.forEach(shape -> consider(new Suspect(bases.get(0), Found.family(shape)), n));
    while (spent < steps) {
      List<Suspect> parents = champions();
      if (parents.isEmpty() || mutator.random().nextInt(4) == 0) {
        consider(new Suspect(mutator.oneOf(bases), Found.family(mutator.any())), n);
      } else {
        Suspect parent = mutator.oneOf(parents);
        consider(
            new Suspect(parent.base(), Found.family(mutator.changed(parent.found().shape()))), n);
      }
    }
  }

  private void consider(Suspect suspect, int n) {
    spent += EFFORT_OF_A_TRY;
    if (!tried.add(suspect)) {
      return;
    }
    // One seed for all, so that a champion can be made again as a single input.
    Trial.Run<?> run =
        run(new Suspect(suspect.base(), new Found(suspect.found().shape(), n, 0)), n);
    if (run.fault() != null && faulty.size() < MOST_FAULTY) {
      faulty.add(suspect);
    }
    for (Metric metric : run.fault() == null ? Metric.values() : new Metric[0]) {
      challenge(metric, suspect, Metrics.of(run.counts(), metric));
    }
    run.lines().forEach(line -> challenge(line.location(), suspect, line.steps()));
  }

  private void challenge(Object title, Suspect suspect, long count) {
    if (count > 0) {
      champions.merge(
          title, new Champion(suspect, count), (old, next) -> next.count > old.count ? next : old);
    }
  }

  private List<Suspect> champions() {
    return champions.values().stream()
        .map(Champion::suspect)
        .distinct()
        .limit(MOST_CHAMPIONS)
        .toList();
  }

  /** The largest size at which the check's own input takes no more than this. */
  private int largest(List<Integer> sizes, long steps) {
    int index = 0;
    while (index + 1 < sizes.size()) {
      Trial.Run<?> next = run(plain(bases.get(0)), sizes.get(index + 1));
      if (next.fault() != null || next.counts().steps() + next.effort() > steps) {
        break;
      }
      index++;
    }
    return sizes.get(index);
  }

  private static Suspect plain(String base) {
    return new Suspect(base, Found.family(Shape.RANDOM));
  }

  private Trial.Run<?> run(Suspect suspect, int n) {
    Draw draw = context.draw("search/" + tried.size(), n);
    Metered<Trial.Run<?>> made =
        Metered.run(
            context.budgets().call(null),
            () ->
                quarry
                    .trial(suspect)
                    .run(draw, context.budgets().call(null), Trial.Purpose.REPEAT));
    // A maker may fail on draws that its author never saw. That is no fault of the solution.
    Trial.Run<?> run =
        made.value() != null
            ? made.value()
            : new Trial.Run<>(
                n, Counts.NONE, null, made.counts().steps(), "", null, fault -> fault);
    spent += run.counts().steps() + run.effort();
    return run;
  }
}
