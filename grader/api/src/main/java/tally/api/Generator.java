package tally.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import tally.api.shapes.Found;
import tally.api.shapes.Recipe;
import tally.api.shapes.Shape;
import tally.api.shapes.Shapes;

/**
 * Makes inputs of a given size, in named families such as "random" and "sorted".
 *
 * <p>An input is a number, a string, an array, a list or a record of those. Each call gets a deep
 * copy, so it may change its input.
 *
 * @param valid which smaller inputs may be tried after a failure; null when none may
 */
public record Generator<I>(List<Family<I>> families, @Nullable Predicate<I> valid) {
  /** Makes one input of size n, with no other source of chance than {@code random}. */
  @FunctionalInterface
  public interface Maker<I> {
    I make(Random random, int n);
  }

  /** One kind of input. */
  public record Family<I>(String name, Maker<I> maker) {
    /** How Tally made this family, for the grader to read. Null if a check wrote it. */
    @API(status = API.Status.INTERNAL)
    public @Nullable Recipe<I> recipe() {
      return maker instanceof RecipeMaker<I> made ? made.recipe() : null;
    }

    /** Whether {@link Generator#only} picked it, for the grader to read. */
    @API(status = API.Status.INTERNAL)
    public boolean isPicked() {
      return maker instanceof PickedMaker;
    }
  }

  public static <I> Generator<I> of(String family, Maker<I> maker) {
    return new Generator<>(List.of(new Family<>(family, maker)), null);
  }

  public Generator<I> and(String family, Maker<I> maker) {
    if (families.stream().anyMatch(known -> known.name().equals(family))) {
      throw new IllegalArgumentException("Two input families are named " + family);
    }
    Stream<Family<I>> added = Stream.of(new Family<>(family, maker));
    return new Generator<>(Stream.concat(families.stream(), added).toList(), valid);
  }

  /**
   * Adds the extreme inputs that the families so far could make, such as "random, rising". Each
   * comes from the same maker, given a {@code Random} whose draws follow a pattern. So this is your
   * word that any draws make a valid input, and that a maker has no other effect.
   */
  public Generator<I> shaped() {
    List<Family<I>> all = new ArrayList<>(families);
    for (Family<I> family : families) {
      if (family.recipe() == null && !isShaped(family.name())) {
        for (Shape shape : Shapes.USUAL) {
          Family<I> added =
              RecipeMaker.family(new Recipe<I>(family.name(), family.maker()::make, shape, false));
          if (families.stream().noneMatch(known -> known.name().equals(added.name()))) {
            all.add(added);
          }
        }
      }
    }
    return new Generator<>(List.copyOf(all), valid);
  }

  /** Adds what {@code tally hunt} found: the inputs that a recipe draws from a family's maker. */
  public Generator<I> andFound(String family, String recipe) {
    Found found = Found.parse(recipe);
    Maker<I> maker = RecipeMaker.unshaped(family(family));
    return and(found.name(family), (random, n) -> found.make(maker::make, random, n));
  }

  /** Leaves out the named families. A shape's own name, such as "rising", leaves it out of all. */
  public Generator<I> without(String... names) {
    List<Family<I>> kept = new ArrayList<>(families);
    for (String name : names) {
      if (families.stream().noneMatch(family -> isCalled(family, name))) {
        throw new IllegalArgumentException("No input family or shape is named " + name);
      }
      kept.removeIf(family -> isCalled(family, name));
    }
    if (kept.isEmpty()) {
      throw new IllegalArgumentException("A check with no input families cannot fail");
    }
    return new Generator<>(List.copyOf(kept), valid);
  }

  /** Turns each input into another, such as an array into a list. Set any shrinking after this. */
  public <J> Generator<J> map(Function<? super I, ? extends J> change) {
    return remade(maker -> (random, n) -> change.apply(maker.make(random, n)));
  }

  /**
   * Like {@link #map}, with further draws that depend on the input: {@code with((random, a) -> new
   * Query(a, random.nextInt(a.length)))}. Shapes reach those draws too.
   */
  public <J> Generator<J> with(BiFunction<Random, ? super I, ? extends J> more) {
    return remade(maker -> (random, n) -> more.apply(random, maker.make(random, n)));
  }

  /** Makes inputs of another size than n: {@code sized(n -> n / 2)}. */
  public Generator<I> sized(IntUnaryOperator size) {
    Generator<I> resized = remade(maker -> (random, n) -> maker.make(random, size.applyAsInt(n)));
    return new Generator<>(resized.families, valid);
  }

  /** Keeps the named families, in the order given. */
  public Generator<I> only(String... names) {
    return new Generator<>(
        Stream.of(names).map(this::family).map(PickedMaker::family).toList(), valid);
  }

  /**
   * Lets a failing input be shrunk, by dropping items and making numbers smaller, to any input that
   * {@code valid} accepts. The call needs an {@link Call#oracle} or {@link Call#acceptedBy}.
   */
  public Generator<I> shrinkingWhere(Predicate<I> valid) {
    return new Generator<>(families, valid);
  }

  boolean isShaped(String base) {
    return families.stream()
        .map(Family::recipe)
        .anyMatch(recipe -> recipe != null && !recipe.isHardCase() && recipe.base().equals(base));
  }

  private static boolean isCalled(Family<?> family, String name) {
    Recipe<?> recipe = family.recipe();
    return family.name().equals(name)
        || (recipe != null && family.name().equals(recipe.base() + ", " + name));
  }

  <J> Generator<J> remade(Function<Maker<I>, Maker<J>> change) {
    return new Generator<>(
        families.stream()
            .map(family -> RecipeMaker.like(family, change.apply(RecipeMaker.unshaped(family))))
            .toList(),
        null);
  }

  Family<I> family(String name) {
    return families.stream()
        .filter(family -> family.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("No input family is named " + name));
  }
}
