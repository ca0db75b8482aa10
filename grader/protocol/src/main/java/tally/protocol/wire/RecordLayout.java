package tally.protocol.wire;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A record class's components, looked up once. */
record RecordLayout(Constructor<?> constructor, Method[] accessors, Type[] types) {
  private static final Map<Class<?>, RecordLayout> KNOWN = new ConcurrentHashMap<>();
  private static final Map<Class<?>, List<Class<?>>> CHOICES = new ConcurrentHashMap<>();

  /** The records that a sealed interface permits, in order. */
  static List<Class<?>> choicesOf(Class<?> sealed) {
    return CHOICES.computeIfAbsent(sealed, type -> List.of(type.getPermittedSubclasses()));
  }

  static RecordLayout of(Class<?> type) {
    RecordLayout shape = KNOWN.get(type);
    if (shape == null) {
      shape = inspect(type);
      KNOWN.put(type, shape);
    }
    return shape;
  }

  private static RecordLayout inspect(Class<?> type) {
    RecordComponent[] components = type.getRecordComponents();
    if (components == null) {
      throw new IllegalArgumentException(type.getName() + " has no wire form");
    }
    Method[] accessors = new Method[components.length];
    Type[] types = new Type[components.length];
    Class<?>[] erased = new Class<?>[components.length];
    for (int i = 0; i < components.length; i++) {
      accessors[i] = components[i].getAccessor();
      accessors[i].setAccessible(true);
      types[i] = components[i].getGenericType();
      erased[i] = components[i].getType();
    }
    try {
      Constructor<?> constructor = type.getDeclaredConstructor(erased);
      constructor.setAccessible(true);
      return new RecordLayout(constructor, accessors, types);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException("Every record has a canonical constructor", e);
    }
  }
}
