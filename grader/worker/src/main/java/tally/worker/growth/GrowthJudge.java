package tally.worker.growth;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tally.protocol.source.Location;
import tally.worker.growth.Finding.Verdict;

/** Holds counts to a bound. Doubt goes to the solution: failing takes far more than passing. */
public final class GrowthJudge {
  /** The chance of exceeding the bound from which a solution fails. */
  private static final double FAILS_FROM = 0.99;

  /** The chance up to which it passes with no word to anyone. */
  private static final double PASSES_UP_TO = 0.2;

  /** A verdict is firm when the other has less chance than this. */
  private static final double FIRM_PASS = 0.04;

  private static final double FIRM_FAILURE = 0.001;

  /** A line with less of the total than this is not worth waiting for. */
  private static final double LEAST_SHARE = 0.001;

  /** A line is fitted if the order leaves this share of it unexplained. */
  private static final double LEAST_GAIN = 0.1;

  private static final int MOST_LINES_FITTED = 3;

  private final Evidence evidence;
  private final List<CountsAtSize> total;
  private final Set<Veto> vetoes;

  /** The total and its lines, taken together. */
  private record Reading(double chanceAbove, @Nullable Rate order, @Nullable Location line) {}

  GrowthJudge(Evidence evidence, Set<Veto> vetoes) {
    this.evidence = evidence;
    this.total = evidence.total();
    this.vetoes = vetoes;
  }

  /** Fails any order above the bound, even by one factor of log n. */
  public static Finding exactly(Evidence evidence, Rate bound) {
    return new GrowthJudge(evidence, EnumSet.allOf(Veto.class)).exactly(bound);
  }

  /** Fails counts whose slope on log-log axes exceeds the bound's by more than the tolerance. */
  public static Finding bySlope(Evidence evidence, Rate bound, double tolerance) {
    return new GrowthJudge(evidence, EnumSet.allOf(Veto.class)).bySlope(bound, tolerance);
  }

  /**
   * The order of a count that has no bound, and so was not repeated until it was sure. Null unless
   * the runs that were made leave no doubt.
   */
  public static @Nullable Rate order(Evidence evidence) {
    if (Veto.SHORT_LADDER.appliesTo(evidence.total(), Rate.LINEAR)) {
      return null;
    }
    OrderEstimate total = OrderEstimate.of(evidence.total());
    Rate order =
        new GrowthJudge(evidence, EnumSet.allOf(Veto.class)).read(total, Rate.EXPONENTIAL).order();
    return order != null && total.chanceOf(order::isLike) >= FAILS_FROM ? order : null;
  }

  Finding exactly(Rate bound) {
    if (total.size() < OrderEstimate.FEWEST_SIZES) {
      return Finding.UNDECIDED;
    }
    OrderEstimate estimate = OrderEstimate.of(withoutRareBranches(bound), bound);
    if (vetoed(Veto.SHORT_LADDER, total, bound)) {
      return byPowerAlone(estimate, bound);
    }
    Reading reading = read(estimate, bound);
    double above = reading.chanceAbove();
    if (above >= FAILS_FROM) {
      List<CountsAtSize> blamed =
          reading.line() == null ? total : evidence.lines().getOrDefault(reading.line(), total);
      boolean firm = above >= 1 - FIRM_FAILURE && stillRises(blamed, total.size() - 1, bound);
      return failing(firm, reading.order(), bound, reading.line());
    }
    return above > PASSES_UP_TO
        ? Finding.UNDECIDED
        : passing(above <= FIRM_PASS, reading.order(), bound, bound);
  }

  Finding bySlope(Rate bound, double tolerance) {
    if (total.size() < OrderEstimate.FEWEST_SIZES) {
      return Finding.UNDECIDED;
    }
    int top = total.size() - 1;
    OrderEstimate estimate = OrderEstimate.of(total, bound);
    Rate order = vetoed(Veto.SHORT_LADDER, total, bound) ? null : read(estimate, bound).order();
    Rate allowed = new Rate(bound.exponent() + tolerance, bound.logs());
    Slope excess =
        Slope.between(total, top - (vetoed(Veto.STAIR, total, allowed) ? 3 : 2), top, allowed);
    double steepest = Slope.of(allowed, total);
    double tooSteep = estimate.chanceOf(rate -> rate.exponent() > steepest);
    boolean rising = Slope.ofIncreases(total) > steepest;
    boolean clear = Math.abs(excess.value()) >= Slope.CLEAR_ERRORS * excess.error();
    if (estimate.chanceAbove(bound) <= 1 - FAILS_FROM) {
      return passing(excess.value() <= 0, order, bound, bound);
    } else if ((clear && excess.value() > 0) || (rising && tooSteep >= 1 - FIRM_FAILURE)) {
      boolean firm = stillRises(total, top, allowed) && stillRises(total, top - 1, allowed);
      return failing(firm, order, bound, null);
    } else if (clear || (excess.value() <= 0 && tooSteep <= PASSES_UP_TO)) {
      boolean firm = clear && !rising && tooSteep <= PASSES_UP_TO;
      return passing(firm, order, bound, new Rate(steepest, Integer.MAX_VALUE));
    }
    return Finding.UNDECIDED;
  }

