package tally.worker.runtime.pins;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Set.of and Map.of shuffle their items anew in each JVM. These keep the order that was given. */
public final class PinnedOrder {
  private PinnedOrder() {}

  public static Set<Object> setInOrder(Object[] items) {
    return copyOfSet(Arrays.asList(items));
  }

  public static Set<Object> copyOfSet(Collection<?> items) {
    return Collections.unmodifiableSet(new LinkedHashSet<>(items));
  }

  public static Map<Object, Object> mapInOrder(Object[] keysAndValues) {
    Map<Object, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put(keysAndValues[i], keysAndValues[i + 1]);
    }
    return Collections.unmodifiableMap(map);
  }

  public static Map<Object, Object> entriesInOrder(Map.Entry<?, ?>[] entries) {
    Map<Object, Object> map = new LinkedHashMap<>();
    for (Map.Entry<?, ?> entry : entries) {
      map.put(entry.getKey(), entry.getValue());
    }
    return Collections.unmodifiableMap(map);
  }

  public static Map<Object, Object> copyOfMap(Map<?, ?> map) {
    return Collections.unmodifiableMap(new LinkedHashMap<>(map));
  }

  public static Object toOrderedSet() {
    return Collectors.collectingAndThen(Collectors.toList(), PinnedOrder::copyOfSet);
  }

  public static Object toOrderedMap(Function<Object, Object> key, Function<Object, Object> value) {
    return Collectors.collectingAndThen(Collectors.toMap(key, value), PinnedOrder::copyOfMap);
  }

  public static Object toOrderedMap(
      Function<Object, Object> key, Function<Object, Object> value, BinaryOperator<Object> merge) {
    return Collectors.collectingAndThen(
        Collectors.toMap(key, value, merge), PinnedOrder::copyOfMap);
  }
}
