package tally.engine.cost.inputs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tally.engine.cost.inputs.Slot.Form;
import tally.engine.cost.solution.Signature;
import tally.protocol.job.SurveyJob;

/**
 * One reading of what a method takes, with every parameter's values settled.
 *
 * @param growing the slots whose size is n
 * @param shorter of two such slots, those that may be shorter than the other
 * @param exceptions the exceptions that count as answers
 */
public record InputPlan(
    Signature method,
    Parameters parameters,
    Map<Slot, Traits> traits,
    List<Slot> growing,
    List<Slot> shorter,
    List<String> exceptions) {
  private static final int MOST_ITEMS = 1 << 13;
  private static final int MOST_ROWS = 1 << 12;
  private static final int LONGEST_SIDE = 1 << 8;
  private static final int LARGEST_NUMBER = 1 << 30;

  /** The slots whose size is n. */

  /** Of two such slots, those that may be shorter than the other. */

  /** The exceptions that count as answers. */
  InputPlan answering(List<String> thrown) {
    return new InputPlan(method, parameters, traits, growing, shorter, thrown);
  }

  /** The same with only these of its variants. */
  public InputPlan keeping(List<SurveyJob.Variant> variants) {
    List<String> labels = variants.stream().map(SurveyJob.Variant::label).toList();
    List<Slot> kept = shorter.stream().filter(it -> labels.contains(label(it))).toList();
    return new InputPlan(method, parameters, traits, growing, kept, exceptions);
  }

  /** What follows the names of the families in which this slot is the shorter. */
  static String label(Slot slot) {
    return "; " + slot.name() + " is the shorter";
  }

  Traits of(Slot slot) {
    return Objects.requireNonNull(traits.get(slot));
  }

  /** Whether it takes more exceptions for answers than the other does. */
  public boolean isMoreLenientThan(InputPlan other) {
    return exceptions.size() > other.exceptions.size();
  }

  /** Whether n is a number's value, and not a count of items. */
  public boolean growsByValue() {
    return growing.get(0).form() == Form.NUMBER;
  }

  /** The largest n whose inputs are valid and quick to make. */
  public int largestSize() {
    return growing.stream().mapToInt(this::largestSize).min().orElseThrow();
  }

  /** The least n that was not ruled out. */
  public int smallestSize() {
    int least = traits.values().stream().anyMatch(it -> it.has(Trait.NONEMPTY)) ? 1 : 0;
    return growsByValue()
        ? (int) Math.max(0, Math.min(LARGEST_NUMBER, of(growing.get(0)).from().at(0)))
        : least;
  }

  private int largestSize(Slot slot) {
    Traits its = of(slot);
    if (slot.form() == Form.NUMBER) {
      long most = slot.type().is("byte", "short") ? Byte.MAX_VALUE : LARGEST_NUMBER;
      return (int) Math.max(1, Math.min(most, its.to().at(LARGEST_NUMBER)));
    } else if (its.has(Trait.GRID, Trait.TRIANGLE)
        || (its.columns() != null && !its.columns().isFixed())) {
      return LONGEST_SIDE;
    }
    int most =
        switch (slot.form()) {
          case NUMBERS, TEXT, BIG_NUMBER -> MOST_ITEMS;
          default -> MOST_ROWS;
        };
    boolean isLimited =
        its.has(Trait.DISTINCT, Trait.SEARCH_TREE) && its.to().isFixed() && its.from().isFixed();
    return isLimited ? (int) Math.min(most, (double) its.to().at(0) - its.from().at(0) + 1) : most;
  }

  /** A clause for n, and one for each parameter. */
  public List<String> assumptions() {
    List<String> all = new ArrayList<>();
    all.add(
        "n is "
            + growing.stream()
                .filter(slot -> of(slot).length() == null || growing.size() == 1)
                .map(this::size)
                .collect(Collectors.joining(" and ")));
    traits.keySet().stream().map(this::clause).filter(it -> !it.isEmpty()).forEach(all::add);
    if (!shorter.isEmpty()) {
      all.add(
          shorter.stream().map(Slot::name).collect(Collectors.joining(" or "))
              + " may be half that size");
    }
    if (!exceptions.isEmpty()) {
      all.add("throwing " + String.join(" or ", exceptions) + " is an answer");
    }
    return all;
  }

  private String size(Slot slot) {
    Traits its = of(slot);
    if (its.has(Trait.EDGES, Trait.ADJACENCY)) {
      return "the number of vertices in " + slot.name();
    }
    return switch (slot.form()) {
          case NUMBER -> "the value of ";
          case BIG_NUMBER -> "the number of bits in ";
          case BINARY_TREE, BRANCHING -> "the number of nodes in ";
          default -> its.has(Trait.GRID) ? "the side of " : "the length of ";
        }
        + slot.name();
  }

  /** Empty when there is nothing to say. */
  String clause(Slot slot) {
    Traits its = of(slot);
    String range =
        its.from().equals(its.to())
            ? "equal to " + its.from()
            : "from " + its.from() + " to " + its.to();
    String order =
        Stream.of(Trait.DISTINCT, Trait.SORTED, Trait.DESCENDING, Trait.ROTATED)
            .filter(its::has)
            .map(word -> word.spellings().get(0) + " ")
            .collect(Collectors.joining());
    String values =
        slot.holdsLetters()
            ? letters(its)
            : slot.leaf().is("boolean")
                ? "true and false"
                : (its.has(Trait.PERMUTATION) ? "each value " : "values ") + range;
    String held =
        switch (slot.form()) {
          case BIG_NUMBER -> "is positive";
          case FUNCTION -> "is " + function(slot);
          case NUMBER, VALUE -> single(slot, range, values);
          case TEXT -> "holds " + (its.has(Trait.BALANCED) ? "balanced brackets" : order + values);
          case WORDS ->
              "holds "
                  + (its.has(Trait.GRID)
                      ? ""
                      : order + "words of up to " + GeneratorSource.WORD + " ")
                  + values;
          case TABLE, VALUES -> table(slot, order, values);
          case LINKED_LISTS ->
              "holds lists of " + GeneratorSource.SHORT_LIST + " " + order + values;
          case BRANCHING -> "is " + graph(its);
          case BINARY_TREE ->
              its.within() != null
                  ? "is a node of " + its.within()
                  : "is a %s%s tree of %s"
                      .formatted(
                          its.has(Trait.BALANCED) ? "balanced " : "",
                          GeneratorSource.isSearchTree(its) ? "search" : "binary",
                          values);
          case NUMBERS, LINKED_LIST, MAP ->
              its.has(Trait.PARENTS, Trait.TREE)
                  ? "holds each node's parent in a tree, and -1 for node 0"
                  : "holds " + order + values;
        };
    return held.isEmpty()
        ? ""
        : slot.name()
            + " "
            + held
            + (its.length() == null ? "" : ", and has length " + its.length());
  }

  private String single(Slot slot, String range, String values) {
    if (growing.contains(slot)) {
      return of(slot).most() == null ? "" : "is " + range;
    } else if (slot.name().equals("n") && range.equals("equal to n")) {
      return "";
    } else if (slot.holdsLetters()) {
      return "is one of the " + values;
    } else if (slot.form() == Form.VALUE) {
      return parameters.partsOfValue(slot.type()).isEmpty() ? "" : "holds " + values;
    }
    String within = of(slot).within();
    return within == null
        ? "is " + range.replace("equal to ", "")
        : "is an item of " + within + ", or any value " + range;
  }

  /** A comparator reverses the order where it can, so that code which ignores it is wrong. */
  String function(Slot slot) {
    boolean isOrdered =
        traits.values().stream().anyMatch(it -> it.has(Trait.SORTED, Trait.ROTATED));
    return Parameters.function(slot.type())
        .orElse(isOrdered ? "Comparator.naturalOrder()" : "Comparator.reverseOrder()");
  }

  private String table(Slot slot, String order, String values) {
    Traits its = of(slot);
    if (its.has(Trait.EDGES, Trait.ADJACENCY)) {
      return "%s of %s%s%s"
          .formatted(
              its.has(Trait.EDGES) ? "holds the edges" : "holds the adjacency lists",
              graph(its),
              Guesses.isFromOne(its) ? ", numbered from 1" : "",
              GeneratorSource.isWeighted(its)
                  ? ", with weights from "
                      + GeneratorSource.weights(its).from()
                      + " to "
                      + GeneratorSource.weights(its).to()
                  : "");
    } else if (its.has(Trait.INTERVALS)) {
      return "holds " + order.replace("distinct", "disjoint") + "intervals of " + values;
    } else if (its.has(Trait.POINTS)) {
      String rows = its.columns() == null ? "pairs of " : "rows of " + its.columns() + " ";
      return "holds " + (slot.form() == Form.TABLE ? order + rows : "items of ") + values;
    }
    return "is a "
        + (its.has(Trait.TRIANGLE) ? "triangle" : "square grid")
        + " of "
        + order
        + values;
  }

  private static String graph(Traits its) {
    if (its.has(Trait.TREE)) {
      return "a tree";
    }
    return (its.has(Trait.UNDIRECTED) ? "an undirected" : "a directed")
        + (its.has(Trait.CONNECTED) ? ", connected" : "")
        + (its.has(Trait.ACYCLIC) ? ", acyclic" : "")
        + " graph of up to 3n edges";
  }

  private static String letters(Traits its) {
    String alphabet = String.valueOf(its.alphabet());
    return "characters "
        + alphabet
            .replace(Assumption.LOWER_CASE, "a-z")
            .replace(Assumption.expanded("A-Z"), "A-Z")
            .replace(Assumption.DIGITS, "0-9")
            .replaceFirst("(?s).+", "\"$0\"");
  }
}
