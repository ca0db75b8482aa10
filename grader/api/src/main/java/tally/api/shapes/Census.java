package tally.api.shapes;

/**
 * How many series and singles a maker draws, which says what shapes can make a difference to it.
 */
public record Census(int series, int singles) {
  /** False where the shape has parts that the maker would not use, so a simpler one is its twin. */
  public boolean suits(Shape shape) {
    boolean shapesSingles = singles > 0 && shape.singles() != Shape.Single.MIDDLE;
    if (shape.leavesSeriesToChance()) {
      return shapesSingles;
    }
    return shape.series().size() <= series
        && (shapesSingles || shape.singles() == Shape.Single.MIDDLE);
  }
}
