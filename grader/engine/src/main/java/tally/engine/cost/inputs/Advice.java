package tally.engine.cost.inputs;

import static tally.engine.cost.inputs.Trait.ADJACENCY;
import static tally.engine.cost.inputs.Trait.BALANCED;
import static tally.engine.cost.inputs.Trait.DESCENDING;
import static tally.engine.cost.inputs.Trait.DISTINCT;
import static tally.engine.cost.inputs.Trait.EDGES;
import static tally.engine.cost.inputs.Trait.GRID;
import static tally.engine.cost.inputs.Trait.INTERVALS;
import static tally.engine.cost.inputs.Trait.NONEMPTY;
import static tally.engine.cost.inputs.Trait.PARENTS;
import static tally.engine.cost.inputs.Trait.PERMUTATION;
import static tally.engine.cost.inputs.Trait.ROTATED;
import static tally.engine.cost.inputs.Trait.SEARCH_TREE;
import static tally.engine.cost.inputs.Trait.SORTED;
import static tally.engine.cost.inputs.Trait.TREE;
import static tally.engine.cost.inputs.Trait.UNSORTED;

import java.util.List;
import java.util.Set;
import tally.engine.cost.inputs.Slot.Form;

/** What can be assumed of each form of parameter. */
final class Advice {
  private static final int SAMPLE_SIZE = 1000;

  private Advice() {}

  static List<String> examples(Slot slot) {
    return switch (slot.form()) {
      case NUMBER -> List.of("0..n-1", "1..100", "index:OTHER");
      case NUMBERS, LINKED_LIST, LINKED_LISTS -> List.of("1..n", "sorted", "distinct");
      case TEXT -> List.of("alphabet:abc", "digits", "balanced");
      case WORDS -> List.of("alphabet:abc", "sorted", "grid");
      case TABLE ->
          slot.holdsLetters()
              ? List.of("alphabet:01")
              : List.of("0..1", "edges", "grid", "adjacency", "intervals", "tree");
      case BINARY_TREE -> List.of("bst", "0..9", "balanced");
      case VALUES, MAP, BRANCHING -> List.of("0..n");
      case VALUE -> List.of(slot.holdsLetters() ? "alphabet:abc" : "0..n");
      case BIG_NUMBER, FUNCTION -> List.of();
    };
  }

  /** Throws unless Tally can obey all that was said. */
  static void requireFit(Assumption said, Traits traits, Slot slot) {
    for (Trait word : traits.words()) {
      if (!fits(word, slot)) {
        throw unfit(said, "\"" + word.spellings().get(0) + "\"", slot);
      }
    }
    boolean hasNumbers = !slot.holdsLetters() && slot.form() != Form.FUNCTION;
    if (traits.alphabet() != null && !slot.holdsLetters()) {
      throw unfit(said, "an alphabet", slot);
    } else if (traits.most() != null && (!hasNumbers || slot.form() == Form.BIG_NUMBER)) {
      throw unfit(said, "a range", slot);
    } else if (traits.length() != null && !slot.form().hasSize()) {
      throw unfit(said, "a length", slot);
    }
    long least = traits.from().at(SAMPLE_SIZE);
    long most = traits.most() == null ? least : traits.to().at(SAMPLE_SIZE);
    boolean mayBeLong = slot.leaf().is("long") && slot.form() != Form.TABLE;
    if (least > most) {
      throw said.refused("no value lies from " + traits.from() + " to " + traits.to() + ".");
    } else if (!mayBeLong && (least != (int) least || most != (int) most)) {
      throw said.refused("the range is too wide for an int.");
    } else if (traits.has(DISTINCT) && !traits.to().isFixed() && traits.most() != null) {
      if (most - least + 1 < SAMPLE_SIZE) {
        throw said.refused("that range does not hold n distinct values.");
      }
    }
  }

  private static RuntimeException unfit(Assumption said, String what, Slot slot) {
    List<String> examples = examples(slot);
    return said.refused(
        "%s does not apply to %s %s.%s"
            .formatted(
                what,
                slot.type(),
                slot.name(),
                examples.isEmpty() ? "" : " Try " + String.join(", ", examples) + "."));
  }

  private static boolean fits(Trait word, Slot slot) {
    return word == NONEMPTY
        || word == UNSORTED
        || switch (slot.form()) {
          case NUMBERS, LINKED_LIST, LINKED_LISTS ->
              Set.of(SORTED, DESCENDING, ROTATED, DISTINCT, PERMUTATION, PARENTS, TREE)
                  .contains(word);
          case TEXT -> word == SORTED || word == BALANCED;
          case WORDS -> word == SORTED || word == DISTINCT || word == GRID;
          case TABLE ->
              slot.holdsLetters()
                  ? word == GRID
                  : Trait.LAYOUTS.contains(word)
                      || Trait.OF_GRAPHS.contains(word)
                      || word == SORTED
                      || word == DISTINCT;
          case VALUES -> word == INTERVALS || word == EDGES || Trait.OF_GRAPHS.contains(word);
          case BINARY_TREE -> Set.of(SEARCH_TREE, SORTED, DISTINCT, BALANCED, TREE).contains(word);
          case BRANCHING -> word == ADJACENCY || Trait.OF_GRAPHS.contains(word);
          case MAP -> word == DISTINCT;
          case NUMBER, VALUE, FUNCTION, BIG_NUMBER -> false;
        };
  }
}
