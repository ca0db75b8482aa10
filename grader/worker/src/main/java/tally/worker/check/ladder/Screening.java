package tally.worker.check.ladder;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import tally.worker.check.AddedFamilies;
import tally.worker.check.Trial.Run;
import tally.worker.growth.CountsAtSize;
import tally.worker.growth.Sampler;

/**
 * Picks, from the many shapes and hard cases of a climb, the few that are worst for one solution.
 * All run the small sizes, and the worst of those run on to the size at which a climb may end.
 *
 * @param load a run's count, as a multiple of its bound
 * @param blame is told each family before it runs
 */
record Screening<D>(
    SizeLadder ladder,
    List<FamilyClimb<D>> families,
    ToDoubleFunction<Run<D>> load,
    Consumer<FamilyClimb<D>> blame) {
  private static final int IN_THE_SECOND_ROUND = 8;
  private static final double ABOUT_AS_BAD = 0.7;

  /**
   * A shape counts only where it costs this many times what the check's own families do. Below
   * that, a count that outgrows the bound for a while may be an easy input becoming a usual one.
   */
  private static final double STANDS_OUT = 2;

  List<FamilyClimb<D>> unscreened() {
    return families.stream().filter(family -> !family.isScreened()).toList();
  }

  List<FamilyClimb<D>> screened() {
    return families.stream().filter(FamilyClimb::isScreened).toList();
  }

  /** The worst come first. */
  List<FamilyClimb<D>> worst() {
    List<FamilyClimb<D>> first = round(screened(), ladder.screeningSize());
    List<FamilyClimb<D>> second =
        round(first.stream().limit(IN_THE_SECOND_ROUND).toList(), ladder.decidingSize());
    return second.stream().limit(AddedFamilies.FEW).toList();
  }

  /** The reference runs every size of every family, since any may be a student's worst. */
  void runAll() {
    for (FamilyClimb<D> family : screened()) {
      blame.accept(family);
      family.climbUntil(() -> false);
    }
  }

  boolean standsOut(FamilyClimb<D> family) {
    return latestLoad(family) > STANDS_OUT * usualLoad();
  }

  boolean mayStandOut(FamilyClimb<D> family) {
    return projectedLoad(family) > STANDS_OUT * usualLoad();
  }

  private List<FamilyClimb<D>> round(List<FamilyClimb<D>> entrants, int size) {
    List<FamilyClimb<D>> ranked = new ArrayList<>();
    Set<List<Double>> seen = new HashSet<>();
    for (FamilyClimb<D> family : entrants) {
      blame.accept(family);
      family.screenUntil(() -> family.top().n() >= size || family.steps() > Sampler.AMPLE_STEPS);
      if (family.ranOutOfBudget()) {
        return List.of(family);
      }
      // Families that cost just the same at every size are one and the same to this solution.
      if (seen.add(family.runs().series(load).stream().map(CountsAtSize::mean).toList())) {
        ranked.add(family);
      }
    }
    Map<FamilyClimb<D>, Double> loads = new HashMap<>();
    ranked.forEach(family -> loads.put(family, projectedLoad(family)));
    double most = loads.values().stream().mapToDouble(Double::doubleValue).max().orElse(0);
    ranked.sort(Comparator.comparingDouble(family -> -loads.getOrDefault(family, 0.0)));
    // Of those that are about as bad as the worst, the simplest makes the best message.
    families.stream()
        .filter(family -> loads.getOrDefault(family, -1.0) >= ABOUT_AS_BAD * most)
        .findFirst()
        .ifPresent(
            simplest -> Collections.rotate(ranked.subList(0, ranked.indexOf(simplest) + 1), 1));
    return ranked;
  }

  private double usualLoad() {
    return unscreened().stream().mapToDouble(this::latestLoad).max().orElse(0);
  }

  private double latestLoad(FamilyClimb<D> family) {
    List<CountsAtSize> loads = family.runs().series(load);
    return loads.isEmpty() ? 0 : loads.get(loads.size() - 1).mean();
  }

  /** At the ladder's top, if it rises on in a straight line, as one factor of n too many does. */
  private double projectedLoad(FamilyClimb<D> family) {
    List<CountsAtSize> loads = family.runs().series(load);
    if (family.ranOutOfBudget()) {
      return Double.POSITIVE_INFINITY;
    } else if (loads.size() < 2) {
      return latestLoad(family);
    }
    CountsAtSize last = loads.get(loads.size() - 1);
    // Two sizes back, so that counts which differ for odd and even powers of two do not mislead.
    CountsAtSize before = loads.get(Math.max(0, loads.size() - 3));
    double slope = (last.mean() - before.mean()) / (last.size() - before.size());
    return last.mean() + Math.max(0, slope) * (ladder.top() - last.size());
  }
}
