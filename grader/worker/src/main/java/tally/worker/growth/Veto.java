package tally.worker.growth;

import java.util.List;

/**
 * A reason not to take a fit at its word. Each is here because a solution of known order is
 * misjudged without it, which {@code VetoTest} shows by switching it off.
 */
enum Veto {
  /** Sizes that are too few or too close show a power, but no logarithm. */
  SHORT_LADDER {
    @Override
    boolean appliesTo(List<CountsAtSize> all, Rate bound) {
      List<CountsAtSize> series = CountsAtSize.sinceItBegan(all);
      return series.size() <= OrderEstimate.FEWEST_SIZES
          || CountsAtSize.top(series).size() < LEAST_SPAN * series.get(0).size();
    }
  },

  /**
   * A line that costs less than lg n times the bound may be a rare branch. Finding a duplicate
   * grows like n² while it is rare, but never runs more often than its loop.
   */
  RARE_BRANCH {
    @Override
    boolean appliesTo(List<CountsAtSize> line, Rate bound) {
      CountsAtSize top = CountsAtSize.top(line);
      return top.mean() < bound.timesLog().at(top.size());
    }
  },

  /**
   * A further log adds the same to the count over the bound at each size. Past a large base case it
   * adds nothing, and a sieve's log log n adds less each time.
   */
  LEVELS_OFF {
    @Override
    boolean appliesTo(List<CountsAtSize> series, Rate bound) {
      // Two sizes at a time even out what one size happens to cost.
      return gainsFade(series, bound, 1) || gainsFade(series, bound, 2);
    }
  },

  /** A pass is not firm while the total's increases steepen, whatever overhead hides that. */
  BENDS_UPWARD {
    @Override
    boolean appliesTo(List<CountsAtSize> total, Rate bound) {
      double last = Slope.ofIncreases(total);
      double before = Slope.ofIncreases(total.subList(0, total.size() - 1));
      double excess = last - Slope.of(bound, total) - Slope.atTop(total, bound).margin();
      return excess > Slope.STEEP / 2 || (excess > Slope.LEAST && last > before + Slope.LEAST);
    }
  },

  /** A pass is not firm while a line is steep, since it may yet overtake the others. */
  STEEP_LINE {
    @Override
    boolean appliesTo(List<CountsAtSize> line, Rate bound) {
      int top = line.size() - 1;
      return List.of(top - 1, top - 2).stream()
          .map(lower -> Slope.between(line, lower, top, bound))
          .allMatch(slope -> slope.value() - slope.error() > Slope.STEEP);
    }
  },

  /** A slope is too steep over the top three sizes if a table has just been resized. */
  STAIR {
    @Override
    boolean appliesTo(List<CountsAtSize> series, Rate allowed) {
      int top = series.size() - 1;
      return top > 2
          && Slope.between(series, top - 1, top, allowed).value() <= 0
          && Slope.between(series, top - 3, top, allowed).value()
              < Slope.atTop(series, allowed).value();
    }
  };

  /** The largest size must be this many times the smallest for a logarithm to show. */
  private static final int LEAST_SPAN = 16;

  /** A count over the bound that changes by less than this share of itself is level. */
  private static final double FLAT = 0.0001;

  abstract boolean appliesTo(List<CountsAtSize> series, Rate bound);

  /** Whether each of the last two gains is clearly less than the one before, or is none. */
  private static boolean gainsFade(List<CountsAtSize> series, Rate bound, int span) {
    int top = series.size() - 1;
    double[] errors = CountsAtSize.relativeErrors(series);
    boolean fade = top >= 3 * span;
    for (int i = top; fade && i >= top - span; i -= span) {
      CountsAtSize high = series.get(i);
      CountsAtSize middle = series.get(i - span);
      double gain = high.over(bound) - middle.over(bound);
      double before = middle.over(bound) - series.get(i - 2 * span).over(bound);
      // The gains of log log n fall like 1 / lg n. A sieve's lower terms hide some of that.
      double faded = before * StrictMath.cbrt(Rate.lg(middle.size()) / Rate.lg(high.size()));
      double most = Math.abs(gain) + Slope.CLEAR_ERRORS * errors[i] * high.over(bound);
      fade = most < Math.max(faded, FLAT * high.over(bound));
    }
    return fade;
  }
}
