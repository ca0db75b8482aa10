package tally.worker.runtime.prices;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Looks at objects of classes outside the JDK without running any of their code. */
public final class Subclasses {
  private static final ClassValue<Set<String>> OWN_METHODS =
      new ClassValue<>() {
        @Override
        protected Set<String> computeValue(Class<?> type) {
          return ownMethods(type);
        }
      };

  private static final ClassValue<Optional<MethodHandle>> INHERITED_SIZE =
      new ClassValue<>() {
        @Override
        protected Optional<MethodHandle> computeValue(Class<?> type) {
          return findInheritedSize(type);
        }
      };

  private Subclasses() {}

  /** The receiver, or null when its own code takes the call: that is counted as it runs. */
  public static @Nullable Object unlessOverriding(@Nullable Object receiver, String method) {
    return receiver == null || !overrides(receiver.getClass(), method) ? receiver : null;
  }

  private static boolean overrides(Class<?> type, String method) {
    return !isJdk(type) && OWN_METHODS.get(type).contains(method);
  }

  public static boolean isJdk(Class<?> type) {
    return type.getClassLoader() == null;
  }

  /** The class itself, or else its nearest superclass in the JDK. */
  static Class<?> jdkBase(Class<?> type) {
    Class<?> base = type;
    while (!isJdk(base)) {
      base = base.getSuperclass();
    }
    return base;
  }

  /** How many items the JDK superclass of a collection or map holds for it. */
  static int inheritedSize(Object container) {
    Optional<MethodHandle> size = INHERITED_SIZE.get(container.getClass());
    try {
      return size.isPresent() ? (int) size.get().invoke(container) : 0;
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new IllegalStateException(e);
    }
  }

  private static Optional<MethodHandle> findInheritedSize(Class<?> type) {
    Class<?> base = jdkBase(type);
    if (base == Object.class || Modifier.isAbstract(base.getModifiers())) {
      return Optional.empty();
    }
    Class<?> child = type;
    while (child.getSuperclass() != base) {
      child = child.getSuperclass();
    }
    try {
      return Optional.of(
          MethodHandles.privateLookupIn(child, MethodHandles.lookup())
              .findSpecial(base, "size", MethodType.methodType(int.class), child));
    } catch (ReflectiveOperationException noSize) {
      return Optional.empty();
    }
  }

  private static Set<String> ownMethods(Class<?> type) {
    Set<String> own = new HashSet<>();
    for (Method method : type.getMethods()) {
      if (!isJdk(method.getDeclaringClass())) {
        own.add(method.getName() + Type.getMethodDescriptor(method));
      }
    }
    return own;
  }
}
