package tally.api.kinds;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes nodes of a list's or a tree's class, which it knows by the types of its fields.
 *
 * @param value the first field that can hold a number
 * @param links the fields of the class's own type that lead onward, in the order of their source
 * @param backLinks those that are named as leading back
 */
public record NodeType<N>(
    Class<N> type,
    Constructor<?> constructor,
    Field value,
    List<Field> links,
    List<Field> backLinks) {
  private static final Set<String> BACK = Set.of("parent", "prev", "previous");

  /** {@code onward} is 1 for a list, and 2 for a binary tree. */
  public static <N> NodeType<N> of(Class<N> type, int onward) {
    List<Field> values = new ArrayList<>();
    List<Field> links = new ArrayList<>();
    List<Field> backLinks = new ArrayList<>();
    for (Field field : type.getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()) {
        if (field.getType() == type) {
          (BACK.contains(field.getName().toLowerCase(Locale.ROOT)) ? backLinks : links).add(field);
        } else if (converted(0, field.getType()) != null) {
          values.add(field);
        }
      }
    }
    Constructor<?> constructor =
        Stream.of(type.getDeclaredConstructors())
            .filter(Constructor::trySetAccessible)
            .max(
                Comparator.comparing((Constructor<?> it) -> isFilled(it, type))
                    .thenComparing(
                        it -> type.isRecord() ? it.getParameterCount() : -it.getParameterCount())
                    .thenComparing(Constructor::toString))
            .orElse(null);
    if (constructor == null || values.isEmpty() || links.size() != onward) {
      throw new IllegalArgumentException(
          "Tally cannot make nodes of %s. It needs a field for a number, and %s of its own type"
              .formatted(type.getSimpleName(), onward == 1 ? "one field" : "two fields"));
    }
    return new NodeType<>(type, constructor, values.get(0), links, backLinks);
  }

  public @Nullable N list(int[] values) {
    N head = null;
    for (int i = values.length - 1; i >= 0; i--) {
      head = make(values[i], head, null);
    }
    return head;
  }

  N make(int number, @Nullable Object first, @Nullable Object second) {
    @Nullable Object[] children = {first, second};
    Class<?>[] parameters = constructor.getParameterTypes();
    @Nullable Object[] arguments = new Object[parameters.length];
    for (int i = 0, child = 0; i < arguments.length; i++) {
      if (parameters[i] == type) {
        arguments[i] = child < links.size() ? children[child++] : null;
      } else {
        Object converted = converted(number, parameters[i]);
        arguments[i] =
            converted != null ? converted : Array.get(Array.newInstance(parameters[i], 1), 0);
      }
    }
    try {
      N node = type.cast(constructor.newInstance(arguments));
      if (!type.isRecord()) {
        link(node, number, children);
      }
      return node;
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(type.getSimpleName() + "'s constructor threw", e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Tally cannot make nodes of " + type.getSimpleName(), e);
    }
  }

  private void link(N node, int number, @Nullable Object[] children) throws IllegalAccessException {
    value.set(node, converted(number, value.getType()));
    for (int i = 0; i < links.size(); i++) {
      links.get(i).set(node, children[i]);
      for (Field back : children[i] == null ? List.<Field>of() : backLinks) {
        back.set(children[i], node);
      }
    }
  }

  private static boolean isFilled(Constructor<?> constructor, Class<?> type) {
    return Stream.of(constructor.getParameterTypes())
        .allMatch(parameter -> parameter == type || converted(0, parameter) != null);
  }

  private static @Nullable Object converted(int number, Class<?> type) {
    if (type == int.class || type.isAssignableFrom(Integer.class)) {
      return number;
    } else if (type == long.class || type == Long.class) {
      return (long) number;
    } else if (type == double.class || type == Double.class) {
      return (double) number;
    }
    return type == String.class ? String.valueOf(number) : null;
  }
}
