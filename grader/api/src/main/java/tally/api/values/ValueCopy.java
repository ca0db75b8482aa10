package tally.api.values;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.AbstractMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A deep copy of a value. Cycles and shared references keep their shape, and nothing recurses, so a
 * linked list may be of any length.
 */
@SuppressWarnings("ReferenceEquality") // The shape of a value lies in the identity of its parts.
@API(status = API.Status.INTERNAL)
public final class ValueCopy<T> {
  private static final Object[] NO_PARTS = {};

  private final T original;
  private final IdentityHashMap<Object, Node> nodes = new IdentityHashMap<>();
  private final List<Node> partsFirst = new ArrayList<>();
  private final IdentityHashMap<Object, Object> kept;
  private @Nullable String uncopied;
  private boolean cyclic;
  private boolean holdsObjects;
  private boolean madeRecords;

  /** One object of the original, and its copy. */
  private static final class Node {
    final Object original;
    final ClassLayout layout;
    final boolean withinObject;
    @Nullable Object[] parts = NO_PARTS;
    int visited;
    boolean finished;

    /** Whether the one part is the container that this one is an unmodifiable view of. */
    boolean view;

    /** What the parts go into. Null for what cannot change, which is made from its parts. */
    @Nullable Object shell;

    @Nullable Object copy;

    Node(Object original, boolean withinObject) {
      this.original = original;
      this.layout = ClassLayout.of(original);
      this.withinObject = withinObject;
    }
  }

  private ValueCopy(T original, IdentityHashMap<Object, Object> kept) {
    this.original = original;
    this.kept = kept;
    if (needsCopy(original)) {
      visitAll(original);
      completeAll();
    }
  }

