package tally.worker.runtime.prices;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import tally.worker.runtime.meter.Meter;

/** Looks at objects of classes outside the JDK without running any of their code. */
public final class Subclasses {
  private static final ClassValue<Set<String>> OWN_METHODS =
      new ClassValue<>() {
        @Override
        protected Set<String> computeValue(Class<?> type) {
          return ownMethods(type);
        }
      };

  /** The methods through which prices read a container. */
  private static final Set<String> READERS =
      Set.of(
          "size",
          "isEmpty",
          "iterator",
          "listIterator",
          "descendingIterator",
          "spliterator",
          "get",
          "subList",
          "contains",
          "containsKey",
          "keySet",
          "values",
          "entrySet",
          "comparator");

  private static final ClassValue<Boolean> READ_BY_THE_JDK =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          for (String method : OWN_METHODS.get(type)) {
            if (READERS.contains(method.substring(0, method.indexOf('(')))) {
              return false;
            }
          }
          return true;
        }
      };

  private static final ClassValue<Boolean> METERED_EQUALS =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          try {
            return Meter.isMetered(type.getMethod("equals", Object.class).getDeclaringClass());
          } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
          }
        }
      };

  private static final SuperMethod INHERITED_SIZE = new SuperMethod("size", int.class);
  private static final SuperMethod INHERITED_ITERATOR = new SuperMethod("iterator", Iterator.class);
  private static final SuperMethod INHERITED_ENTRIES = new SuperMethod("entrySet", Set.class);

  private Subclasses() {}

  /** The receiver, or null when its own code takes the call: that is counted as it runs. */
  public static @Nullable Object unlessOverriding(@Nullable Object receiver, String method) {
    return receiver == null || !overrides(receiver.getClass(), method) ? receiver : null;
  }

  private static boolean overrides(Class<?> type, String method) {
    return !isJdk(type)
        && !PositionedIterator.class.isAssignableFrom(type)
        && OWN_METHODS.get(type).contains(method);
  }

  /** Whether this is a container whose items can be read without running submitted code. */
  static boolean isReadable(Object container) {
    return Views.isArrayList(container)
        || (!Views.wrapsOwnCode(container)
            && (isJdk(container.getClass()) || READ_BY_THE_JDK.get(container.getClass())));
  }

  /** Whether the class's equals is counted as it runs. */
  static boolean hasMeteredEquals(Class<?> type) {
    return METERED_EQUALS.get(type);
  }

  public static boolean isJdk(Class<?> type) {
    return type.getClassLoader() == null;
  }

  /** The class itself, or else its nearest superclass in the JDK. */
  public static Class<?> jdkBase(Class<?> type) {
    Class<?> base = type;
    while (!isJdk(base)) {
      base = base.getSuperclass();
    }
    return base;
  }

  /** How many items the JDK superclass of a collection or map holds for it. */
  static int inheritedSize(Object container) {
    return inherited(INHERITED_SIZE, container) instanceof Integer size ? size : 0;
  }

  /** The items or entries that the JDK superclass of a collection or map holds for it. */
  public static Iterator<?> inheritedItems(Object container) {
    Object found =
        inherited(container instanceof Map ? INHERITED_ENTRIES : INHERITED_ITERATOR, container);
    if (found instanceof Set<?> entries) {
      return entries.iterator();
    }
    return found instanceof Iterator<?> items ? items : Collections.emptyIterator();
  }

  private static @Nullable Object inherited(SuperMethod method, Object container) {
    Optional<MethodHandle> handle = method.get(container.getClass());
    try {
      return handle.isPresent() ? handle.get().invoke(container) : null;
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new IllegalStateException(e);
    }
  }

  /** A method without parameters, as each class's concrete JDK superclass implements it. */
  private static final class SuperMethod extends ClassValue<Optional<MethodHandle>> {
    private final String name;
    private final Class<?> returned;

    SuperMethod(String name, Class<?> returned) {
      this.name = name;
      this.returned = returned;
    }

    @Override
    protected Optional<MethodHandle> computeValue(Class<?> type) {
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
                .findSpecial(base, name, MethodType.methodType(returned), child));
      } catch (ReflectiveOperationException noSuchMethod) {
        return Optional.empty();
      }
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
