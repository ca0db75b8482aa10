package tally.api.kinds;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import tally.api.shapes.Recipe;
import tally.api.shapes.Recipe.Maker;

/**
 * A kind of input. Each of its makers makes a valid one at any size from 0, and from any draws.
 *
 * @param hardCases their names do not depend on the range of the values
 */
public record Kind<I>(Maker<I> random, List<Recipe<I>> hardCases) {
  public static <I> Kind<I> of(Maker<I> random) {
    return new Kind<>(random, List.of());
  }

  Kind<I> and(String name, Maker<I> hardCase) {
    return and(Recipe.hardCase(name, hardCase));
  }

  Kind<I> and(Recipe<I> hardCase) {
    return new Kind<>(random, Stream.concat(hardCases.stream(), Stream.of(hardCase)).toList());
  }

  public <J> Kind<J> map(Function<I, J> change) {
    return new Kind<>(
        (draws, n) -> change.apply(random.make(draws, n)),
        hardCases.stream()
            .map(old -> old.<J>withMaker((draws, n) -> change.apply(old.maker().make(draws, n))))
            .toList());
  }
}