  /** Counts that have just left a large base case behind do not. */
  private static boolean stillRises(List<CountsAtSize> series, int index, Rate bound) {
    return Slope.between(series, index - 1, index, bound).value() > Slope.LEAST;
  }

  private boolean vetoed(Veto veto, List<CountsAtSize> series, Rate bound) {
    return vetoes.contains(veto) && veto.appliesTo(series, bound);
  }

  private static Finding failing(
      boolean firm, @Nullable Rate order, Rate bound, @Nullable Location line) {
    return new Finding(
        Verdict.EXCEEDS, firm, order != null && order.exceeds(bound) ? order : null, line);
  }

  /** Names no order that a steeper term may be about to overtake, or that could not pass. */
  private Finding passing(boolean sure, @Nullable Rate order, Rate bound, Rate highest) {
    boolean named =
        order != null
            && !order.exceeds(highest)
            && (order.isLike(new Rate(highest.exponent(), order.logs())) || !mayHideATerm(order));
    return new Finding(Verdict.WITHIN, sure && !mayHideATerm(bound), named ? order : null, null);
  }

  private boolean mayHideATerm(Rate bound) {
    double least = LEAST_SHARE * CountsAtSize.top(total).mean();
    return vetoed(Veto.BENDS_UPWARD, total, bound)
        || evidence.lines().values().stream()
            .filter(line -> CountsAtSize.top(line).mean() >= least)
            .anyMatch(line -> vetoed(Veto.STEEP_LINE, line, bound));
  }

  private static Finding byPowerAlone(OrderEstimate total, Rate bound) {
    if (total.chanceOf(rate -> rate.exponent() > bound.exponent() + Slope.STEEP) >= FAILS_FROM) {
      return new Finding(Verdict.EXCEEDS, false, total.order(), null);
    }
    return total.chanceOf(rate -> rate.exponent() < bound.exponent() - Slope.STEEP) >= FAILS_FROM
        ? new Finding(Verdict.WITHIN, false, null, null)
        : Finding.UNDECIDED;
  }

  /** A line shows its own order at small sizes, however large the other lines' constants are. */
  private Reading read(OrderEstimate estimate, Rate bound) {
    Rate likeliest = estimate.likeliest();
    Rate order = estimate.order();
    double above = estimate.chanceAbove(bound);
    if (likeliest == null || likeliest.isExponential()) {
      return new Reading(above, order, null);
    } else if (above > PASSES_UP_TO && vetoed(Veto.LEVELS_OFF, total, bound)) {
      // This pass is never firm, so the climb goes on to see whether the counts stay level.
      above = PASSES_UP_TO;
      order = bound;
    }
    Rate base = likeliest.exceeds(bound) ? bound : likeliest;
    Location culprit = null;
    for (Map.Entry<Location, List<CountsAtSize>> line : outgrowing(base)) {
      OrderEstimate own = OrderEstimate.of(line.getValue(), bound.isExponential() ? base : bound);
      if (own.chanceAbove(order == null ? base : order) >= FAILS_FROM) {
        order = own.order();
      }
      double its = vetoed(Veto.RARE_BRANCH, line.getValue(), bound) ? 0 : own.chanceAbove(bound);
      if (its >= FAILS_FROM && its > above) {
        culprit = above < FAILS_FROM ? line.getKey() : culprit;
        above = its;
      } else if (its > OrderEstimate.EVEN_CHANCE) {
        // A doubtful line keeps a pass from being firm, and a suspect one makes it no pass.
        above = Math.max(above, its > 1 - PASSES_UP_TO ? OrderEstimate.EVEN_CHANCE : PASSES_UP_TO);
      }
    }
    return new Reading(above, order, culprit);
  }

  /** The total less its steep lines that may be rare branches, unless they are most of it. */
  private List<CountsAtSize> withoutRareBranches(Rate bound) {
    List<CountsAtSize> rest = new ArrayList<>(total);
    for (List<CountsAtSize> line : evidence.lines().values()) {
      if (vetoed(Veto.RARE_BRANCH, line, bound) && Slope.atTop(line, bound).value() > Slope.STEEP) {
        for (int i = 0; i < rest.size(); i++) {
          rest.set(i, rest.get(i).without(line.get(i)));
        }
      }
    }
    return 2 * CountsAtSize.top(rest).mean() > CountsAtSize.top(total).mean() ? rest : total;
  }

  /** The lines that gain most on an order, and that no veto excuses. */
  private List<Map.Entry<Location, List<CountsAtSize>>> outgrowing(Rate base) {
    List<Veto> excuses = List.of(Veto.RARE_BRANCH, Veto.SHORT_LADDER, Veto.LEVELS_OFF);
    return evidence.lines().entrySet().stream()
        .filter(
            it ->
                gain(it.getValue(), base) > LEAST_GAIN * CountsAtSize.top(it.getValue()).over(base))
        .filter(it -> excuses.stream().noneMatch(veto -> vetoed(veto, it.getValue(), base)))
        .sorted(Comparator.comparingDouble(it -> -gain(it.getValue(), base)))
        .limit(MOST_LINES_FITTED)
        .toList();
  }

  /** How much the count over an order has risen from four sizes below the top. */
  private static double gain(List<CountsAtSize> series, Rate base) {
    return CountsAtSize.top(series).over(base)
        - series.get(Math.max(0, series.size() - 5)).over(base);
  }
}
