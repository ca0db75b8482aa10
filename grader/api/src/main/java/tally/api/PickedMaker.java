package tally.api;

import java.util.Random;

/** The maker of a family that a check picked by name. */
record PickedMaker<I>(Generator.Maker<I> maker) implements Generator.Maker<I> {
  static <I> Generator.Family<I> family(Generator.Family<I> family) {
    return family.recipe() != null
        ? family
        : new Generator.Family<>(family.name(), new PickedMaker<>(family.maker()));
  }

  @Override
  public I make(Random random, int n) {
    return maker.make(random, n);
  }
}
