package tally.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import tally.api.Generator.Family;
import tally.api.Generator.Maker;
import tally.api.shapes.Recipe;
import tally.api.shapes.ShapedRandom;

/**
 * Joins generators into one of several arguments. It has each family that any of them has, in which
 * the others give their family of that name, or else their first. A shape spans all the arguments,
 * so it is kept only if no shaped generator left it out.
 */
final class Arguments {
  private Arguments() {}

  static Generator<List<@Nullable Object>> of(List<? extends Generator<?>> parts) {
    Map<String, Family<?>> named = new LinkedHashMap<>();
    parts.forEach(part -> part.families().forEach(it -> named.putIfAbsent(it.name(), it)));
    if (named.isEmpty()) {
      throw new IllegalArgumentException("There are no generators to combine");
    }
    List<Family<List<@Nullable Object>>> families = new ArrayList<>();
    for (Family<?> family : named.values()) {
      List<Maker<?>> makers = new ArrayList<>();
      for (Generator<?> part : parts) {
        Maker<?> maker = makerFor(family, part);
        if (maker != null) {
          makers.add(maker);
        }
      }
      if (makers.size() == parts.size()) {
        families.add(RecipeMaker.like(family, (random, n) -> make(makers, random, n)));
      }
    }
    return new Generator<>(List.copyOf(families), null);
  }

  /** What one part gives to a family; null if it left that shape out. */
  private static @Nullable Maker<?> makerFor(Family<?> family, Generator<?> part) {
    Recipe<?> recipe = family.recipe();
    boolean isShape = recipe != null && !recipe.isHardCase();
    Family<?> first = part.families().get(0);
    for (Family<?> own : part.families()) {
      if (own.name().equals(family.name())) {
        return isShape ? RecipeMaker.unshaped(own) : own.maker();
      }
    }
    if (recipe != null && isShape && part.isShaped(recipe.base())) {
      return null;
    }
    return (random, n) -> first.maker().make(ShapedRandom.unshaped(random), n);
  }

  private static List<@Nullable Object> make(List<Maker<?>> makers, Random random, int n) {
    List<@Nullable Object> arguments = new ArrayList<>();
    for (Maker<?> maker : makers) {
      arguments.add(maker.make(ShapedRandom.forPart(random, arguments.size()), n));
    }
    return arguments;
  }
}
