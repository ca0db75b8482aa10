package tally.engine.cost.inputs;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tally.engine.cost.inputs.Slot.Form;
import tally.engine.cost.solution.Signature;
import tally.engine.cost.solution.Variable;
import tally.engine.javasource.CodeLexer;

/** What a reader would take a method's inputs to be, from its names and what it compares. */
final class Guesses {
  /** No sum of as many of these as a ladder makes can overflow an int. */
  static final long MODEST = 100_000;

  /** Two of these can be added, and random ones seldom repeat. */
  static final long WIDE = 1_000_000_000;

  static final String OUTPUT = "into|out|output|dest|result|merged";

  private static final String COUNT =
      "n|m|v|len|length|size|rows|cols|columns|.*(count|length|size)|num.+|vertices|nodes";
  private static final String FIRST =
      "lo|low|l|left|start|begin|from|first|i|j|idx|index|pos|p|depth|level";
  private static final String LAST = "hi|high|h|r|right|end|to|last";
  private static final String VERTEX =
      "src|source|start.*|s|t|u|k|dst|dest.*|end.*|target|from|to|root|head.*";
  private static final String SOUGHT = ".*target.*|key|val|value|x|item|elem.*|needle|pivot";

  private static final String THIRD_COLUMN = "(?<!new \\w{1,9})\\[\\s*2\\s*]|get\\(2\\)";

  private final Signature method;
  private final Parameters parameters;

  /** Bounds the values of which nothing is known. */
  private final long widest;

  /**
   * The one start of a search, where only cost is measured. It reaches the whole graph, since one
   * that may reach little makes the counts vary too much to show a logarithm.
   */
  private final List<Slot> source;

  Guesses(Signature method, Parameters parameters, boolean isGraded) {
    this.method = method;
    this.parameters = parameters;
    boolean mayOverflow = isGraded && !method.result().toString().matches("(?i).*(long|Big).*");
    this.widest = mayOverflow ? MODEST : WIDE;
    this.source =
        parameters.slots().stream()
            .filter(it -> !isGraded && it.form() == Form.NUMBER && it.isCalled(VERTEX))
            .limit(1)
            .toList();
  }

  /** For a parameter that has a size, of which {@code known} was said. */
  Traits ofData(Slot slot, Traits known) {
    if (slot.form() == Form.TABLE || slot.form() == Form.VALUES) {
      Traits table = table(slot, known);
      return table.has(Trait.EDGES, Trait.ADJACENCY) && !source.isEmpty()
          ? table.and(Trait.CONNECTED)
          : table;
    } else if (slot.holdsLetters()) {
      boolean isGrid = slot.form() == Form.WORDS && slot.isCalled("grid|board|maze|matrix");
      return isGrid ? letters().and(Trait.GRID) : letters();
    } else if (known.has(Trait.PERMUTATION)) {
      return Traits.range(known.from(), known.from().at(1) == 1 ? Amount.N : Amount.LAST);
    }
    Traits values = anyValue(slot);
    boolean isSorted = slot.isCalled(".*(?<!un)sorted.*");
    switch (slot.form()) {
      case BINARY_TREE -> {
        Slot root = parameters.slots().get(0);
        if (root.isCalled("root")
            && root.type().equals(slot.type())
            && slot.isCalled("p|q|node.?|target")) {
          return Traits.heldBy(root.name());
        }
        return method
                .name()
                .matches(
                    "(?!is|valid|check|largest|recover).*(BST|Bst|bst|SearchTree).*|kthSmallest")
            ? values.and(Trait.SEARCH_TREE)
            : values;
      }
      case BRANCHING -> {
        String field = Objects.requireNonNull(slot.declared()).branches().get(0).name();
        return field.matches("(?i)neighb.*|adj.*")
            ? values.and(Trait.UNDIRECTED, Trait.CONNECTED)
            : values.and(Trait.TREE);
      }
      case NUMBERS -> {
        if (slot.isCalled(OUTPUT) && count(Form.NUMBERS) == 3) {
          return Traits.ofLength(Amount.N.times(2)).over(values);
        } else if (slot.isCalled("parents?|managers?")) {
          return values.and(Trait.PARENTS);
        }
      }
      default -> {}
    }
    if (isNamed(".*binarysearch.*|bsearch") || (isSorted && seeksAValue())) {
      return values.and(Trait.SORTED, Trait.DISTINCT);
    }
    boolean merges =
        isNamed("merge(?!sort).*") && (count(slot.form()) > 1 || slot.form() == Form.LINKED_LISTS);
    return isSorted || merges || isNamed(".*(?<!is|un)sorted(arrays?|lists?).*")
        ? values.and(Trait.SORTED)
        : values;
  }

