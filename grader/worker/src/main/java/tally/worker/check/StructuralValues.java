package tally.worker.check;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.api.Source;

/** Copies and fingerprints inputs and answers by their structure. */
public final class StructuralValues {
  private static final ClassValue<Constructor<?>> CONSTRUCTORS =
      new ClassValue<>() {
        @Override
        protected Constructor<?> computeValue(Class<?> type) {
          try {
            Constructor<?> constructor =
                type.getDeclaredConstructor(
                    Stream.of(type.getRecordComponents())
                        .map(RecordComponent::getType)
                        .toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor;
          } catch (NoSuchMethodException e) {
            throw new IllegalStateException("A record always has a canonical constructor", e);
          }
        }
      };

  private StructuralValues() {}

  /** Copies arrays and lists at any depth. All else is shared, so an item keeps its identity. */
  @SuppressWarnings("unchecked")
  public // The copy has the class of the original, or is a list for a list.
  static <T> T copy(T value) {
    return (T) Objects.requireNonNull(copyOf(value));
  }

  private static @Nullable Object copyOf(@Nullable Object value) {
    if (value instanceof Object[] items) {
      Object[] copy = items.clone();
      if (!isFlat(items.getClass().getComponentType())) {
        Arrays.setAll(copy, i -> copyOf(items[i]));
      }
      return copy;
    } else if (value != null && value.getClass().isArray()) {
      int length = Array.getLength(value);
      Object copy = Array.newInstance(value.getClass().getComponentType(), length);
      System.arraycopy(value, 0, copy, 0, length);
      return copy;
    } else if (value instanceof List<?> items) {
      return copyEach(items);
    } else if (value instanceof Record record && !isFlat(record.getClass())) {
      return rebuild(record, copyEach(Source.components(record)));
    }
    return value;
  }

  private static List<@Nullable Object> copyEach(List<?> items) {
    List<@Nullable Object> copy = new ArrayList<>(items.size());
    items.forEach(item -> copy.add(copyOf(item)));
    return copy;
  }

  private static final ClassValue<Boolean> FLAT =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return type.isRecord()
              ? Stream.of(type.getRecordComponents())
                  .map(RecordComponent::getType)
                  .allMatch(StructuralValues::isScalar)
              : isScalar(type);
        }
      };

  /** Whether a value of this type can hold nothing that needs copying. */
  private static boolean isFlat(Class<?> type) {
    return FLAT.get(type);
  }

  private static boolean isScalar(Class<?> type) {
    return type.isPrimitive()
        || type.isEnum()
        || type == String.class
        || Number.class.isAssignableFrom(type);
  }

  /** A record of the same class with other components. */
  public static Object rebuild(Record original, List<@Nullable Object> components) {
    try {
      return CONSTRUCTORS.get(original.getClass()).newInstance(components.toArray());
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("Cannot make a " + original.getClass().getSimpleName(), e);
    }
  }

  /**
   * Equal for deeply equal values, in any JVM and class loader. Other objects count by their text.
   */
  public static long digest(@Nullable Object value) {
    if (value == null) {
      return 1;
    } else if (value instanceof Double || value instanceof Float) {
      return digest(((Number) value).doubleValue());
    } else if (value instanceof Integer || value instanceof Long) {
      return mix(2, ((Number) value).longValue());
    } else if (value instanceof BigInteger big) {
      return digest(big.toByteArray());
    } else if (value.getClass().isArray()) {
      return digestOfArray(value);
    } else if (value instanceof Set<?> items) {
      return mix(3, items.stream().mapToLong(StructuralValues::digest).sum());
    } else if (value instanceof Map<?, ?> map) {
      return mix(
          4,
          map.entrySet().stream()
              .mapToLong(entry -> mix(digest(entry.getKey()), digest(entry.getValue())))
              .sum());
    } else if (value instanceof Collection<?> items) {
      return digestOfArray(items.toArray());
    } else if (value instanceof Record record) {
      return digestOfArray(Source.components(record).toArray());
    } else if (value instanceof Optional<?> optional) {
      return mix(5, digest(optional.orElse(null)));
    }
    return digestOfArray(value.toString().toCharArray());
  }

  private static long digest(double real) {
    // Adding zero makes -0.0 and 0.0 alike.
    return mix(6, Double.doubleToLongBits(real + 0.0));
  }

  private static long digestOfArray(Object array) {
    int length = Array.getLength(array);
    long digest = mix(7, length);
    for (int i = 0; i < length; i++) {
      digest = mix(digest, itemDigest(array, i));
    }
    return digest;
  }

  private static long itemDigest(Object array, int i) {
    if (array instanceof int[] ints) {
      return ints[i];
    } else if (array instanceof Object[] objects) {
      return digest(objects[i]);
    } else if (array instanceof byte[] bytes) {
      return bytes[i];
    } else if (array instanceof long[] longs) {
      return longs[i];
    } else if (array instanceof double[] reals) {
      return digest(reals[i]);
    } else if (array instanceof char[] characters) {
      return characters[i];
    }
    return digest(Array.get(array, i));
  }

  public static long mix(long first, long second) {
    long mixed = (Long.rotateLeft(first, 29) * 0x9E3779B97F4A7C15L + second) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 31)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 29);
  }
}
