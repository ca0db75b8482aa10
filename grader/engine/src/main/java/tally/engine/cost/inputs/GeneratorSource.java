package tally.engine.cost.inputs;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tally.api.Source;
import tally.engine.cost.inputs.Slot.Form;
import tally.engine.cost.solution.JavaType;
import tally.engine.cost.solution.Variable;
import tally.engine.javasource.CodeLexer;

/** Writes the generator of a parameter that has a size. Each link of a chain begins a line. */
record GeneratorSource(InputPlan plan, ValueSource values) {
  static final int WORD = 8;
  static final int SHORT_LIST = 4;

  private static final String ROOTED_TREES =
      """
      Generators.parentArrays()
      .map(parents -> new Generators.Graph(parents.length, IntStream.range(1, parents.length)
          .mapToObj(i -> new int[] {parents[i], i})
          .toArray(int[][]::new), true))""";

  static boolean isSearchTree(Traits traits) {
    return traits.has(Trait.SEARCH_TREE, Trait.SORTED, Trait.DISTINCT);
  }

  /** Of edges, a range that does not depend on n is that of the weights. */
  static boolean isWeighted(Traits edges) {
    return edges.has(Trait.EDGES) && (edges.has(Trait.WEIGHTED) || edges.to().isFixed());
  }

  static Traits weights(Traits edges) {
    return edges.to().isFixed() ? edges : Traits.range(1, Guesses.MODEST);
  }

  /** Lets the expression use n, if it does. */
  static String knowingSize(String generator) {
    return CodeLexer.tokens(generator).contains("n")
        ? "Generators.bySize(n -> " + generator + ")"
        : generator;
  }

  String of(Slot slot) {
    Traits traits = plan.of(slot);
    JavaType type = slot.type();
    String made =
        switch (slot.form()) {
          case NUMBER -> number(type, traits);
          case BIG_NUMBER -> "Generators.bigIntegers()";
          case NUMBERS -> numbers(slot, traits);
          case TEXT -> text(traits) + mapped("text", values.fromText(type, "text"));
          case WORDS ->
              traits.has(Trait.GRID)
                  ? table(slot, traits)
                  : words(traits) + collected(type, traits);
          case TABLE -> table(slot, traits);
          case VALUES -> traits.has(Trait.POINTS) ? drawn(type, traits) : table(slot, traits);
          case MAP -> map(type, traits);
          case LINKED_LIST -> linked(type, ints(traits));
          case LINKED_LISTS ->
              many(
                  type,
                  linked(type.argument(0), ints(traits)) + "\n.sized(size -> " + SHORT_LIST + ")");
          case BINARY_TREE ->
              "Generators.%s(%s.class, %s)%s"
                  .formatted(
                      isSearchTree(traits) ? "searchTrees" : "binaryTrees",
                      type.erased(),
                      range(traits),
                      traits.has(Trait.BALANCED) ? "\n.only(\"balanced\")" : "");
          case BRANCHING ->
              (traits.has(Trait.TREE) ? ROOTED_TREES : graphs(traits))
                  + mapped("graph", values.linking(Objects.requireNonNull(slot.declared())));
          case VALUE, FUNCTION -> throw new IllegalArgumentException(slot + " has no size");
        };
    Amount length = traits.length();
    return length == null || length.equals(Amount.N)
        ? knowingSize(made)
        : knowingSize(made + "\n.sized(size -> " + length.java().replace("n", "size") + ")");
  }

  private static String number(JavaType type, Traits traits) {
    String value =
        traits.least() == null || traits.from().at(0) <= 0
            ? "value"
            : "Math.max(" + traits.from().java() + ", value)";
    String cast =
        type.is("int") ? value : "(" + type.name().toLowerCase(Locale.ROOT) + ") (int) " + value;
    return "Generators.intsNearN()" + mapped("value", cast);
  }

  private String numbers(Slot slot, Traits traits) {
    JavaType type = slot.type();
    JavaType item = slot.leaf();
    boolean isCompared =
        type.isArray()
            && traits.words().isEmpty()
            && traits.from().at(0) <= -Guesses.MODEST
            && (item.equals(JavaType.ITEM)
                || (item.equals(JavaType.ANY)
                    && plan.parameters().slots().stream()
                        .anyMatch(it -> it.type().is("Comparator"))));
    if (isCompared) {
      return item.equals(JavaType.ITEM)
          ? "Generators.comparedItems()"
          : "Generators.comparedIntegers()";
    } else if (item.is("long") && range(traits).contains("L")) {
      String stream =
          "Arrays.stream(values)"
              + (traits.has(Trait.DISTINCT) ? ".distinct()" : "")
              + (traits.has(Trait.SORTED) ? ".sorted()" : "");
      return "Generators.longArrays("
          + range(traits)
          + ")"
          + mapped(
              "values",
              item.isPrimitive()
                  ? stream + ".toArray()"
                  : ValueSource.collect(type, stream + ".boxed()"));
    }
    Traits whole = ValueSource.inWholeUnits(item, traits);
    return ints(whole) + mapped("values", values.fromInts(type, "values", traits));
  }

