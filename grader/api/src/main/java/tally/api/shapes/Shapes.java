package tally.api.shapes;

import java.util.ArrayList;
import java.util.List;
import tally.api.shapes.Pattern.Outlier;
import tally.api.shapes.Shape.Single;

/** The shapes that {@code shaped()} adds. Checks leave them out by name, so the names are fixed. */
public final class Shapes {
  private static final Pattern RANDOM = Pattern.of(Curve.RANDOM);
  private static final Pattern LEAST = Pattern.of(Curve.FLAT);
  private static final Pattern GREATEST = LEAST.upsideDown();
  private static final Pattern EQUAL = Pattern.of(Curve.MIDDLE);
  private static final Pattern RISING = Pattern.of(Curve.RISING);
  private static final Pattern FALLING = RISING.reversed();
  private static final Pattern COUNTING = RISING.withStride(1);
  private static final Pattern COUNTING_DOWN = COUNTING.reversed();
  private static final Pattern HALVES = Pattern.of(Curve.HALVES);

  /** The simplest come first, since the first name is shown where two cost the same. */
  public static final List<Shape> USUAL = usual();

  /** For a maker whose inputs are too costly to try in every shape. */
  public static final List<Shape> PLAINEST =
      List.of(Shape.of(RISING), Shape.of(FALLING), Shape.of(LEAST), Shape.of(GREATEST));

  private Shapes() {}

  private static List<Shape> usual() {
    List<Shape> shapes = new ArrayList<>();
    for (Pattern pattern : forOneSeries()) {
      shapes.add(Shape.of(pattern));
    }
    for (Pattern pattern : List.of(LEAST, GREATEST, RISING, FALLING, COUNTING, RANDOM)) {
      shapes.add(Shape.of(pattern).withSingles(Single.LEAST));
      shapes.add(Shape.of(pattern).withSingles(Single.GREATEST));
    }
    shapes.addAll(forSeveralSeries());
    return List.copyOf(shapes);
  }

  private static List<Pattern> forOneSeries() {
    return List.of(
        RISING,
        FALLING,
        EQUAL,
        LEAST,
        GREATEST,
        COUNTING,
        COUNTING_DOWN,
        RISING.withStride(Pattern.POWER_OF_TWO),
        LEAST.withOutlier(Outlier.LAST),
        LEAST.withOutlier(Outlier.FIRST),
        LEAST.withOutlier(Outlier.MIDDLE),
        GREATEST.withOutlier(Outlier.LAST),
        RISING.withOutlier(Outlier.LAST),
        FALLING.withOutlier(Outlier.LAST),
        Pattern.of(Curve.PEAK),
        Pattern.of(Curve.PEAK).upsideDown(),
        Pattern.of(Curve.BEND).withStride(1),
        Pattern.of(Curve.BEND).withStride(1).upsideDown(),
        Pattern.of(Curve.ZIGZAG),
        Pattern.of(Curve.ALTERNATING),
        HALVES,
        HALVES.reversed(),
        RISING.withRuns(2),
        RISING.withRuns(Pattern.MANY),
        RISING.withNoise(5),
        Pattern.of(Curve.COIN),
        Pattern.of(Curve.COIN).withStride(1),
        Pattern.of(Curve.SCATTER).withStride(1));
  }

  private static List<Shape> forSeveralSeries() {
    return List.of(
        // Two arguments that have nothing in common, or all but one item.
        Shape.of(LEAST, GREATEST),
        Shape.of(GREATEST, LEAST),
        Shape.of(LEAST, LEAST.withOutlier(Outlier.LAST)),
        Shape.of(LEAST, LEAST.withOutlier(Outlier.FIRST)),
        Shape.of(LEAST.withOutlier(Outlier.LAST), LEAST),
        // As the ends of edges: stars, and paths in each direction and order.
        Shape.of(LEAST, COUNTING),
        Shape.of(COUNTING, LEAST),
        Shape.of(GREATEST, COUNTING_DOWN),
        Shape.of(COUNTING, COUNTING.withShift(1)),
        Shape.of(COUNTING.withShift(1), COUNTING),
        Shape.of(COUNTING_DOWN, COUNTING_DOWN.withShift(1)),
        Shape.of(COUNTING_DOWN.withShift(1), COUNTING_DOWN),
        // As points or intervals: on a line, nested, apart, or all overlapping.
        Shape.of(RISING, FALLING),
        Shape.of(FALLING, RISING),
        Shape.of(RISING, LEAST),
        Shape.of(RISING, GREATEST),
        Shape.of(LEAST, RANDOM),
        Shape.of(RANDOM, LEAST),
        Shape.of(GREATEST, RANDOM),
        Shape.of(RANDOM, GREATEST),
        // Other data comes first, and then a path, a star or the widest queries.
        Shape.of(RANDOM, COUNTING, COUNTING.withShift(1)),
        Shape.of(RANDOM, LEAST, COUNTING),
        Shape.of(RANDOM, LEAST, GREATEST),
        Shape.of(RANDOM, RANDOM, LEAST, GREATEST));
  }
}
