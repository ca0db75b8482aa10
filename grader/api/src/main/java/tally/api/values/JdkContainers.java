package tally.api.values;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Reads and makes the JDK's collections and maps, through their public methods alone. */
@API(status = API.Status.INTERNAL)
public final class JdkContainers {
  private JdkContainers() {}

  /** A collection's items, or a map's keys and values by turns. */
  public static @Nullable Object[] items(Object container) {
    if (container instanceof Collection<?> collection) {
      return collection.toArray();
    }
    List<@Nullable Object> items = new ArrayList<>();
    for (Map.Entry<?, ?> entry : ((Map<?, ?>) container).entrySet()) {
      items.add(entry.getKey());
      items.add(entry.getValue());
    }
    return items.toArray();
  }

  /** Replaces what the container holds with {@code items}, which are as {@link #items} gives. */
  @SuppressWarnings("unchecked") // The items come from a container of the same type.
  public static void fill(Object container, List<@Nullable Object> items) {
    if (container instanceof Collection<?>) {
      Collection<@Nullable Object> collection = (Collection<@Nullable Object>) container;
      collection.clear();
      items.forEach(collection::add);
      return;
    }
    Map<@Nullable Object, @Nullable Object> map =
        (Map<@Nullable Object, @Nullable Object>) container;
    map.clear();
    for (int i = 0; i < items.size(); i += 2) {
      map.put(items.get(i), items.get(i + 1));
    }
  }

  /**
   * A container to {@link #fill}, with the original's class and comparator. For a class that is not
   * public, such as that of {@code List.of}, it is a changeable one that keeps the same order.
   */
  public static Object newLike(Object original) {
    Class<?> type = original.getClass();
    ClassLayout layout = ClassLayout.of(original);
    if (type == ArrayList.class) {
      return new ArrayList<>(((List<?>) original).size());
    } else if (type != layout.jdkBase()) {
      return newSubclass(original, layout);
    } else if (original instanceof EnumSet<?> set) {
      return set.clone();
    } else if (original instanceof PriorityQueue<?> queue) {
      return new PriorityQueue<>(queue.comparator());
    } else if (original instanceof PriorityBlockingQueue<?> queue) {
      return new PriorityBlockingQueue<>(1, queue.comparator());
    } else if (original instanceof ArrayBlockingQueue<?> queue) {
      return new ArrayBlockingQueue<>(queue.size() + queue.remainingCapacity());
    } else if (Modifier.isPublic(type.getModifiers()) && type.getEnclosingClass() == null) {
      try {
        return original instanceof Cloneable
            ? type.getMethod("clone").invoke(original)
            : type.getConstructor().newInstance();
      } catch (ReflectiveOperationException e) {
        throw new UncopyableValueException(layout.described() + ", which cannot be made anew", e);
      }
    }
    return newOfSameInterface(original);
  }

  static boolean isUnmodifiable(Object container) {
    String name = container.getClass().getName();
    return name.indexOf('$') >= 0
        && Stream.of(
                "ImmutableCollections",
                "Collections$Unmodifiable",
                "Collections$Empty",
                "Collections$Singleton",
                "Collections$Copies")
            .anyMatch(start -> name.startsWith(start, "java.util.".length()));
  }

  /** Whether it shows a part of another container, as {@code keySet} and {@code subList} do. */
  static boolean isPartialView(Object container) {
    return container.getClass().isMemberClass()
        && !isUnmodifiable(container)
        && container
            .getClass()
            .getName()
            .matches("java\\..*(KeySet|Values|EntrySet|Sub|Reverse).*");
  }

  static Object unmodifiable(Object container) {
    if (container instanceof List<?> list) {
      return Collections.unmodifiableList(list);
    } else if (container instanceof NavigableSet<?> set) {
      return Collections.unmodifiableNavigableSet(set);
    } else if (container instanceof Set<?> set) {
      return Collections.unmodifiableSet(set);
    } else if (container instanceof NavigableMap<?, ?> map) {
      return Collections.unmodifiableNavigableMap(map);
    } else if (container instanceof Map<?, ?> map) {
      return Collections.unmodifiableMap(map);
    }
    return Collections.unmodifiableCollection((Collection<?>) container);
  }

  private static Object newOfSameInterface(Object original) {
    if (original instanceof SortedSet<?> set) {
      return new TreeSet<>(set.comparator());
    } else if (original instanceof SortedMap<?, ?> map) {
      return new TreeMap<>(map.comparator());
    } else if (original instanceof Set) {
      return new LinkedHashSet<>();
    } else if (original instanceof Map) {
      return new LinkedHashMap<>();
    }
    return original instanceof Queue ? newQueue() : new ArrayList<>();
  }

  @SuppressWarnings("JdkObsolete") // It is the one queue that takes null.
  private static Object newQueue() {
    return new LinkedList<>();
  }

  private static Object newSubclass(Object original, ClassLayout layout) {
    boolean ordered =
        (original instanceof SortedSet<?> set && set.comparator() != null)
            || (original instanceof SortedMap<?, ?> map && map.comparator() != null)
            || (original instanceof PriorityQueue<?> queue && queue.comparator() != null);
    boolean overriding =
        Stream.of(original.getClass().getMethods())
            .filter(method -> Set.of("add", "offer", "put", "clear").contains(method.getName()))
            .anyMatch(method -> !method.getDeclaringClass().isAssignableFrom(layout.jdkBase()));
    if (ordered || overriding) {
      throw new UncopyableValueException(
          "a %s, which extends %s with its own %s"
              .formatted(
                  layout.name(),
                  layout.jdkBase().getSimpleName(),
                  ordered ? "comparator" : "way to add items"));
    }
    return layout.shallowCopy(original);
  }
}
