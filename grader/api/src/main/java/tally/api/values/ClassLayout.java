package tally.api.values;

import java.io.File;
import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Currency;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.BaseStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What reflection tells about a class of inputs or answers, looked up once. */
@API(status = API.Status.INTERNAL)
public final class ClassLayout {
  private static final List<Class<?>> ATOMS =
      List.of(
          String.class,
          Integer.class,
          Long.class,
          Double.class,
          Float.class,
          Short.class,
          Byte.class,
          Character.class,
          Boolean.class,
          BigInteger.class,
          BigDecimal.class,
          MathContext.class,
          OptionalInt.class,
          OptionalLong.class,
          OptionalDouble.class,
          UUID.class,
          Locale.class,
          Currency.class,
          Pattern.class,
          Charset.class,
          URI.class,
          Path.class,
          File.class,
          Class.class);

  private static final Pattern ADDRESS = Pattern.compile("[\\w;]@\\p{XDigit}{5,8}\\b");

  private static final ClassValue<ClassLayout> LAYOUTS =
      new ClassValue<>() {
        @Override
        protected ClassLayout computeValue(Class<?> type) {
          return new ClassLayout(type);
        }
      };

  private final Class<?> type;
  private final Class<?> jdkBase;
  private final ValueKind kind;
  private final List<Field> fields = new ArrayList<>();
  private final boolean shared;
  private @Nullable Constructor<?> constructor;
  private @Nullable List<Field> constants;

  private ClassLayout(Class<?> type) {
    this.type = type;
    Class<?> base = type;
    while (!type.isArray() && !isJdk(base)) {
      base = base.getSuperclass();
    }
    jdkBase = base;
    kind = kindOf(type, base);
    if (kind != ValueKind.ATOM && kind != ValueKind.FUNCTION) {
      for (Class<?> owner = type; owner != base; owner = owner.getSuperclass()) {
        fields.addAll(0, instanceFields(owner).toList());
      }
      fields.forEach(field -> field.setAccessible(true));
    }
    shared =
        switch (kind) {
          case ATOM, FUNCTION -> true;
          case RECORD, OBJECT ->
              fields.stream().allMatch(ClassLayout::isConstant) || isCallback(type);
          default -> false;
        };
  }

  public static ClassLayout of(@Nullable Object value) {
    return LAYOUTS.get(value == null ? String.class : value.getClass());
  }

  public ValueKind kind() {
    return kind;
  }

  /** The instance fields that are declared outside the JDK, a superclass's first. */
  public List<Field> fields() {
    return fields;
  }

  /** The fields that hold the value: not those that the compiler adds, nor transient ones. */
  public List<Field> stateFields() {
    return fields.stream()
        .filter(field -> !field.isSynthetic() && !Modifier.isTransient(field.getModifiers()))
        .toList();
  }

  /** The name to show. An anonymous class takes the name of what it extends or implements. */
  public String name() {
    if (!type.isAnonymousClass() && !type.isHidden()) {
      return type.getSimpleName();
    }
    Class<?>[] interfaces = type.getInterfaces();
    return (interfaces.length > 0 ? interfaces[0] : type.getSuperclass()).getSimpleName();
  }

  /** The name with its article. Iterators and streams go by what a check calls them. */
  public String described() {
    String name =
        Iterator.class.isAssignableFrom(type)
            ? "Iterator"
            : BaseStream.class.isAssignableFrom(type) ? "stream" : name();
    return (name.matches("[AEIO].*") ? "an " : "a ") + name;
  }

  /** Whether the class has a method of this name other than the one of {@code Object}. */
  public boolean overrides(String method, Class<?>... parameters) {
    try {
      Method found = type.getMethod(method, parameters);
      // Metering gives a class synthetic methods that stand in for those of Object.
      return found.getDeclaringClass() != Object.class && !found.isSynthetic();
    } catch (NoSuchMethodException e) {
      return false;
    }
  }

  /** Whether a field leads to further objects of the same class, as in a list or a tree. */
  public boolean isLinked() {
    return stateFields().stream()
        .anyMatch(
            field ->
                List.of(field.getGenericType().getTypeName().split("[<>\\[\\], ]+"))
                    .contains(field.getDeclaringClass().getName()));
  }

  /** Whether a text holds what {@code Object.toString} writes, which says nothing of a value. */
  public static boolean showsAddress(String text) {
    return text.indexOf('@') >= 0 && ADDRESS.matcher(text).find();
  }

