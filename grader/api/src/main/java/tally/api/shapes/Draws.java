package tally.api.shapes;

import java.util.Random;

/** Gives the draws of one run of a maker. */
final class Draws {
  /**
   * A series that draws this many times as often as in the dry run is left to chance from there on.
   * So a maker that draws until it gets a new value still ends.
   */
  static final int MOST_OVERRUN = 4;

  private static final Pattern CHANCE = Pattern.of(Curve.RANDOM);

  private final DrawSites sites;
  private final Shape shape;
  private final Random chance;

  Draws(DrawSites sites, Shape shape, long seed) {
    this.sites = sites;
    this.shape = shape;
    this.chance = new Random(seed);
  }

  Random chance() {
    return chance;
  }

  DrawSites sites() {
    return sites;
  }

  /** The series' next value, between {@code least} and {@code most} inclusive. */
  long next(Series series, long least, long most) {
    int index = series.drawn++;
    series.narrowed += least == 0 && most == series.most - 1 ? 1 : 0;
    series.most = most;
    if (index >= (long) MOST_OVERRUN * series.count) {
      return CHANCE.value(0, 1, least, most, chance);
    }
    if (series.isSingle) {
      return shape
          .singles()
          .pattern()
          .value(series.ordinal + 1, sites.singles() + 2, least, most, chance);
    }
    Pattern pattern = shape.series().get(series.ordinal % shape.series().size());
    if (series.isShuffle && least == 0 && most <= series.count && SteeredShuffle.suits(pattern)) {
      if (series.shuffle == null || !series.shuffle.isAt((int) most)) {
        series.shuffle = new SteeredShuffle(pattern, (int) most + 1, chance);
      }
      return series.shuffle.next();
    }
    return pattern.value(index % series.count, series.count, least, most, chance);
  }
}
