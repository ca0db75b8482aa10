package tally.worker.check.inputs;

import java.lang.reflect.Array;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tally.api.values.ClassLayout;

/** Counts the different values of an input. */
public record Repeats(int items, int different) {
  /** Looks at an array or list of numbers or strings, or at a record's longest one. */
  public static Repeats in(@Nullable Object input) {
    if (input instanceof Record whole) {
      return ClassLayout.of(whole).fields().stream()
          .map(field -> in(ClassLayout.read(field, whole)))
          .max(Comparator.comparingInt(Repeats::items))
          .orElse(new Repeats(0, 0));
    }
    List<?> values = input instanceof List<?> list ? list : List.of();
    if (input != null && input.getClass().isArray()) {
      values =
          IntStream.range(0, Array.getLength(input)).mapToObj(i -> Array.get(input, i)).toList();
    }
    // Any other item might answer equals by running submitted code.
    boolean plain =
        values.stream()
            .allMatch(it -> it instanceof Comparable && it.getClass().getClassLoader() == null);
    return plain ? new Repeats(values.size(), new HashSet<>(values).size()) : new Repeats(0, 0);
  }

  /** Whether a value stands twice or more, on average. */
  boolean abound() {
    return items > 0 && 2 * different <= items;
  }

  boolean areAbsent() {
    return items > 1 && different == items;
  }
}
