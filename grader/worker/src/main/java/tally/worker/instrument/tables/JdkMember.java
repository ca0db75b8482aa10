package tally.worker.instrument.tables;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * A method, constructor or field of the JDK.
 *
 * @param owner the class through which it is reached, which may only inherit it
 * @param name {@code new} for a constructor
 */
public record JdkMember(Class<?> owner, String name, String descriptor, boolean isStatic) {
  public static final String CONSTRUCTOR = "new";

  // A miss costs an exception, and each submission asks for the same names.
  private static final Map<String, Optional<Class<?>>> CLASSES = new ConcurrentHashMap<>();

  public static JdkMember of(Class<?> owner, Executable member) {
    return member instanceof Method method
        ? new JdkMember(
            owner,
            method.getName(),
            Type.getMethodDescriptor(method),
            Modifier.isStatic(method.getModifiers()))
        : new JdkMember(
            owner, CONSTRUCTOR, Type.getConstructorDescriptor((Constructor<?>) member), false);
  }

  /** The JDK's class of this binary name, loaded but not initialised; null when it has none. */
  public static @Nullable Class<?> classNamed(String name) {
    Optional<Class<?>> known = CLASSES.get(name);
    if (known == null) {
      known = Optional.ofNullable(load(name));
      CLASSES.put(name, known);
    }
    return known.orElse(null);
  }

  private static @Nullable Class<?> load(String name) {
    try {
      Class<?> type = Class.forName(name, false, ClassLoader.getPlatformClassLoader());
      return type.getModule().isNamed() ? type : null;
    } catch (ClassNotFoundException | LinkageError absent) {
      return null;
    }
  }

  public boolean isConstructor() {
    return name.equals(CONSTRUCTOR);
  }

  public boolean isField() {
    return descriptor.charAt(0) != '(';
  }

  /** As a student would name it: {@code Arrays.sort}, {@code new TreeMap}. */
  public String shown() {
    String type = owner.getSimpleName();
    return isConstructor() ? "new " + type : type + "." + name;
  }

  /** The owner and all that it inherits from, each type before its supertypes. */
  public List<Class<?>> lineage() {
    Deque<Class<?>> sorted = new ArrayDeque<>(List.of(Object.class));
    addWithSupertypes(owner, sorted);
    // Nor is the static Arrays.toString any form of Object's.
    if (isStatic && owner != Object.class) {
      sorted.removeLast();
    }
    return new ArrayList<>(sorted);
  }

  private void addWithSupertypes(@Nullable Class<?> type, Deque<Class<?>> sorted) {
    if (type == null || sorted.contains(type)) {
      return;
    }
    // An interface's static methods are not inherited: EnumSet.of is no Set.of.
    if (!isStatic) {
      for (Class<?> implemented : type.getInterfaces()) {
        addWithSupertypes(implemented, sorted);
      }
    }
    addWithSupertypes(type.getSuperclass(), sorted);
    sorted.addFirst(type);
  }
}
