package tally.engine.cost.solution;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A type as a check would write it, with a class in place of each type variable.
 *
 * @param name simple for the JDK's types, and with its outer classes for the solution's
 * @param arguments of an array, its items' type
 */
public record JavaType(String name, List<JavaType> arguments) {
  /** Stands for a type variable that must be {@code Comparable}. */
  public static final JavaType ITEM = of("Generators.Item");

  /** Stands for any other type variable. */
  public static final JavaType ANY = of("Integer");

  private static final String ARRAY = "[]";
  private static final Map<String, String> BOXES =
      Map.of(
          "int", "Integer",
          "long", "Long",
          "double", "Double",
          "float", "Float",
          "short", "Short",
          "byte", "Byte",
          "char", "Character",
          "boolean", "Boolean");
  private static final Set<String> COLLECTIONS =
      Set.of(
          ("Iterable Collection List ArrayList LinkedList Vector Stack Queue Deque ArrayDeque"
                  + " PriorityQueue Set HashSet LinkedHashSet SortedSet NavigableSet TreeSet")
              .split(" "));

  public static JavaType of(String name) {
    return new JavaType(name, List.of());
  }

  public JavaType array() {
    return new JavaType(ARRAY, List.of(this));
  }

  public boolean isArray() {
    return name.equals(ARRAY);
  }

  public boolean isPrimitive() {
    return BOXES.containsKey(name);
  }

  /** Whether it is one of these, boxed or not. */
  public boolean is(String... names) {
    return Set.of(names).stream().anyMatch(it -> it.equals(name) || name.equals(BOXES.get(it)));
  }

  public boolean isWhole() {
    return is("int", "long", "short", "byte") || equals(ITEM);
  }

  public boolean isReal() {
    return is("double", "float");
  }

  public boolean isNumber() {
    return isWhole() || isReal();
  }

  public boolean isText() {
    return is("String", "CharSequence", "StringBuilder", "StringBuffer");
  }

  public boolean isMap() {
    return is("Map", "HashMap", "LinkedHashMap", "SortedMap", "NavigableMap", "TreeMap");
  }

  /** The type of the items of an array or a collection; null for any other type. */
  public @Nullable JavaType item() {
    return isArray() || COLLECTIONS.contains(name) ? argument(0) : null;
  }

  /** A raw type takes anything. */
  public JavaType argument(int index) {
    return index < arguments.size() ? arguments.get(index) : ANY;
  }

  public String boxed() {
    return BOXES.getOrDefault(name, toString());
  }

  public String erased() {
    return isArray() ? argument(0).erased() + ARRAY : name;
  }

  @Override
  public String toString() {
    if (isArray()) {
      return argument(0) + ARRAY;
    }
    return arguments.isEmpty()
        ? name
        : arguments.stream()
            .map(JavaType::toString)
            .collect(Collectors.joining(", ", name + "<", ">"));
  }
}
