package tally.worker.runtime.memory;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads the static fields of submitted classes. Reading one would initialise its class, so each
 * class reports here once its own initialiser has run.
 */
public final class StaticFields {
  /** Names, because a class would keep its loader alive. */
  private static final Map<ClassLoader, List<String>> INITIALISED = new WeakHashMap<>();

  private static final ClassValue<List<Field>> FIELDS =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          List<Field> fields = new ArrayList<>();
          for (Field field : type.getDeclaredFields()) {
            if (Modifier.isStatic(field.getModifiers())
                && !field.isSynthetic()
                && !field.getType().isPrimitive()
                && field.trySetAccessible()) {
              fields.add(field);
            }
          }
          return fields;
        }
      };

  /** One field's value. Its name reads like {@code Memo.cache}. */
  record Value(String name, @Nullable Object value) {}

  private StaticFields() {}

  /** Instrumented code calls this at the end of a class's initialiser. */
  public static void initialised(Class<?> type) {
    INITIALISED
        .computeIfAbsent(type.getClassLoader(), unused -> new ArrayList<>())
        .add(type.getName());
  }

  static List<Value> of(@Nullable ClassLoader loader) {
    List<Value> values = new ArrayList<>();
    for (String name : INITIALISED.getOrDefault(loader, List.of())) {
      try {
        Class<?> type = Class.forName(name, false, loader);
        for (Field field : FIELDS.get(type)) {
          values.add(new Value(type.getSimpleName() + "." + field.getName(), field.get(null)));
        }
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("Cannot read the static fields of " + name, e);
      }
    }
    return values;
  }
}