  private String ints(Traits traits) {
    if (traits.has(Trait.PARENTS, Trait.TREE)) {
      return "Generators.parentArrays()";
    }
    boolean isSorted = traits.has(Trait.SORTED, Trait.DESCENDING, Trait.ROTATED);
    boolean isDistinct = traits.has(Trait.DISTINCT, Trait.PERMUTATION);
    String kind = isDistinct ? "distinctIntArrays" : isSorted ? "sortedIntArrays" : "intArrays";
    String made = "Generators." + kind + "(" + range(traits) + ")";
    made = made.replace("distinctIntArrays(0, n - 1)", "permutations()");
    if (isDistinct && isSorted) {
      made += mapped("values", "Arrays.stream(values).sorted().toArray()");
    }
    String each = "IntStream.range(0, values.length).map(i -> values[%s]).toArray()";
    if (traits.has(Trait.DESCENDING)) {
      made += mapped("values", each.formatted("values.length - 1 - i"));
    } else if (traits.has(Trait.ROTATED)) {
      made +=
          "\n.with((random, values) -> {\n  int by = random.nextInt(values.length + 1);\n  return %s;\n})"
              .formatted(each.formatted("(i + by) % values.length"));
    }
    return made;
  }

  private static String text(Traits traits) {
    String alphabet = Objects.requireNonNull(traits.alphabet());
    boolean isBrackets = alphabet.matches("(\\(\\)|\\[]|\\{}|<>)+");
    String pairs = Source.of(isBrackets ? alphabet : "()");
    if (traits.has(Trait.BALANCED) || isBrackets) {
      String kind = traits.has(Trait.BALANCED) ? "balancedBrackets" : "brackets";
      return "Generators." + kind + "(" + pairs + ")\n.sized(size -> (size + 1) / 2)";
    }
    return "Generators.strings(%s)%s"
        .formatted(
            alphabet.equals(Assumption.LOWER_CASE) ? "" : Source.of(alphabet),
            traits.has(Trait.SORTED)
                ? mapped("text", "new String(text.chars().sorted().toArray(), 0, text.length())")
                : "");
  }

  private static String words(Traits traits) {
    return "Generators.listsOf(%s\n    .sized(size -> %d)\n    .with((random, word) -> word.substring(0, random.nextInt(word.length()) + 1)))"
        .formatted(text(Traits.letters(Objects.requireNonNull(traits.alphabet()))), WORD);
  }

  private static String collected(JavaType type, Traits traits) {
    String stream =
        "items.stream()"
            + (traits.has(Trait.DISTINCT) ? ".distinct()" : "")
            + (traits.has(Trait.SORTED) ? ".sorted()" : "");
    String all = ValueSource.collect(type, stream);
    return all.equals("items.stream().toList()") ? "" : mapped("items", all);
  }

  private String drawn(JavaType type, Traits traits) {
    return many(
        type,
        "Generator.of(\"random\", (random, size) ->\n    %s).shaped()"
            .formatted(values.drawn(type.argument(0), traits)));
  }

  private static String many(JavaType type, String items) {
    return type.isArray()
        ? "Generators.arraysOf(" + type.erased() + ".class, " + items + ")"
        : "Generators.listsOf(" + items + ")" + collected(type, Traits.NONE);
  }

  private static String linked(JavaType node, String values) {
    return "Generators.linkedLists(" + node.erased() + ".class, " + values + ")";
  }

  private String map(JavaType type, Traits traits) {
    JavaType key = type.argument(0);
    return "%s\n.with((random, keys) -> {\n  %s map = %s;\n  Arrays.stream(keys).forEach(key -> map.put(%s, %s));\n  return map;\n})"
        .formatted(
            ints(traits.and(Trait.DISTINCT)),
            type,
            ValueSource.emptyMap(type),
            key.isText() ? "\"key\" + key" : ValueSource.fromInt(key, "key", Traits.NONE),
            values.drawn(type.argument(1), traits));
  }

  private String table(Slot slot, Traits traits) {
    JavaType type = slot.type();
    String rows = rows(slot, traits);
    if (type.isMap()) {
      return rows
          + "\n.map(rows -> {\n  %s map = %s;\n  Arrays.stream(rows).forEach(row -> map.put(map.size(), %s));\n  return map;\n})"
              .formatted(
                  type,
                  ValueSource.emptyMap(type),
                  values.fromInts(type.argument(1), "row", traits));
    } else if (slot.form() == Form.VALUES) {
      return rows + "\n.with((random, rows) -> " + eachRow(type, fromRow(slot, traits)) + ")";
    }
    String row = values.fromInts(type.argument(0), "row", traits);
    return type.isArray() && row.equals("row") ? rows : rows + mapped("rows", eachRow(type, row));
  }