  /** For a single value beside these others, whose traits are settled. */
  Traits ofSingle(Slot slot, Map<Slot, Traits> data) {
    if (slot.form() != Form.NUMBER) {
      return slot.holdsLetters() ? letters() : anyValue(slot);
    } else if (slot.isCalled("mod.*") && slot.type().isWhole()) {
      return Traits.range(1_000_000_007, 1_000_000_007);
    }
    Map.Entry<Slot, Traits> first = data.entrySet().stream().findFirst().orElse(null);
    if (first == null) {
      return slot.type().isReal() ? Traits.range(0, 2) : Traits.range(Amount.ONE, Amount.N);
    }
    Traits graph =
        data.values().stream()
            .filter(it -> it.has(Trait.EDGES, Trait.ADJACENCY, Trait.PARENTS))
            .findFirst()
            .orElse(null);
    Traits values = first.getValue();
    boolean isLinked = first.getKey().declared() != null && first.getKey().type().item() == null;
    boolean isMeasured = readsLengthOf(first.getKey());
    if (graph != null && slot.isCalled(COUNT)) {
      return Traits.range(Amount.N, Amount.N);
    } else if (graph != null && graph.has(Trait.PARENTS) && slot.isCalled("root.*|head.*")) {
      return Traits.range(0, 0);
    } else if (graph != null && source.contains(slot)) {
      return isFromOne(graph) ? Traits.range(1, 1) : Traits.range(0, 0);
    } else if (graph != null && slot.isCalled(VERTEX)) {
      return isFromOne(graph)
          ? Traits.range(Amount.ONE, Amount.N)
          : Traits.range(Amount.ZERO, Amount.LAST);
    } else if (slot.isCalled(SOUGHT) || !slot.type().isPrimitive()) {
      Traits range =
          values.hasRange() ? Traits.range(values.least(), values.most()) : anyValue(slot);
      boolean isAmong =
          first.getKey().form() == Form.NUMBERS && first.getKey().leaf().is(slot.type().name());
      return isAmong ? Traits.heldBy(first.getKey().name()).over(range) : range;
    } else if (slot.isCalled(COUNT) && !isLinked && (!isMeasured || count(Form.NUMBER) > 1)) {
      return Traits.range(Amount.N, Amount.N);
    } else if (slot.isCalled(FIRST)) {
      return isLinked && first.getKey().form() == Form.LINKED_LIST
          ? Traits.range(1, 1)
          : Traits.range(0, 0);
    } else if (slot.isCalled(LAST)) {
      return Traits.range(Amount.LAST, Amount.LAST);
    } else if (slot.isCalled("mid|middle")) {
      Amount middle = new Amount("(n - 1) / 2", n -> Math.floor((n - 1) / 2));
      return Traits.range(middle, middle);
    }
    return Traits.range(Amount.ONE, Amount.N);
  }

  static boolean isFromOne(Traits graph) {
    return graph.least() != null && graph.from().at(2) == 1 && !graph.to().isFixed();
  }

  boolean mayHaveItsOwnLength(Slot slot) {
    return switch (slot.form()) {
      case TEXT, LINKED_LIST, BINARY_TREE, BIG_NUMBER -> true;
      case NUMBERS, WORDS -> readsLengthOf(slot);
      default -> false;
    };
  }

  /** Whether the code asks for this parameter's length, and so does not take it from another. */
  private boolean readsLengthOf(Slot slot) {
    return finds("\\b" + Pattern.quote(slot.name()) + "\\s*\\.\\s*(length|size|toCharArray)\\b");
  }

  private Traits anyValue(Slot slot) {
    if (slot.leaf().is("boolean")) {
      return Traits.range(0, 1);
    } else if (slot.isCalled("digits")) {
      return Traits.range(0, 9);
    }
    long most =
        slot.leaf().is("byte", "short") ? Byte.MAX_VALUE : slot.leaf().isReal() ? MODEST : widest;
    boolean isAnAmount =
        slot.isCalled(".*(price|height|weight|cost|coin|pile|count|freq|time|stone|profit|len).*");
    return Traits.range(isAnAmount ? 1 : -most, most);
  }

  private Traits table(Slot slot, Traits known) {
    if (slot.holdsLetters()) {
      return letters().and(Trait.GRID);
    }
    Trait layout =
        Trait.LAYOUTS.stream().filter(known::has).findFirst().orElseGet(() -> layout(slot, known));
    return switch (layout) {
      case EDGES -> {
        boolean hasThird =
            slot.form() == Form.VALUES
                ? parameters.partsOfValue(slot.leaf()).size() > 2
                : finds(THIRD_COLUMN);
        Traits edges = Traits.range(Amount.ZERO, Amount.LAST).and(Trait.EDGES);
        yield hasThird ? edges.and(Trait.WEIGHTED) : edges;
      }
      case ADJACENCY -> Traits.range(Amount.ZERO, Amount.LAST).and(Trait.ADJACENCY);
      case INTERVALS -> Traits.range(0, widest).and(layout);
      case POINTS -> {
        Traits pairs = Traits.range(-MODEST / 10, MODEST / 10).and(layout);
        boolean hasThird = slot.form() == Form.TABLE && finds(THIRD_COLUMN);
        yield hasThird ? Traits.ofColumns(Amount.of(3)).over(pairs) : pairs;
      }
      default -> cells(slot).and(layout);
    };
  }

