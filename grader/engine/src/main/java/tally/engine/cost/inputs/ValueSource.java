package tally.engine.cost.inputs;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import tally.api.Source;
import tally.engine.cost.solution.DeclaredType;
import tally.engine.cost.solution.JavaType;
import tally.engine.cost.solution.Variable;

/** Writes expressions that draw a single value, or turn what a generator made into another type. */
final class ValueSource {
  /** Reals are multiples of one over this, so that sums of them are exact. */
  private static final int FRACTIONS = 1024;

  private static final String NARROWED =
      """
      static %1$s[] %1$ss(int[] values) {
        %1$s[] all = new %1$s[values.length];
        IntStream.range(0, all.length).forEach(i -> all[i] = %2$s);
        return all;
      }
      """;
  private static final String ANY_NODE =
      """
      static %1$s anyNode(Random random, %1$s root) {
        List<%1$s> nodes = new ArrayList<>(List.of(root));
        for (int i = 0; i < nodes.size(); i++) {
          Stream.of(nodes.get(i).%2$s, nodes.get(i).%3$s).filter(Objects::nonNull).forEach(nodes::add);
        }
        return nodes.get(random.nextInt(nodes.size()));
      }
      """;
  private static final String LINKED =
      """
      static %1$s linked(List<List<Integer>> neighbours) {
        List<%1$s> nodes = Stream.generate(%1$s::new).limit(neighbours.size()).toList();
        for (int i = 0; i < nodes.size(); i++) {
      %2$s    nodes.get(i).%3$s = %4$s;
        }
        return nodes.isEmpty() ? null : nodes.get(0);
      }
      """;

  private final Parameters parameters;
  private final Set<String> helpers = new LinkedHashSet<>();

  ValueSource(Parameters parameters) {
    this.parameters = parameters;
  }

  /** The methods that the expressions so far call. */
  Set<String> helpers() {
    return helpers;
  }

  /** The range of the ints from which values of this type are made. */
  static Traits inWholeUnits(JavaType type, Traits traits) {
    return hasFractions(type, traits)
        ? Traits.range(traits.from().times(FRACTIONS), traits.to().times(FRACTIONS)).over(traits)
        : traits;
  }

  private static boolean hasFractions(JavaType type, Traits traits) {
    long widest = Math.max(-traits.from().at(FRACTIONS), traits.to().at(FRACTIONS));
    return type.isReal() && traits.hasRange() && widest <= Guesses.MODEST;
  }

  static String fromInt(JavaType type, String number, Traits traits) {
    if (type.is("int")) {
      return number;
    } else if (type.equals(JavaType.ITEM)) {
      return "new Generators.Item(" + number + ")";
    } else if (type.is("boolean")) {
      return number + " != 0";
    } else if (type.is("char")) {
      return Source.of(traits.alphabet()) + ".charAt(" + number + ")";
    } else if (hasFractions(type, traits)) {
      return number + " / " + FRACTIONS + (type.is("float") ? "f" : ".0");
    }
    return "("
        + type.name().toLowerCase(Locale.ROOT)
        + ") "
        + (number.contains(" ") ? "(" + number + ")" : number);
  }

  /** Turns an {@code int[]} into an array, a collection or a string. */
  String fromInts(JavaType type, String array, Traits traits) {
    JavaType item = type.isText() ? JavaType.of("char") : type.argument(0);
    String stream = "Arrays.stream(" + array + ")";
    String value = fromInt(item, "value", traits);
    if (item.is("char")) {
      String letters = stream + ".map(" + Source.of(traits.alphabet()) + "::charAt).toArray()";
      return fromText(type, "new String(" + letters + ", 0, " + array + ".length)");
    } else if (!item.isPrimitive()) {
      return collect(
          type, stream + (item.is("int") ? ".boxed()" : ".mapToObj(value -> " + value + ")"));
    } else if (item.is("int")) {
      return array;
    } else if (item.is("long")) {
      return stream + ".asLongStream().toArray()";
    } else if (item.is("double")) {
      return stream + ".mapToDouble(value -> " + value + ").toArray()";
    }
    helpers.add(NARROWED.formatted(item, fromInt(item, "values[i]", traits)));
    return item + "s(" + array + ")";
  }

