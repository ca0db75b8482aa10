package tally.engine.cost.inputs;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one parameter's values. Null is unknown.
 *
 * @param columns of a table whose n rows are all of this length
 * @param within the parameter that holds this one, as an item or a node
 */
record Traits(
    Set<Trait> words,
    @Nullable Amount least,
    @Nullable Amount most,
    @Nullable String alphabet,
    @Nullable Amount length,
    @Nullable String within,
    @Nullable Amount columns) {
  static final Traits NONE = of();

  static Traits of(Trait... words) {
    return new Traits(Set.of(words), null, null, null, null, null, null);
  }

  static Traits range(@Nullable Amount least, @Nullable Amount most) {
    return new Traits(Set.of(), least, most, null, null, null, null);
  }

  static Traits range(long least, long most) {
    return range(Amount.of(least), Amount.of(most));
  }

  static Traits letters(String alphabet) {
    return new Traits(Set.of(), null, null, alphabet, null, null, null);
  }

  static Traits ofLength(Amount length) {
    return new Traits(Set.of(), null, null, null, length, null, null);
  }

  static Traits ofColumns(Amount columns) {
    return new Traits(Set.of(Trait.POINTS), null, null, null, null, null, columns);
  }

  static Traits heldBy(String parameter) {
    return new Traits(Set.of(), null, null, null, null, parameter, null);
  }

  boolean has(Trait... any) {
    return Stream.of(any).anyMatch(words::contains);
  }

  Traits and(Trait... more) {
    return of(more).over(this);
  }

  boolean hasRange() {
    return least != null || most != null;
  }

  Amount from() {
    return Objects.requireNonNullElse(least, Amount.ZERO);
  }

  Amount to() {
    return Objects.requireNonNullElse(most, Amount.N);
  }

  /** These, and whatever of the weaker ones they leave open. */
  Traits over(Traits weaker) {
    Set<Trait> all = EnumSet.noneOf(Trait.class);
    all.addAll(weaker.words);
    for (List<Trait> rivals : List.of(Trait.LAYOUTS, Trait.ORDERS)) {
      if (!Collections.disjoint(words, rivals)) {
        rivals.forEach(all::remove);
      }
    }
    if (has(Trait.UNSORTED)) {
      all.removeAll(Set.of(Trait.DISTINCT, Trait.SEARCH_TREE, Trait.PERMUTATION));
    }
    all.addAll(words);
    return new Traits(
        all,
        least != null ? least : weaker.least,
        most != null ? most : weaker.most,
        alphabet != null ? alphabet : weaker.alphabet,
        length != null ? length : weaker.length,
        within != null || hasRange() ? within : weaker.within,
        columns != null ? columns : weaker.columns);
  }
}