  private Trait layout(Slot slot, Traits known) {
    boolean isGraph = Trait.OF_GRAPHS.stream().anyMatch(known::has);
    if (slot.form() == Form.VALUES) {
      String parts =
          parameters.partsOfValue(slot.leaf()).stream()
              .takeWhile(part -> part.type().is("int", "long"))
              .map(Variable::name)
              .collect(Collectors.joining(" "))
              .toLowerCase(Locale.ROOT);
      if (parts.matches("(from|u|src|source|v) (to|v|w|dst|dest|target)\\b.*") || isGraph) {
        return Trait.EDGES;
      }
      return parts.matches("(start|begin|lo)\\w* (end|finish|stop|hi).*")
          ? Trait.INTERVALS
          : Trait.POINTS;
    }
    String name = Pattern.quote(slot.name());
    boolean hasColumns =
        finds(
            name
                + "\\s*(\\[\\w+]\\s*\\[[a-zA-Z]|\\[0]\\.length|\\.get\\(\\w+\\)\\.get\\([a-zA-Z])");
    boolean hasPairs = !hasColumns && finds("\\[1]|get\\(1\\)");
    boolean listsNeighbours =
        slot.isCalled("adj.*|graph|rooms|neighb.*")
            || (slot.isCalled("g") && finds(":\\s*g(\\[|\\.get)"));
    if (slot.type().isMap() || (listsNeighbours && !hasColumns && !hasPairs)) {
      return Trait.ADJACENCY;
    } else if (slot.isCalled("triangle")) {
      return Trait.TRIANGLE;
    } else if (slot.isCalled(".*(interval|meeting|range|event).*")) {
      return Trait.INTERVALS;
    } else if (slot.isCalled(".*(edge|prereq|connection|flight|road).*")
        || isGraph
        || (hasPairs
            && parameters.slots().stream()
                .anyMatch(it -> it.form() == Form.NUMBER && it.isCalled(COUNT)))) {
      return Trait.EDGES;
    }
    return hasPairs || slot.isCalled("points|pairs") ? Trait.POINTS : Trait.GRID;
  }

  /** Cells that are compared with small numbers are marks, such as land and water. */
  private Traits cells(Slot slot) {
    String cell =
        Pattern.quote(slot.name()) + "(\\[[^;=]*]|\\.get\\([^;=]*\\))\\s*[!=]=\\s*([01])\\b";
    return finds(cell) || slot.leaf().is("boolean")
        ? Traits.range(0, 1)
        : Traits.range(0, MODEST / 10);
  }

  private Traits letters() {
    String seen =
        Assumption.expanded(
            CodeLexer.tokens(method.code()).stream()
                .filter(token -> token.matches("'[^\\\\-]'"))
                .map(token -> token.substring(1, 2))
                .sorted()
                .collect(Collectors.joining()));
    String brackets =
        Stream.of("()", "[]", "{}")
            .filter(pair -> seen.contains(pair.substring(0, 1)) || seen.contains(pair.substring(1)))
            .collect(Collectors.joining());
    if (!brackets.isEmpty()) {
      return Traits.letters(brackets);
    } else if (seen.matches("[^a-zA-Z]*")
        && (seen.matches(".*[2-9].*")
            || (seen.equals("0") && finds("-\\s*'0'"))
            || finds("parse(Int|Long)"))) {
      return Traits.letters(Assumption.DIGITS);
    } else if (seen.matches("[01]+")) {
      return Traits.letters("01");
    } else if (seen.matches("AZ?")) {
      return Traits.letters(Assumption.expanded("A-Z"));
    } else if (seen.matches("[^az]{2,}") && !seen.contains(" ")) {
      return Traits.letters(seen);
    }
    return Traits.letters(Assumption.LOWER_CASE + seen.replaceAll("[\\w]", ""));
  }

  private boolean seeksAValue() {
    return parameters.slots().stream().anyMatch(it -> it.isCalled(SOUGHT));
  }

  private long count(Form form) {
    return parameters.slots().stream().filter(it -> it.form() == form).count();
  }

  private boolean isNamed(String pattern) {
    return List.of(method.name(), method.owner()).stream()
        .anyMatch(it -> it.matches("(?i)" + pattern));
  }

  private boolean finds(String pattern) {
    return Pattern.compile(pattern).matcher(method.code()).find();
  }
}