  public static <T> ValueCopy<T> of(T original) {
    return new ValueCopy<>(original, new IdentityHashMap<>(0));
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // It has the original's type, and is null for null.
  public T value() {
    return (T) copyOf(original);
  }

  /** Names a part that could not be copied, and that the copy shares with the original. */
  public @Nullable String uncopied() {
    return uncopied;
  }

  /** Whether a record's constructor ran, which might not keep the components that it was given. */
  public boolean ranOwnCode() {
    return madeRecords;
  }

  /** A further copy of the original, which shares nothing with this one. */
  public T another() {
    return of(original).value();
  }

  /**
   * A further copy of the original, which holds those of this copy's plain objects that are still
   * unchanged. An answer that is made of the input's objects can thus be found in it with ==.
   */
  public T asBefore() {
    IdentityHashMap<Object, Object> unchanged = new IdentityHashMap<>();
    if (holdsObjects) {
      Set<Node> changed = changedNodes();
      for (Node node : partsFirst) {
        if (node.layout.kind() == ValueKind.OBJECT && !changed.contains(node)) {
          unchanged.put(node.original, node.copy);
        }
      }
    }
    return new ValueCopy<>(original, unchanged).value();
  }

  private boolean needsCopy(@Nullable Object value) {
    return value != null
        && !(value instanceof Integer)
        && !ClassLayout.of(value).isShared(value)
        && !kept.containsKey(value);
  }

  private @Nullable Object copyOf(@Nullable Object value) {
    if (value == null || value instanceof Integer || ClassLayout.of(value).isShared(value)) {
      return value;
    }
    Node node = nodes.get(value);
    return node == null ? kept.get(value) : node.copy;
  }

  private void visitAll(Object root) {
    Deque<Node> path = new ArrayDeque<>();
    path.push(open(root, null));
    while (!path.isEmpty()) {
      Node node = path.peek();
      if (node.visited == node.parts.length) {
        node.finished = true;
        partsFirst.add(path.pop());
        continue;
      }
      Object part = node.parts[node.visited++];
      if (part != null && needsCopy(part)) {
        Node known = nodes.get(part);
        if (known == null) {
          path.push(open(part, node));
        } else {
          cyclic |= !known.finished;
        }
      }
    }
  }

  private Node open(Object value, @Nullable Node owner) {
    boolean isField = owner != null && owner.layout.kind() == ValueKind.OBJECT;
    Node node = new Node(value, isField || (owner != null && owner.withinObject));
    nodes.put(value, node);
    try {
      node.parts = partsOf(value);
      switch (node.layout.kind()) {
        case ARRAY -> node.shell = cloneOfArray(value);
        case OBJECT -> {
          holdsObjects = true;
          node.shell = node.layout.shallowCopy(value);
        }
        case JDK_VALUE -> node.shell = SerialForms.copy(value);
        case HOLDER -> node.shell = value instanceof Optional ? null : new AtomicReference<>();
        case COLLECTION, MAP -> openContainer(node, isField);
        case OPAQUE ->
            throw new UncopyableValueException(
                node.layout.described() + ", whose state cannot be read");
        default -> {}
      }
      node.copy = node.copy == null ? node.shell : node.copy;
    } catch (UncopyableValueException e) {
      share(node, e);
    }
    return node;
  }

  private void share(Node node, UncopyableValueException why) {
    uncopied = uncopied == null ? why.getMessage() : uncopied;
    node.parts = NO_PARTS;
    node.shell = null;
    node.copy = node.original;
  }

  private static void openContainer(Node node, boolean isField) {
    Object value = node.original;
    Object wrapped = isField ? SerialForms.wrapped(value) : null;
    if (wrapped != null) {
      node.view = true;
      node.parts = new Object[] {wrapped};
    } else if (isField && JdkContainers.isPartialView(value)) {
      throw new UncopyableValueException(
          "a field with a view of another collection, such as keySet() or subList() gives");
    } else {
      node.shell = JdkContainers.newLike(value);
      // A list that is handed straight to a solution may be changed, even one from List.of.
      if ((node.withinObject || !(value instanceof List)) && JdkContainers.isUnmodifiable(value)) {
        node.copy = JdkContainers.unmodifiable(node.shell);
      }
    }
  }

  private void completeAll() {
    // A record on a cycle does not exist until its parts do, so what holds it waits for a round.
    for (List<Node> waiting = partsFirst; !waiting.isEmpty(); ) {
      List<Node> left = new ArrayList<>();
      for (Node node : waiting) {
        if (!complete(node)) {
          left.add(node);
        }
      }
      if (left.size() == waiting.size()) {
        throw new IllegalStateException("Every cycle passes through something that can change");
      }
      waiting = left;
    }
    if (cyclic) {
      // On a cycle, a key may have been hashed or compared before it was complete.
      partsFirst.stream()
          .filter(node -> node.shell != null && !(node.shell instanceof List))
          .filter(
              node ->
                  node.layout.kind() == ValueKind.COLLECTION || node.layout.kind() == ValueKind.MAP)
          .forEach(this::complete);
    }
  }

  private boolean complete(Node node) {
    if (node.copy == node.original) {
      return true;
    }
    @Nullable Object[] parts = new Object[node.parts.length];
    boolean same = true;
    for (int i = 0; i < parts.length; i++) {
      parts[i] = copyOf(node.parts[i]);
      if (parts[i] == null && node.parts[i] != null) {
        return false;
      }
      same &= parts[i] == node.parts[i];
    }
    if (node.shell != null) {
      fill(node.shell, node.layout, parts);
      return true;
    }
    madeRecords |= !same && node.layout.kind() == ValueKind.RECORD;
    try {
      node.copy = same && !(node.original instanceof Map.Entry) ? node.original : make(node, parts);
    } catch (UncopyableValueException e) {
      share(node, e);
    }
    return true;
  }

  private static Object make(Node node, @Nullable Object[] parts) {
    if (node.view) {
      return JdkContainers.unmodifiable(Objects.requireNonNull(parts[0]));
    }
    return switch (node.layout.kind()) {
      case RECORD -> node.layout.newRecord(parts);
      case HOLDER -> Optional.ofNullable(parts[0]);
      default ->
          node.original instanceof AbstractMap.SimpleImmutableEntry
              ? new AbstractMap.SimpleImmutableEntry<>(parts[0], parts[1])
              : new AbstractMap.SimpleEntry<>(parts[0], parts[1]);
    };
  }

  @SuppressWarnings("unchecked") // The reference was made here, with no type of its own.
  private static void fill(Object shell, ClassLayout layout, @Nullable Object[] parts) {
    List<Field> fields = layout.kind() == ValueKind.JDK_VALUE ? List.of() : layout.fields();
    int items = parts.length - fields.size();
    for (int i = 0; i < fields.size(); i++) {
      ClassLayout.write(fields.get(i), shell, parts[items + i]);
    }
    switch (layout.kind()) {
      case ARRAY -> {
        if (shell instanceof Object[]) {
          System.arraycopy(parts, 0, shell, 0, items);
        }
      }
      case COLLECTION, MAP -> JdkContainers.fill(shell, Arrays.asList(parts).subList(0, items));
      case HOLDER -> ((AtomicReference<@Nullable Object>) shell).set(parts[0]);
      default -> {}
    }
  }

  /** The items, and then the values of the fields. */
  private static @Nullable Object[] partsOf(Object value) {
    ClassLayout layout = ClassLayout.of(value);
    @Nullable Object[] items =
        switch (layout.kind()) {
          case ARRAY -> value instanceof Object[] array ? array : NO_PARTS;
          case COLLECTION, MAP -> JdkContainers.items(value);
          case ENTRY ->
              new Object[] {
                ((Map.Entry<?, ?>) value).getKey(), ((Map.Entry<?, ?>) value).getValue()
              };
          case HOLDER ->
              new Object[] {
                value instanceof Optional<?> optional
                    ? optional.orElse(null)
                    : ((AtomicReference<?>) value).get()
              };
          default -> NO_PARTS;
        };
    List<Field> fields = layout.fields();
    if (fields.isEmpty() || layout.kind() == ValueKind.JDK_VALUE) {
      return items;
    }
    @Nullable Object[] parts = Arrays.copyOf(items, items.length + fields.size());
    for (int i = 0; i < fields.size(); i++) {
      parts[items.length + i] = ClassLayout.read(fields.get(i), value);
    }
    return parts;
  }

  private static Object cloneOfArray(Object array) {
    int length = Array.getLength(array);
    Object copy = Array.newInstance(array.getClass().getComponentType(), length);
    System.arraycopy(array, 0, copy, 0, length);
    return copy;
  }

  /** The nodes whose copy has changed since it was made, or leads to one that has. */
  private Set<Node> changedNodes() {
    IdentityHashMap<Node, List<Node>> owners = new IdentityHashMap<>();
    Deque<Node> found = new ArrayDeque<>();
    for (Node node : partsFirst) {
      for (Object part : node.parts) {
        Node child = nodes.get(part);
        if (child != null) {
          owners.computeIfAbsent(child, unused -> new ArrayList<>()).add(node);
        }
      }
      if (hasChanged(node)) {
        found.add(node);
      }
    }
    Set<Node> changed = Collections.newSetFromMap(new IdentityHashMap<>());
    while (!found.isEmpty()) {
      Node node = found.pop();
      if (changed.add(node)) {
        found.addAll(owners.getOrDefault(node, List.of()));
      }
    }
    return changed;
  }

  private boolean hasChanged(Node node) {
    Object copy = Objects.requireNonNull(node.copy);
    if (node.view || copy == node.original) {
      return false;
    } else if (node.layout.kind() == ValueKind.JDK_VALUE) {
      return !copy.toString().equals(node.original.toString());
    } else if (copy.getClass().isArray() && !(copy instanceof Object[])) {
      return !Objects.deepEquals(copy, node.original);
    }
    @Nullable Object[] now = partsOf(copy);
    boolean same = now.length == node.parts.length;
    for (int i = 0; same && i < now.length; i++) {
      Object before = copyOf(node.parts[i]);
      same =
          now[i] == before
              || (ClassLayout.of(before).kind() == ValueKind.ATOM
                  && Objects.equals(before, now[i]));
    }
    return !same;
  }
}