  private static String eachRow(JavaType type, String row) {
    return ValueSource.collect(type, "Arrays.stream(rows)\n    .map(row -> " + row + ")\n    ");
  }

  /** A record's first parts come from a row, and any others are drawn. */
  private String fromRow(Slot slot, Traits traits) {
    List<Variable> parts = plan.parameters().partsOfValue(slot.leaf());
    int columns = isWeighted(traits) ? 3 : 2;
    Traits rest = Traits.range(Amount.ONE, traits.to());
    return parts.stream()
        .map(
            part ->
                parts.indexOf(part) < columns
                    ? "row[" + parts.indexOf(part) + "]"
                    : values.drawn(part.type(), rest))
        .collect(Collectors.joining(", ", "new " + slot.leaf().erased() + "(", ")"));
  }

  private String rows(Slot slot, Traits traits) {
    if (slot.holdsLetters()) {
      return "Generators.grids(0, "
          + (Objects.requireNonNull(traits.alphabet()).length() - 1)
          + ")";
    }
    String range = range(ValueSource.inWholeUnits(slot.leaf(), traits));
    String fromOne = Guesses.isFromOne(traits) ? " + 1" : "";
    if (traits.has(Trait.EDGES)) {
      String renumbered =
          "Arrays.stream(rows)\n    .map(row -> new int[] {row[0] + 1, row[1] + 1%s})\n    .toArray(int[][]::new)";
      return graphs(traits)
          + "\n.map(Generators.Graph::edges)"
          + (fromOne.isEmpty()
              ? ""
              : mapped("rows", renumbered.formatted(isWeighted(traits) ? ", row[2]" : "")));
    } else if (traits.has(Trait.ADJACENCY)) {
      return graphs(traits)
          + mapped(
              "graph",
              "graph.neighbours().stream()\n    .map(list -> list.stream().mapToInt(to -> to"
                  + fromOne
                  + ").toArray())\n    .toArray(int[][]::new)");
    }
    String cut =
        "IntStream.range(0, n)\n    .mapToObj(row -> Arrays.copyOfRange(values, row * %1$s, (row + 1) * %1$s))\n    .toArray(int[][]::new)";
    if (traits.has(Trait.INTERVALS) && traits.has(Trait.DISTINCT)) {
      return ints(traits.and(Trait.SORTED))
          + "\n.sized(size -> 2 * size)"
          + mapped("values", cut.formatted("2"));
    } else if (traits.has(Trait.INTERVALS, Trait.POINTS)) {
      Amount columns = traits.has(Trait.POINTS) ? traits.columns() : null;
      return "%s%s%s"
          .formatted(
              columns == null
                  ? "Generators.%s(%s)"
                      .formatted(traits.has(Trait.POINTS) ? "points" : "intervals", range)
                  : "Generators.arraysOf(int[][].class, Generators.intArrays(%s).sized(size -> %s))"
                      .formatted(range, columns.java()),
              traits.has(Trait.DISTINCT)
                  ? mapped(
                      "rows",
                      "Arrays.stream(rows).map(row -> Arrays.stream(row).boxed().toList()).distinct()\n    .map(row -> row.stream().mapToInt(value -> value).toArray()).toArray(int[][]::new)")
                  : "",
              traits.has(Trait.SORTED)
                  ? mapped(
                      "rows", "Arrays.stream(rows).sorted(Arrays::compare).toArray(int[][]::new)")
                  : "");
    } else if (traits.has(Trait.SORTED, Trait.DISTINCT)) {
      return ints(traits) + "\n.sized(size -> size * size)" + mapped("values", cut.formatted("n"));
    }
    return "Generators.grids("
        + range
        + ")"
        + (traits.has(Trait.TRIANGLE)
            ? mapped(
                "rows",
                "IntStream.range(0, rows.length)\n    .mapToObj(row -> Arrays.copyOf(rows[row], row + 1))\n    .toArray(int[][]::new)")
            : "");
  }

  private static String graphs(Traits traits) {
    Stream<String> words =
        Stream.of(Trait.UNDIRECTED, Trait.CONNECTED, Trait.ACYCLIC)
            .filter(word -> traits.has(word, Trait.TREE))
            .map(word -> "Generators.GraphTrait." + word);
    return isWeighted(traits)
        ? Stream.concat(Stream.of(range(weights(traits))), words)
            .collect(Collectors.joining(", ", "Generators.weightedGraphs(", ")"))
        : words.collect(Collectors.joining(", ", "Generators.graphs(", ")"));
  }

  private static String range(Traits traits) {
    return traits.from().java() + ", " + traits.to().java();
  }

  private static String mapped(String variable, String changed) {
    return changed.equals(variable) ? "" : "\n.map(" + variable + " -> " + changed + ")";
  }
}
