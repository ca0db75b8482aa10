package tally.protocol.util;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Groups items by a key, in an order that is the same on every run. */
public final class Groups {
  private Groups() {}

  /** The groups come in the order of their first items. */
  public static <T, K> Map<K, List<T>> inOrder(Collection<T> items, Function<T, K> key) {
    return items.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }
}
