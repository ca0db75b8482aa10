package tally.worker.check.hunt;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import tally.api.Call;
import tally.api.Generator;
import tally.api.Inputs;
import tally.api.Operations;
import tally.api.shapes.Found;
import tally.api.shapes.Shape;
import tally.worker.check.CheckContext;
import tally.worker.check.hunt.Quarry.Suspect;
import tally.worker.check.inputs.GeneratedInputs;

/**
 * Hunts for wrong answers within a check's own sizes: first among many inputs that are the same for
 * every solution, and then among those that reach furthest into this one.
 */
public record HuntingInputs(GeneratedInputs usual) implements Inputs {
  @Override
  public Inputs sizes(int smallest, int largest) {
    return new HuntingInputs(usual.sizes(smallest, largest));
  }

  @Override
  public Inputs count(int count) {
    return this;
  }

  @Override
  public Inputs excusedAfter(long steps) {
    return new HuntingInputs(usual.excusedAfter(steps));
  }

  @Override
  public <I, O> void forAll(Generator<I> generator, Call<I, O> call) {
    hunt(new Quarry.Calls<>(generator, call));
  }

  @Override
  public <S> void forAll(Operations<S> operations) {
    hunt(new Quarry.Structure<>(operations));
  }

  // Fixed inputs hold nothing to search, and the solution has passed them.
  @Override
  public <I, O> void forEach(List<I> examples, Call<I, O> call) {}

  @Override
  public void forData(String path, Call<String, String> call) {}

  private void hunt(Quarry quarry) {
    HuntSite site = new HuntSite();
    if (!site.isSearching()) {
      site.suspects().forEach(suspect -> tryOut(site, quarry, suspect));
      return;
    }
    CheckContext context = CheckContext.current();
    Random random = site.random();
    ShapeMutator mutator = new ShapeMutator(random);
    List<String> bases = quarry.bases();
    long end = context.steps() + site.steps() / 2;
    for (int seed = 1;
        site.isRecorded() && context.steps() + seed * ShapeSearch.EFFORT_OF_A_TRY < end;
        seed++) {
      int n = usual.smallest() + random.nextInt(usual.largest() - usual.smallest() + 1);
      String base = random.nextBoolean() ? bases.get(0) : mutator.oneOf(bases);
      Shape shape = random.nextInt(3) == 0 ? Shape.RANDOM : mutator.any();
      tryOut(site, quarry, new Suspect(base, new Found(shape, n, seed)));
    }
    site.search(
        () -> new ShapeSearch(quarry, site.random()).inputs(usual.largest(), site.steps() / 2));
  }

  private void tryOut(HuntSite site, Quarry quarry, Suspect suspect) {
    int n = Objects.requireNonNull(suspect.found().size());
    site.tryOut(suspect, () -> quarry.forAll(usual.sizes(n, n).count(1), suspect));
  }
}
