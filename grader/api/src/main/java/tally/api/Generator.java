package tally.api;

import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
  public record Family<I>(String name, Maker<I> maker) {}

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

  /** Keeps the named families, in the order given. */
  public Generator<I> only(String... names) {
    return new Generator<>(Stream.of(names).map(this::family).toList(), valid);
  }

  /**
   * Lets a failing input be shrunk, by dropping items and making numbers smaller, to any input that
   * {@code valid} accepts. The call needs an {@link Call#oracle} or {@link Call#acceptedBy}.
   */
  public Generator<I> shrinkingWhere(Predicate<I> valid) {
    return new Generator<>(families, valid);
  }

  private Family<I> family(String name) {
    return families.stream()
        .filter(family -> family.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("No input family is named " + name));
  }
}
