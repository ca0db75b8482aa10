package tally.worker.runtime.memory;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A shortest chain of references that keeps an object reachable.
 *
 * @param text such as {@code RingDeque.items[3]} or {@code Chain.last.next.item}; an item of a set,
 *     map or queue is written {@code [...]}
 */
public record FieldPath(Object target, String text) {
  private static final int STEPS_AT_EACH_END = 4;

  private record Step(Object object, @Nullable Step from, @Nullable String field, int index) {
    String text() {
      if (field != null) {
        return from == null ? field : "." + field;
      }
      return index == References.NO_INDEX ? "[...]" : "[" + index + "]";
    }
  }

  /**
   * The way to the nearest wanted object, from the root or from a static field of the solution that
   * the root belongs to. {@code wanted} is asked about every object reached, so it should compare
   * by identity.
   */
  public static Optional<FieldPath> find(Object root, Predicate<Object> wanted) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Step> open = new ArrayDeque<>();
    seen.add(root);
    open.add(new Step(root, null, root.getClass().getSimpleName(), References.NO_INDEX));
    for (StaticFields.Value field : StaticFields.of(root.getClass().getClassLoader())) {
      Object value = field.value();
      if (value != null && seen.add(value)) {
        open.add(new Step(value, null, field.name(), References.NO_INDEX));
      }
    }
    while (!open.isEmpty()) {
      Step step = open.remove();
      if (wanted.test(step.object())) {
        return Optional.of(new FieldPath(step.object(), textOf(step)));
      }
      ByteModel.visit(
          step.object(),
          (target, field, index) -> {
            if (target != null && seen.add(target)) {
              open.add(new Step(target, step, field, index));
            }
          });
    }
    return Optional.empty();
  }

  /** Its first field alone, such as {@code RingDeque.items}. */
  public String field() {
    return text.replaceFirst("^([^.]*\\.[^.\\[]*).*", "$1");
  }

  private static String textOf(Step last) {
    List<String> parts = new ArrayList<>();
    for (Step step = last; step != null; step = step.from()) {
      parts.add(step.text());
    }
    Collections.reverse(parts);
    int skipped = parts.size() - 2 * STEPS_AT_EACH_END;
    if (skipped > 1) {
      parts.subList(STEPS_AT_EACH_END, STEPS_AT_EACH_END + skipped).clear();
      parts.add(STEPS_AT_EACH_END, ".(" + skipped + " more)");
    }
    return String.join("", parts);
  }
}
