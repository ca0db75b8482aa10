package tally.worker.runtime.prices;

import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.RandomAccess;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;

/** The data structure behind a collection or map, which decides its prices. */
enum ContainerKind {
  ARRAY,
  /** An array that is copied at each change. */
  COPYING,
  LINKED,
  /** Cheap at its ends, and searched from the front: a deque, or a map's values. */
  SEQUENCE,
  HASH,
  /** A hash table that never looks inside its keys. */
  IDENTITY,
  TREE,
  HEAP,
  /** Not the JDK's work: the code behind it is counted as it runs. */
  OWN;

  private static final ClassValue<ContainerKind> BY_CLASS =
      new ClassValue<>() {
        @Override
        protected ContainerKind computeValue(Class<?> type) {
          return classify(Subclasses.jdkBase(type));
        }
      };

  static ContainerKind ofClass(Class<?> type) {
    return BY_CLASS.get(type);
  }

  private static ContainerKind classify(Class<?> type) {
    String name = type.getName();
    if (Modifier.isAbstract(type.getModifiers())) {
      return OWN;
    }
    if (name.contains("CopyOnWrite")) {
      return COPYING;
    }
    if (List.class.isAssignableFrom(type)) {
      return RandomAccess.class.isAssignableFrom(type) ? ARRAY : LINKED;
    }
    if (SortedSet.class.isAssignableFrom(type) || SortedMap.class.isAssignableFrom(type)) {
      return TREE;
    }
    if (name.contains("IdentityHashMap") && !name.endsWith("Values")) {
      return IDENTITY;
    }
    if (Set.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type)) {
      return name.contains("TreeMap") || name.contains("SkipList") ? TREE : HASH;
    }
    if (type == PriorityQueue.class || name.endsWith("PriorityBlockingQueue")) {
      return HEAP;
    }
    return Collection.class.isAssignableFrom(type) ? SEQUENCE : OWN;
  }
}