  public static @Nullable Object read(Field field, Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("Cannot read " + field, e);
    }
  }

  public static void write(Field field, Object owner, @Nullable Object value) {
    try {
      field.set(owner, value);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("Cannot set " + field, e);
    }
  }

  /** A new object with the same values in its fields. None of the class's own code runs. */
  public Object shallowCopy(Object original) {
    try {
      if (constructor == null) {
        // The JDK keeps this factory open for libraries. Naming it would make javac warn.
        Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
        constructor =
            (Constructor<?>)
                factory
                    .getMethod("newConstructorForSerialization", Class.class, Constructor.class)
                    .invoke(
                        factory.getMethod("getReflectionFactory").invoke(null),
                        type,
                        jdkBase.getDeclaredConstructor());
      }
      Object copy = Objects.requireNonNull(constructor).newInstance();
      fields.forEach(field -> write(field, copy, read(field, original)));
      return copy;
    } catch (ReflectiveOperationException e) {
      throw new UncopyableValueException(described() + ", which cannot be made anew", e);
    }
  }

  /** A record of this class with these components. */
  public Object newRecord(@Nullable Object[] components) {
    try {
      if (constructor == null) {
        constructor =
            type.getDeclaredConstructor(
                fields.stream().map(Field::getType).toArray(Class<?>[]::new));
        constructor.setAccessible(true);
      }
      return constructor.newInstance(components);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof Error error && !(error instanceof AssertionError)) {
        throw error;
      }
      throw new UncopyableValueException(
          described() + ", whose constructor refuses a copy of its components", e);
    }
  }

  Class<?> jdkBase() {
    return jdkBase;
  }

  /** Whether a copy of an input holds this very object. */
  boolean isShared(@Nullable Object value) {
    return value == null || shared || (kind == ValueKind.OBJECT && isSentinel(value));
  }

  /**
   * Code tests for a constant such as {@code Node.NIL} with ==, so it must stay the same object.
   */
  @SuppressWarnings("ReferenceEquality")
  private boolean isSentinel(Object value) {
    if (constants == null) {
      constants =
          Stream.<Class<?>>iterate(type, owner -> !isJdk(owner), Class::getSuperclass)
              .flatMap(
                  owner ->
                      Stream.concat(
                          Stream.of(owner, owner.getNestHost()), Stream.of(owner.getInterfaces())))
              .filter(owner -> !isJdk(owner) && !isTestClass(owner))
              .distinct()
              .flatMap(owner -> Stream.of(owner.getDeclaredFields()))
              .filter(field -> Modifier.isStatic(field.getModifiers()) && isDeclaredFinal(field))
              .filter(field -> field.getType().isAssignableFrom(type))
              .toList();
      constants.forEach(field -> field.setAccessible(true));
    }
    for (Field constant : constants) {
      if (read(constant, value) == value) {
        return fields.stream()
            .map(field -> read(field, value))
            .allMatch(part -> part == value || of(part).kind == ValueKind.ATOM);
      }
    }
    return false;
  }

  private static boolean isDeclaredFinal(Field field) {
    return Modifier.isFinal(field.getModifiers()) || field.isAnnotationPresent(DeclaredFinal.class);
  }

  private static ValueKind kindOf(Class<?> type, Class<?> base) {
    if (type.isArray()) {
      return ValueKind.ARRAY;
    } else if (isAtom(base)) {
      return ValueKind.ATOM;
    } else if (type.isHidden() || Proxy.isProxyClass(type) || (type != base && isTestClass(type))) {
      return ValueKind.FUNCTION;
    } else if (type != base && type.isRecord()) {
      return ValueKind.RECORD;
    } else if (type != base && holdsNoState(base)) {
      return ValueKind.OBJECT;
    } else if (Collection.class.isAssignableFrom(base)) {
      return ValueKind.COLLECTION;
    } else if (Map.class.isAssignableFrom(base)) {
      return ValueKind.MAP;
    } else if (type == base && Map.Entry.class.isAssignableFrom(type)) {
      return ValueKind.ENTRY;
    } else if (type == Optional.class || type == AtomicReference.class) {
      return ValueKind.HOLDER;
    } else if (type == Object.class || Comparator.class.isAssignableFrom(type)) {
      return ValueKind.FUNCTION;
    }
    return Serializable.class.isAssignableFrom(type) ? ValueKind.JDK_VALUE : ValueKind.OPAQUE;
  }

  private static boolean isAtom(Class<?> type) {
    return type.isPrimitive()
        || Enum.class.isAssignableFrom(type)
        || (isJdk(type)
            && (type.getPackageName().equals("java.time")
                || ATOMS.stream().anyMatch(atom -> atom.isAssignableFrom(type))));
  }

  private static boolean isConstant(Field field) {
    return Modifier.isFinal(field.getModifiers()) && isAtom(field.getType());
  }

  /** A check may count the calls to a comparator of its own, and would not see those to a copy. */
  private static boolean isCallback(Class<?> type) {
    return Comparator.class.isAssignableFrom(type)
        || (type.isAnonymousClass()
            && Stream.of(type.getInterfaces())
                .anyMatch(face -> face.isAnnotationPresent(FunctionalInterface.class)));
  }

  private static boolean isTestClass(Class<?> type) {
    try {
      return Stream.of(type.getDeclaredMethods())
          .flatMap(method -> Arrays.stream(method.getDeclaredAnnotations()))
          .anyMatch(annotation -> annotation.annotationType().getName().startsWith("org.junit."));
    } catch (LinkageError namesAMissingClass) {
      return false;
    }
  }

  private static boolean holdsNoState(Class<?> base) {
    return Stream.<Class<?>>iterate(base, Objects::nonNull, Class::getSuperclass)
        .filter(owner -> owner != AbstractList.class && owner != AbstractMap.class)
        .allMatch(owner -> instanceFields(owner).findAny().isEmpty());
  }

  private static Stream<Field> instanceFields(Class<?> owner) {
    return Stream.of(owner.getDeclaredFields())
        .filter(field -> !Modifier.isStatic(field.getModifiers()));
  }

  private static boolean isJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader.equals(ClassLoader.getPlatformClassLoader());
  }
}
