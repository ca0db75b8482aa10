package tally.worker.check.values;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.api.values.ClassLayout;
import tally.api.values.DeclaredPrivate;
import tally.protocol.job.ComparedClass.Property;

/** Finds the properties of the reference's classes, and where a student's class keeps each. */
final class ClassProperties {
  private static final int MOST_OBJECTS_TRIED = 32;
  private static final ValueNode.Summary THREW = new ValueNode.Summary("\0threw", "an exception");

  /** Reads one property from an object. */
  interface Reader extends Function<Object, @Nullable Object> {}

  private static final ClassValue<List<Method>> GETTERS =
      new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
          return Stream.<Class<?>>iterate(
                  type, owner -> owner.getClassLoader() != null, Class::getSuperclass)
              .flatMap(owner -> Stream.of(owner.getDeclaredMethods()))
              .filter(method -> method.getParameterCount() == 0 && !method.isSynthetic())
              .filter(method -> (method.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE)) == 0)
              .filter(Method::trySetAccessible)
              .toList();
        }
      };

  private ClassProperties() {}

  /** The object's fields, hidden ones last. */
  static List<Property> of(Object sample) {
    return ClassLayout.of(sample).stateFields().stream()
        .map(field -> property(sample.getClass(), field))
        .sorted(Comparator.comparing(Property::hidden))
        .toList();
  }

  /**
   * A reader for each property: the same getter, else the field of the same name, else the first
   * other field of the same type. It is null where the class has none of them.
   */
  static List<@Nullable Reader> readers(Object sample, List<Property> properties) {
    List<Field> spare = new ArrayList<>(ClassLayout.of(sample).stateFields());
    List<@Nullable Reader> readers = new ArrayList<>();
    for (Property property : properties) {
      Optional<Field> named = take(spare, field -> field.getName().equals(property.field()));
      readers.add(
          method(sample.getClass(), property.getter())
              .map(ClassProperties::reader)
              .or(() -> named.map(ClassProperties::reader))
              .orElse(null));
    }
    for (int i = 0; i < readers.size(); i++) {
      String type = properties.get(i).type();
      if (readers.get(i) == null) {
        readers.set(
            i,
            take(spare, field -> field.getType().getSimpleName().equals(type))
                .map(ClassProperties::reader)
                .orElse(null));
      }
    }
    return readers;
  }

  /** The fields that {@code equals} was seen to ignore, when they were changed in these objects. */
  static Set<String> ignoredByEquals(List<Object> objects) {
    ClassLayout layout = ClassLayout.of(objects.get(0));
    Set<String> ignored = new HashSet<>();
    Set<String> noticed = new HashSet<>();
    for (int i = 0; i < objects.size(); i += 1 + objects.size() / MOST_OBJECTS_TRIED) {
      Object object = objects.get(i);
      for (Field field : layout.stateFields()) {
        Object before = ClassLayout.read(field, object);
        Object other = otherThan(before, field.getType(), object);
        if (!noticed.contains(field.getName()) && (before != null || other != null)) {
          Object changed = layout.shallowCopy(object);
          ClassLayout.write(field, changed, other);
          boolean equal = Objects.equals(true, OwnCode.call(() -> object.equals(changed), false));
          (equal ? ignored : noticed).add(field.getName());
        }
      }
    }
    ignored.removeAll(noticed);
    return ignored;
  }

  private static @Nullable Object otherThan(@Nullable Object value, Class<?> type, Object owner) {
    if (type == boolean.class) {
      return !Objects.equals(value, true);
    } else if (type == char.class) {
      return Objects.equals(value, 'a') ? 'b' : 'a';
    } else if (type.isPrimitive()) {
      // Reflection widens a byte to any other number.
      return (byte) (((Number) Objects.requireNonNull(value)).doubleValue() == 1 ? 2 : 1);
    } else if (value != null) {
      return null;
    } else if (type.isArray()) {
      return Array.newInstance(type.getComponentType(), 1);
    }
    return Stream.of(
            owner, "a", 1, 1L, 1.0, true, new ArrayList<>(), new HashSet<>(), new HashMap<>())
        .filter(type::isInstance)
        .findFirst()
        .orElse(null);
  }

  private static Property property(Class<?> type, Field field) {
    String name = field.getName();
    String capital = name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    boolean isPrivate =
        Modifier.isPrivate(field.getModifiers())
            || field.isAnnotationPresent(DeclaredPrivate.class);
    String getter =
        Stream.of("get" + capital, "is" + capital, name)
            .flatMap(candidate -> method(type, candidate).stream())
            .filter(method -> isPrivate && isAlike(method.getReturnType(), field.getType()))
            .map(Method::getName)
            .findFirst()
            .orElse("");
    return new Property(
        name, field.getType().getSimpleName(), getter, isPrivate && getter.isEmpty());
  }

  /** A method such as {@code T first()} does not give the field {@code Node first}. */
  private static boolean isAlike(Class<?> returned, Class<?> field) {
    return returned == field || (returned != Object.class && returned.isAssignableFrom(field));
  }

  private static Optional<Method> method(Class<?> type, String name) {
    return GETTERS.get(type).stream().filter(method -> method.getName().equals(name)).findFirst();
  }

  private static Optional<Field> take(List<Field> fields, Predicate<Field> test) {
    Optional<Field> found = fields.stream().filter(test).findFirst();
    found.ifPresent(fields::remove);
    return found;
  }

  private static Reader reader(Field field) {
    return owner -> ClassLayout.read(field, owner);
  }

  private static Reader reader(Method getter) {
    return owner -> OwnCode.call(() -> getter.invoke(owner), THREW);
  }
}