  String fromText(JavaType type, String text) {
    if (type.isText()) {
      return type.is("String", "CharSequence") ? text : "new " + type + "(" + text + ")";
    }
    return type.argument(0).isPrimitive()
        ? text + ".toCharArray()"
        : collect(type, text + ".chars().mapToObj(letter -> (char) letter)");
  }

  static String collect(JavaType type, String stream) {
    String made =
        switch (type.name()) {
          case "Iterable", "Collection", "List" -> "";
          case "Queue" -> "LinkedList";
          case "Deque" -> "ArrayDeque";
          case "Set" -> "LinkedHashSet";
          case "SortedSet", "NavigableSet" -> "TreeSet";
          default -> type.name();
        };
    if (type.isArray()) {
      return stream + ".toArray(" + type.erased() + "::new)";
    }
    return stream
        + (made.isEmpty() ? ".toList()" : ".collect(Collectors.toCollection(" + made + "::new))");
  }

  static String emptyMap(JavaType type) {
    return type.is("SortedMap", "NavigableMap", "TreeMap")
        ? "new TreeMap<>()"
        : "new LinkedHashMap<>()";
  }

  /** One value, from a variable named {@code random}. */
  String drawn(JavaType type, Traits traits) {
    DeclaredType declared = parameters.declared(type);
    Amount least = traits.from();
    Amount most = traits.to();
    if (declared != null && declared.isEnum()) {
      return "%1$s.values()[random.nextInt(%1$s.values().length)]".formatted(type);
    } else if (declared != null) {
      return parameters.partsOfValue(type).stream()
          .map(part -> drawn(part.type(), traits))
          .collect(Collectors.joining(", ", "new " + type.erased() + "(", ")"));
    } else if (type.is("boolean")) {
      return "random.nextBoolean()";
    } else if (type.is("char")) {
      String alphabet = Objects.requireNonNullElse(traits.alphabet(), Assumption.LOWER_CASE);
      return fromInt(type, "random.nextInt(" + alphabet.length() + ")", Traits.letters(alphabet));
    } else if (type.isText()) {
      return fromText(type, "Integer.toString(random.nextInt(1 << 20), 36)");
    } else if (least.equals(most)) {
      return type.is("int") ? least.java() : fromInt(type, least.java(), Traits.NONE);
    } else if (type.isReal()) {
      return "random.next%s(%s, %s)".formatted(type.boxed(), least.java(), most.java());
    }
    String past = most.at(0) == Long.MAX_VALUE ? most.java() : most.plus(1).java();
    String draw = "(" + least.java() + ", " + past + ")";
    return type.is("long")
        ? "random.nextLong" + draw
        : fromInt(
            type, (past.endsWith("L") ? "(int) random.nextLong" : "random.nextInt") + draw, traits);
  }

  /** An item of an array or a collection in this variable, as often as any other value. */
  String among(Slot holder, String variable, String other) {
    boolean isArray = holder.type().isArray();
    String size = variable + (isArray ? ".length" : ".size()");
    String item =
        isArray
            ? "%s[random.nextInt(%s)]".formatted(variable, size)
            : "List.copyOf(%s).get(random.nextInt(%s))".formatted(variable, size);
    return "\n    %s > 0 && random.nextBoolean()\n        ? %s\n        : %s"
        .formatted(size, item, other);
  }

  String anyNode(DeclaredType node, String root) {
    helpers.add(ANY_NODE.formatted(node.name(), node.links().get(0), node.links().get(1)));
    return "anyNode(random, " + root + ")";
  }

  /** Turns a variable named {@code graph} into nodes of this class. */
  String linking(DeclaredType node) {
    Variable branches = node.branches().get(0);
    List<String> numbered =
        node.fields().stream()
            .filter(field -> field.type().is("int"))
            .limit(1)
            .map(field -> "    nodes.get(i)." + field.name() + " = i + 1;\n")
            .toList();
    helpers.add(
        LINKED.formatted(
            node.name(),
            String.join("", numbered),
            branches.name(),
            collect(branches.type(), "neighbours.get(i).stream().map(nodes::get)")));
    return "linked(graph.neighbours())";
  }
}
