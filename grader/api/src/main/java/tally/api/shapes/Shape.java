package tally.api.shapes;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * What all of a maker's draws follow. It is plain data, and fits any maker at any size.
 *
 * <p>The draws that one place in the maker's code makes are a series: the items of an array, or the
 * first ends of the edges. A place that draws only once, for a target or a rank, makes a single.
 *
 * @param series a pattern for each series, in the order of their first draws. Where there are more
 *     series, the patterns are used again
 */
public record Shape(List<Pattern> series, Single singles) {
  /** Leaves every draw to chance. */
  public static final Shape RANDOM = new Shape(List.of(Pattern.of(Curve.RANDOM)), Single.RANDOM);

  private static final int MOST_RECOUNTS = 2;

  /** Where in its range a single draw falls. */
  public enum Single {
    LEAST,
    /** Several singles are spaced evenly, so that a source is far from a target. */
    MIDDLE,
    GREATEST,
    RANDOM;

    Pattern pattern() {
      return switch (this) {
        case LEAST -> Pattern.of(Curve.FLAT);
        case MIDDLE -> Pattern.of(Curve.RISING);
        case GREATEST -> Pattern.of(Curve.FLAT).upsideDown();
        case RANDOM -> Pattern.of(Curve.RANDOM);
      };
    }
  }

  public Shape {
    series = List.copyOf(series);
    if (series.isEmpty()) {
      throw new IllegalArgumentException("A shape needs a pattern");
    }
  }

  public static Shape of(Pattern... series) {
    return new Shape(List.of(series), Single.MIDDLE);
  }

  public Shape withSingles(Single where) {
    return new Shape(series, where);
  }

  public boolean isRandom() {
    return singles == Single.RANDOM && leavesSeriesToChance();
  }

  boolean leavesSeriesToChance() {
    return series.size() == 1 && series.get(0).curve() == Curve.RANDOM;
  }

  /** Plain words, such as "rising" or "all least with rising by one". */
  public String name() {
    String single =
        switch (singles) {
          case LEAST -> " and a least value";
          case MIDDLE -> "";
          case GREATEST -> " and a greatest value";
          case RANDOM -> " and a random value";
        };
    if (leavesSeriesToChance() && !single.isEmpty()) {
      return single.substring(" and ".length());
    }
    return series.stream().map(Pattern::name).collect(Collectors.joining(" with ")) + single;
  }

  /**
   * Runs a maker on draws of this shape. It runs a few times, to count its draws, so it must have
   * no other effect.
   *
   * @param chance decides the draws that the shape leaves open
   */
  public <I> I make(Random chance, Function<Random, I> maker) {
    if (isRandom()) {
      return maker.apply(chance);
    }
    long seed = chance.nextLong();
    DrawSites sites = count(maker, seed);
    I input = run(maker, new Draws(sites, this, seed));
    // The shape may have changed a length or a branch, and so how often a series draws.
    for (int again = 0; again < MOST_RECOUNTS && sites.recount(again == 0); again++) {
      input = run(maker, new Draws(sites, this, seed));
    }
    return input;
  }

  static DrawSites count(Function<Random, ?> maker, long seed) {
    DrawSites sites = new DrawSites();
    run(maker, new Draws(sites, RANDOM, seed));
    for (int again = 0; again < MOST_RECOUNTS && sites.rewindIfUnsure(); again++) {
      run(maker, new Draws(sites, RANDOM, seed));
    }
    sites.keepCounts();
    return sites;
  }

  private static <I> I run(Function<Random, I> maker, Draws draws) {
    return maker.apply(new ShapedRandom(draws, 0, false));
  }
}
