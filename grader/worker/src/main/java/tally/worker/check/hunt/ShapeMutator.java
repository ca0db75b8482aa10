package tally.worker.check.hunt;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import tally.api.shapes.Curve;
import tally.api.shapes.Pattern;
import tally.api.shapes.Shape;
import tally.api.shapes.Shapes;

/** Makes shapes at random, and small changes to them. */
record ShapeMutator(Random random) {
  private static final int MOST_SERIES = 4;
  private static final int MOST_FIRST_CHANGES = 4;
  private static final int[] STRIDES = {Pattern.SPREAD, Pattern.POWER_OF_TWO, 1, 1, 2, 3, 7, 16};
  private static final int[] RUNS = {1, 1, Pattern.MANY, 2, 3, 4, 8};
  private static final int[] NOISES = {0, 0, 1, 5, 20, 50};

  /** One of the usual shapes, changed a few times. */
  Shape any() {
    Shape shape = random.nextInt(4) == 0 ? Shape.RANDOM : oneOf(Shapes.USUAL);
    for (int changes = random.nextInt(MOST_FIRST_CHANGES); changes > 0; changes--) {
      shape = changed(shape);
    }
    return shape;
  }

  Shape changed(Shape shape) {
    List<Pattern> series = new ArrayList<>(shape.series());
    int at = random.nextInt(series.size());
    switch (random.nextInt(10)) {
      case 0 -> {
        return shape.withSingles(oneOf(List.of(Shape.Single.values())));
      }
      case 1 -> series.add(random.nextInt(series.size() + 1), changed(series.get(at)));
      case 2 -> series.set(at, oneOf(oneOf(Shapes.USUAL).series()));
      case 3 -> series.remove(at);
      default -> series.set(at, changed(series.get(at)));
    }
    return series.isEmpty() || series.size() > MOST_SERIES
        ? changed(shape)
        : new Shape(series, shape.singles());
  }

  private Pattern changed(Pattern old) {
    // A pattern that is left to chance has no other part that matters.
    return switch (old.curve() == Curve.RANDOM ? 0 : random.nextInt(9)) {
      case 0 -> Pattern.of(oneOf(List.of(Curve.values())));
      case 1 -> old.withCurve(oneOf(List.of(Curve.values())));
      case 2 -> old.withStride(oneOf(STRIDES));
      case 3 -> old.withShift(random.nextInt(3));
      case 4 -> old.withRuns(oneOf(RUNS));
      case 5 -> old.withNoise(oneOf(NOISES));
      case 6 -> old.withOutlier(oneOf(List.of(Pattern.Outlier.values())));
      case 7 -> old.reversed();
      default -> old.upsideDown();
    };
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private int oneOf(int[] choices) {
    return choices[random.nextInt(choices.length)];
  }
}
