package tally.api.shapes;

import java.util.Random;

/**
 * A family of inputs that Tally added: a shape of a maker, or a hard case of its kind. There are
 * many, so a ladder screens them and climbs only the worst.
 *
 * @param base the name of the family that it is a shape of, or its own for a hard case
 * @param maker makes a valid input from any draws, so any other shape may be tried on it
 * @param shape {@link Shape#RANDOM} for a hard case
 * @param isOpposed whether its items are those of the {@link Adversary}
 */
public record Recipe<I>(String base, Maker<I> maker, Shape shape, boolean isOpposed) {
  /** Makes one input of size n. */
  @FunctionalInterface
  public interface Maker<I> {
    I make(Random random, int n);
  }

  public static <I> Recipe<I> hardCase(String name, Maker<I> maker) {
    return new Recipe<>(name, maker, Shape.RANDOM, false);
  }

  public boolean isHardCase() {
    return shape.isRandom();
  }

  public Recipe<I> withShape(Shape other) {
    return new Recipe<>(base, maker, other, isOpposed);
  }

  public <J> Recipe<J> withMaker(Maker<J> other) {
    return new Recipe<>(base, other, shape, isOpposed);
  }

  /** The family's name, such as "random, rising". */
  public String name() {
    return isHardCase() ? base : base + ", " + shape.name();
  }

  public Census census(int n) {
    return Shape.count(draws -> maker.make(draws, n), 0).census();
  }

  public I make(Random random, int n) {
    return shape.make(random, draws -> maker.make(draws, n));
  }
}
