package tally.api;

import java.util.Random;
import tally.api.shapes.Recipe;

/** The maker of a family that Tally added. */
record RecipeMaker<I>(Recipe<I> recipe) implements Generator.Maker<I> {
  static <I> Generator.Family<I> family(Recipe<I> recipe) {
    return new Generator.Family<>(recipe.name(), new RecipeMaker<>(recipe));
  }

  /** The family's maker, before any shape is put on its draws. */
  static <I> Generator.Maker<I> unshaped(Generator.Family<I> family) {
    Recipe<I> recipe = family.recipe();
    return recipe == null ? family.maker() : recipe.maker()::make;
  }

  /** A family of the same name and shape, from another maker. */
  static <J> Generator.Family<J> like(Generator.Family<?> family, Generator.Maker<J> maker) {
    Recipe<?> recipe = family.recipe();
    Generator.Maker<J> plain = family.isPicked() ? new PickedMaker<>(maker) : maker;
    return new Generator.Family<>(
        family.name(), recipe == null ? plain : new RecipeMaker<J>(recipe.withMaker(maker::make)));
  }

  @Override
  public I make(Random random, int n) {
    return recipe.make(random, n);
  }
}
