package tally.api.values;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Writes a value as text. An object that no constructor can make is written by its fields, as
 * {@code #1=Node{value=7, next=#1}}, where a label marks an object that is reached twice.
 */
@API(status = API.Status.INTERNAL)
public final class ValueWriter {
  /** Text that is written exactly as given. */
  public record Verbatim(String text) {}

  /** How much of a long value is written. */
  private record Room(int items, int stringLength, int depth, int length) {}

  private enum Style {
    TO_READ,
    JAVA,
    JAVA_WITH_CONSTRUCTORS
  }

  private static final Room USUAL = new Room(600, 400, 200, 40_000);
  private static final Room AMPLE = new Room(200_000, 1_000_000, 20_000, 1_000_000);
  private static final int MOST_PAIRS_OF_MAP_OF = 10;

  // A worker runs one check at a time, on one thread.
  private static Room javaRoom = USUAL;

  private final Style style;
  private final Room room;
  private final StringBuilder out = new StringBuilder();
  private final IdentityHashMap<Object, Integer> starts = new IdentityHashMap<>();
  private final Map<Integer, Integer> labels = new TreeMap<>(Comparator.reverseOrder());
  private boolean wroteFields;
  private int depth;

  private ValueWriter(Style style, Room room) {
    this.style = style;
    this.room = room;
  }

  /** An expression that makes the value, wherever there is one. */
  public static String asJava(@Nullable Object value) {
    ValueWriter plain = new ValueWriter(Style.JAVA, javaRoom);
    String text = plain.text(value);
    if (!plain.wroteFields || !plain.labels.isEmpty()) {
      return text;
    }
    // Trying a constructor runs it, which may change its arguments.
    ValueWriter constructing = new ValueWriter(Style.JAVA_WITH_CONSTRUCTORS, javaRoom);
    String expression = constructing.text(ValueCopy.of(Objects.requireNonNull(value)).value());
    return constructing.wroteFields ? text : expression;
  }

  /** The value without the words that only a compiler needs, cut after this many characters. */
  public static String toRead(@Nullable Object value, int length) {
    Room room = new Room(length, USUAL.stringLength(), length, length);
    String text = new ValueWriter(Style.TO_READ, room).text(value);
    return text.length() > length ? text.substring(0, length) + "..." : text;
  }

  /** Runs {@code writing} with {@link #asJava} cutting nothing short of a million characters. */
  public static String inFull(Supplier<String> writing) {
    javaRoom = AMPLE;
    try {
      return writing.get();
    } finally {
      javaRoom = USUAL;
    }
  }

  private String text(@Nullable Object value) {
    write(value);
    labels.forEach((start, label) -> out.insert(start, "#" + label + "="));
    return out.toString();
  }

  private void write(@Nullable Object value) {
    ClassLayout layout = ClassLayout.of(value);
    if (value == null) {
      out.append("null");
    } else if (value instanceof Verbatim verbatim) {
      out.append(verbatim.text());
    } else if (layout.kind() == ValueKind.ATOM) {
      out.append(Literals.of(value, style != Style.TO_READ, room.stringLength()));
    } else if (starts.containsKey(value)) {
      out.append('#')
          .append(labels.computeIfAbsent(starts.get(value), unused -> labels.size() + 1));
    } else if (depth == room.depth() || out.length() > room.length()) {
      out.append("/* and more */");
    } else {
      starts.put(value, out.length());
      depth++;
      writeParts(value, layout);
      depth--;
      // Only a changeable object is worth a label where it is shared, and not on a cycle.
      if (layout.kind() != ValueKind.OBJECT || layout.isShared(value)) {
        starts.remove(value);
      }
    }
  }

  private void writeParts(Object value, ClassLayout layout) {
    switch (layout.kind()) {
      case ARRAY -> {
        out.append(style == Style.TO_READ ? "{" : "new " + layout.name() + " {");
        each(Array.getLength(value), ", ", i -> write(Array.get(value, i)));
        out.append('}');
      }
      case COLLECTION -> writeCollection((Collection<?>) value);
      case MAP -> writeMap((Map<?, ?>) value);
      case ENTRY -> {
        Map.Entry<?, ?> entry = (Map.Entry<?, ?>) value;
        boolean hasNull = entry.getKey() == null || entry.getValue() == null;
        call(
            hasNull ? "new AbstractMap.SimpleEntry<>" : "Map.entry",
            entry.getKey(),
            entry.getValue());
      }
      case HOLDER -> {
        if (value instanceof Optional<?> optional) {
          call(optional.isEmpty() ? "Optional.empty" : "Optional.of", optional.stream().toArray());
        } else {
          call("new AtomicReference<>", new Object[] {((AtomicReference<?>) value).get()});
        }
      }
      case RECORD -> call("new " + layout.name(), values(layout.fields(), value).toArray());
      case OBJECT -> writeObject(value, layout);
      default -> {
        String own = ownText(value, layout);
        out.append(
            own == null
                ? "/* " + layout.described() + " */"
                : Literals.of(value, style != Style.TO_READ, room.stringLength()));
      }
    }
  }

  private void writeCollection(Collection<?> collection) {
    @Nullable Object[] items = collection.toArray();
    if (style == Style.TO_READ) {
      call(collection instanceof Set ? "Set.of" : "List.of", items);
      return;
    }
    String type = jdkName(collection, collection instanceof Set ? "LinkedHashSet" : "ArrayList");
    String order = order(collection);
    // These have no constructor that takes the items.
    boolean filledLater = !order.isEmpty() || type.equals("Stack");
    out.append("new " + type + "<>(" + (filledLater ? order + ") {{ addAll(" : ""));
    boolean oneArrayOrNull =
        items.length == 1 && (items[0] == null || items[0] instanceof Object[]);
    boolean hasNull = Stream.of(items).anyMatch(Objects::isNull);
    call(
        oneArrayOrNull ? "Collections.singletonList" : hasNull ? "Arrays.asList" : "List.of",
        items);
    out.append(filledLater ? "); }}" : ")");
  }

  private void writeMap(Map<?, ?> map) {
    @Nullable Object[] items = JdkContainers.items(map);
    if (style == Style.TO_READ) {
      call("Map.of", items);
      return;
    }
    String type = jdkName(map, "LinkedHashMap");
    out.append("new " + type + "<>(" + order(map));
    if (map.size() <= MOST_PAIRS_OF_MAP_OF
        && order(map).isEmpty()
        && (map.size() < 2 || !type.equals(LinkedHashMap.class.getSimpleName()))
        && Stream.of(items).noneMatch(Objects::isNull)) {
      call("Map.of", items);
      out.append(')');
    } else {
      out.append(") {{ ");
      each(map.size(), "; ", i -> call("put", items[2 * i], items[2 * i + 1]));
      out.append("; }}");
    }
  }

  private static String jdkName(Object container, String otherwise) {
    Class<?> type = ClassLayout.of(container).jdkBase();
    if (Modifier.isPublic(type.getModifiers())
        && type.getEnclosingClass() == null
        && !type.getSimpleName().startsWith("Enum")) {
      return type.getSimpleName();
    }
    return container instanceof SortedSet
        ? "TreeSet"
        : container instanceof SortedMap ? "TreeMap" : otherwise;
  }

  private static String order(Object container) {
    Comparator<?> order =
        container instanceof SortedSet<?> set
            ? set.comparator()
            : container instanceof SortedMap<?, ?> map
                ? map.comparator()
                : container instanceof PriorityQueue<?> queue ? queue.comparator() : null;
    if (order == null || order.equals(Comparator.naturalOrder())) {
      return "";
    }
    return order.equals(Comparator.reverseOrder()) ? "Comparator.reverseOrder()" : "theChecksOrder";
  }

  private void writeObject(Object value, ClassLayout layout) {
    List<Field> fields = layout.stateFields();
    if (style == Style.JAVA_WITH_CONSTRUCTORS && !wroteFields) {
      List<@Nullable Object> arguments = arguments(value, fields);
      if (arguments != null) {
        call("new " + layout.name(), arguments.toArray());
        return;
      }
    }
    wroteFields = true;
    // A node's own text often shows one node alone, or recurses without end.
    String own = layout.isLinked() ? null : ownText(value, layout);
    if (own != null) {
      out.append(own, 0, Math.min(own.length(), room.length()));
      out.append(Literals.omitted(own.length() - room.length()));
      return;
    }
    out.append(layout.name()).append('{');
    each(
        fields.size(),
        ", ",
        i -> {
          out.append(fields.get(i).getName()).append('=');
          write(ClassLayout.read(fields.get(i), value));
        });
    out.append('}');
  }

  private static @Nullable String ownText(Object value, ClassLayout layout) {
    try {
      String text = layout.overrides("toString") ? value.toString() : null;
      return text == null || ClassLayout.showsAddress(text) ? null : text;
    } catch (RuntimeException unfinishedToString) {
      return null;
    }
  }

  /** The arguments of a constructor that is seen to give an object with the same fields. */
  private static @Nullable List<@Nullable Object> arguments(Object value, List<Field> fields) {
    List<Constructor<?>> constructors = Arrays.asList(value.getClass().getDeclaredConstructors());
    constructors.sort(
        Comparator.<Constructor<?>>comparingInt(Constructor::getParameterCount)
            .thenComparing(Constructor::toString));
    List<@Nullable Object> wanted = values(fields, value);
    for (Constructor<?> constructor : constructors) {
      List<Field> unused = new ArrayList<>(fields);
      List<Field> passed = new ArrayList<>();
      for (Class<?> parameter : constructor.getParameterTypes()) {
        unused.stream()
            .filter(field -> parameter.isAssignableFrom(field.getType()))
            .findFirst()
            .ifPresent(passed::add);
        unused.removeAll(passed);
      }
      if (passed.size() == constructor.getParameterCount()
          && !Modifier.isPrivate(constructor.getModifiers())) {
        List<@Nullable Object> arguments = values(passed, value);
        if (makes(constructor, arguments, fields, wanted)) {
          return arguments;
        }
      }
    }
    return null;
  }

  private static boolean makes(
      Constructor<?> constructor,
      List<@Nullable Object> arguments,
      List<Field> fields,
      List<@Nullable Object> wanted) {
    try {
      constructor.setAccessible(true);
      List<@Nullable Object> made = values(fields, constructor.newInstance(arguments.toArray()));
      return Arrays.deepEquals(made.toArray(), wanted.toArray());
    } catch (ReflectiveOperationException | RuntimeException e) {
      return false;
    }
  }

  private static List<@Nullable Object> values(List<Field> fields, Object owner) {
    List<@Nullable Object> values = new ArrayList<>();
    fields.forEach(field -> values.add(ClassLayout.read(field, owner)));
    return values;
  }

  private void call(String method, @Nullable Object... arguments) {
    out.append(method).append('(');
    each(arguments.length, ", ", i -> write(arguments[i]));
    out.append(')');
  }

  private void each(int count, String separator, IntConsumer writeOne) {
    int written = 0;
    while (written < Math.min(count, room.items()) && out.length() <= room.length()) {
      out.append(written == 0 ? "" : separator);
      writeOne.accept(written++);
    }
    out.append(Literals.omitted(count - written));
  }
}
