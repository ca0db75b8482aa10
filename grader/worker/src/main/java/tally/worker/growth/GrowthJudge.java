package tally.worker.growth;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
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

  /** How many standard errors a slope must lie from its limit. */
  private static final double CLEAR_ERRORS = 3.5;

  /** A gap between two exponents that no logarithm explains. */
  private static final double STEEP = 0.35;

  /** The largest size must be this many times the smallest for a logarithm to show. */
  private static final int LEAST_SPAN = 16;

  /** A slope that rises by more than this from size to size has not settled. */
  private static final double LEAST_BEND = 0.01;

  private static final int MOST_LINES_FITTED = 3;

  private GrowthJudge() {}

  /** Fails any order above the bound, even by one factor of log n. */
  public static Finding exactly(Evidence evidence, Rate bound) {
    if (evidence.total().size() < OrderEstimate.FEWEST_SIZES) {
      return Finding.UNDECIDED;
    }
    OrderEstimate total = OrderEstimate.of(withoutRareBranches(evidence, bound), bound);
    if (isShort(evidence.total())) {
      return byPowerAlone(total, bound);
    }
    Reading reading = readLines(evidence, total, bound);
    double above = reading.chanceAbove();
    if (above >= FAILS_FROM && (reading.line() != null || !endsWithin(evidence.total(), bound))) {
      Rate order = reading.order();
      return new Finding(
          Verdict.EXCEEDS,
          above >= 1 - FIRM_FAILURE,
          order != null && order.exceeds(bound) ? order : null,
          reading.line());
    } else if (above > PASSES_UP_TO) {
      return Finding.UNDECIDED;
    }
    boolean ample = top(evidence.total()).mean() > Sampler.AMPLE_STEPS;
    boolean firm =
        above <= (ample ? PASSES_UP_TO / 2 : FIRM_PASS) && !mayHideATerm(evidence, bound);
    return passing(evidence, firm, reading.order(), bound);
  }

  /** Fails counts whose slope on log-log axes exceeds the bound's by more than the tolerance. */
  public static Finding bySlope(Evidence evidence, Rate bound, double tolerance) {
    List<CountsAtSize> series = evidence.total();
    if (series.size() < OrderEstimate.FEWEST_SIZES) {
      return Finding.UNDECIDED;
    }
    int top = series.size() - 1;
    OrderEstimate total = OrderEstimate.of(series, bound);
    Reading reading =
        isShort(series) ? new Reading(0, null, null) : readLines(evidence, total, bound);
    Slope last = Slope.between(series, top - 1, top, bound);
    Slope excess = Slope.atTop(series, bound);
    if (top > 2 && last.value() <= tolerance) {
      // A longer span evens out a stair that has just been climbed.
      Slope longer = Slope.between(series, top - 3, top, bound);
      excess = longer.value() < excess.value() ? longer : excess;
    }
    double allowed = slopeOf(bound, series) + tolerance;
    double tooSteep = total.chanceOf(rate -> rate.exponent() > allowed);
    boolean rising = Slope.ofIncreases(series) > allowed;
    boolean clear = Math.abs(excess.value() - tolerance) >= CLEAR_ERRORS * excess.error();
    if (total.chanceAbove(bound) <= 1 - FAILS_FROM) {
      boolean firm = excess.value() <= tolerance && !mayHideATerm(evidence, bound);
      return passing(evidence, firm, reading.order(), bound);
    } else if ((clear && excess.value() > tolerance) || (rising && tooSteep >= 1 - FIRM_FAILURE)) {
      // A base case that has just been left behind does not show in the last slope.
      boolean firm =
          last.value() > tolerance
              && Slope.between(series, top - 2, top - 1, bound).value() > tolerance;
      Rate order = reading.order();
      return new Finding(
          Verdict.EXCEEDS, firm, order != null && order.exceeds(bound) ? order : null, null);
    } else if (clear || (excess.value() <= tolerance && tooSteep <= PASSES_UP_TO)) {
      boolean firm = clear && !rising && tooSteep <= PASSES_UP_TO && !mayHideATerm(evidence, bound);
      return passing(evidence, firm, reading.order(), new Rate(allowed, Integer.MAX_VALUE));
    }
    return Finding.UNDECIDED;
  }

  /**
   * The order of a count that has no bound, and so was not repeated until it was sure. Null unless
   * the runs that were made leave no doubt.
   */
  public static @Nullable Rate order(Evidence evidence) {
    if (isShort(evidence.total())) {
      return null;
    }
    OrderEstimate total = OrderEstimate.of(evidence.total(), Rate.LINEAR);
    Rate order = readLines(evidence, total, Rate.EXPONENTIAL).order();
    return order != null && total.chanceOf(order::isLike) >= FAILS_FROM ? order : null;
  }

  /** Names no order that a steeper term may be about to overtake, or that could not pass. */
  private static Finding passing(
      Evidence evidence, boolean firm, @Nullable Rate order, Rate highest) {
    boolean named =
        order != null
            && !order.exceeds(highest)
            && (order.isLike(new Rate(highest.exponent(), order.logs()))
                || !mayHideATerm(evidence, order));
    return new Finding(Verdict.WITHIN, firm, named ? order : null, null);
  }

  /** Whether steady counts keep to the bound over the top three sizes, as just past a cutoff. */
  private static boolean endsWithin(List<CountsAtSize> series, Rate bound) {
    Slope slope = Slope.atTop(series, bound);
    return slope.error() < LEAST_BEND / 2
        && slope.value() < LEAST_BEND
        && Slope.ofIncreases(series) < slopeOf(bound, series) + LEAST_BEND;
  }

  /** Whether the sizes are too few or too close for a logarithm to show. */
  static boolean isShort(List<CountsAtSize> all) {
    List<CountsAtSize> series = CountsAtSize.sinceItBegan(all);
    return series.size() <= OrderEstimate.FEWEST_SIZES
        || size(series) < LEAST_SPAN * series.get(0).size();
  }

  private static Finding byPowerAlone(OrderEstimate total, Rate bound) {
    if (total.chanceOf(rate -> rate.exponent() > bound.exponent() + STEEP) >= FAILS_FROM) {
      return new Finding(Verdict.EXCEEDS, false, total.order(), null);
    }
    return total.chanceOf(rate -> rate.exponent() < bound.exponent() - STEEP) >= FAILS_FROM
        ? new Finding(Verdict.WITHIN, false, null, null)
        : Finding.UNDECIDED;
  }

  /** The total and its lines, taken together. */
  private record Reading(double chanceAbove, @Nullable Rate order, @Nullable Location line) {}

  /** A line shows its own order at small sizes, however large the other lines' constants are. */
  private static Reading readLines(Evidence evidence, OrderEstimate total, Rate bound) {
    Rate likeliest = total.likeliest();
    Rate order = total.order();
    double above = total.chanceAbove(bound);
    if (likeliest == null || likeliest.isExponential()) {
      return new Reading(above, order, null);
    }
    Rate base = likeliest.exceeds(bound) ? bound : likeliest;
    Location culprit = null;
    for (Map.Entry<Location, List<CountsAtSize>> line : outgrowing(evidence, base)) {
      OrderEstimate own = OrderEstimate.of(line.getValue(), bound.isExponential() ? base : bound);
      if (own.chanceAbove(order == null ? base : order) >= FAILS_FROM) {
        order = own.order();
      }
      double its = isDear(line.getValue(), bound) ? own.chanceAbove(bound) : 0;
      if (mayBeAnOnset(line.getValue(), own, bound)) {
        its = Math.min(its, 0.5);
      }
      if (its >= FAILS_FROM && its > above) {
        culprit = above < FAILS_FROM ? line.getKey() : culprit;
        above = its;
      } else if (its > 1 - PASSES_UP_TO) {
        above = Math.max(above, 0.5);
      }
    }
    return new Reading(above, order, culprit);
  }

  /**
   * The total less its steep lines that are still cheap. A branch of a linear loop can grow like n²
   * while it is rare, as finding a duplicate does, but it never runs more than n times.
   */
  private static List<CountsAtSize> withoutRareBranches(Evidence evidence, Rate bound) {
    List<CountsAtSize> rest = new ArrayList<>(evidence.total());
    for (List<CountsAtSize> line : evidence.lines().values()) {
      if (!isDear(line, bound) && Slope.atTop(line, bound).value() > STEEP) {
        for (int i = 0; i < rest.size(); i++) {
          rest.set(i, rest.get(i).without(line.get(i)));
        }
      }
    }
    return 2 * top(rest).mean() > top(evidence.total()).mean() ? rest : evidence.total();
  }

  /**
   * Whether a line's second log could be the slow onset of its first. That happens where the input
   * decides how long a capped loop runs, as in the strip of a closest pair on random points.
   */
  private static boolean mayBeAnOnset(List<CountsAtSize> line, OrderEstimate own, Rate bound) {
    double spread =
        CountsAtSize.relativeErrors(line)[line.size() - 1] * Math.sqrt(top(line).runs());
    return bound.logs() > 0
        && bound.exponent() > 0
        && spread > 0.015
        && own.chanceOf(rate -> rate.exponent() > bound.exponent() + STEEP) < FAILS_FROM;
  }

  /** Whether a line costs more than any branch of a loop of this order could. */
  private static boolean isDear(List<CountsAtSize> line, Rate order) {
    return top(line).mean() >= order.timesLog().at(size(line));
  }

  /** The dear lines that gain most on an order. */
  private static List<Map.Entry<Location, List<CountsAtSize>>> outgrowing(
      Evidence evidence, Rate base) {
    return evidence.lines().entrySet().stream()
        .filter(line -> isDear(line.getValue(), base) && !isShort(line.getValue()))
        .filter(line -> gain(line.getValue(), base) > 0.1)
        .filter(line -> !levelsOff(line.getValue(), base))
        .sorted(Comparator.comparingDouble(line -> -gain(line.getValue(), base) * weight(line)))
        .limit(MOST_LINES_FITTED)
        .toList();
  }

  /** Whether the count over the order gains clearly less at the top than it did just below. */
  private static boolean levelsOff(List<CountsAtSize> series, Rate base) {
    int top = series.size() - 1;
    if (top < 4) {
      return false;
    }
    double high = ratio(series.get(top), base);
    double middle = ratio(series.get(top - 2), base);
    double low = ratio(series.get(top - 4), base);
    return high - middle + 2 * high * CountsAtSize.relativeErrors(series)[top]
        < 0.7 * (middle - low);
  }

  private static double ratio(CountsAtSize counts, Rate base) {
    return counts.mean() / base.at(counts.size());
  }

  private static double weight(Map.Entry<Location, List<CountsAtSize>> line) {
    return top(line.getValue()).mean();
  }

  /** The part of the top count that the order does not explain, from four sizes below. */
  private static double gain(List<CountsAtSize> series, Rate base) {
    return 1 - ratio(series.get(Math.max(0, series.size() - 5)), base) / ratio(top(series), base);
  }

  /** Whether a steeper term shows, in a line or in the total's increases, however small it is. */
  private static boolean mayHideATerm(Evidence evidence, Rate bound) {
    List<CountsAtSize> total = evidence.total();
    double last = Slope.ofIncreases(total);
    double before = Slope.ofIncreases(total.subList(0, total.size() - 1));
    double excess = last - slopeOf(bound, total) - 10 * Slope.atTop(total, bound).error();
    boolean bendsUpward = excess > STEEP / 2 || (excess > LEAST_BEND && last > before + LEAST_BEND);
    return bendsUpward
        || evidence.lines().values().stream()
            .filter(line -> top(line).mean() >= 0.001 * top(evidence.total()).mean())
            .anyMatch(line -> isSteep(line, 2, bound) && isSteep(line, 1, bound));
  }

  private static boolean isSteep(List<CountsAtSize> series, int span, Rate bound) {
    Slope slope = Slope.between(series, series.size() - 1 - span, series.size() - 1, bound);
    return slope.value() - slope.error() > STEEP;
  }

  private static double slopeOf(Rate rate, List<CountsAtSize> series) {
    double below = series.get(series.size() - 2).size();
    return StrictMath.log(rate.at(size(series)) / rate.at(below))
        / StrictMath.log(size(series) / below);
  }

  private static CountsAtSize top(List<CountsAtSize> series) {
    return series.get(series.size() - 1);
  }

  private static double size(List<CountsAtSize> series) {
    return top(series).size();
  }
}
