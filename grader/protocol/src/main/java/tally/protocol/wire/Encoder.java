package tally.protocol.wire;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Writes one value, led by its declared type. */
final class Encoder {
  private static final int LONGEST_NUMBER = 10;

  private byte[] buffer = new byte[256];
  private int size;

  byte[] bytes() {
    return Arrays.copyOf(buffer, size);
  }

  @SuppressWarnings("EnumOrdinal") // Only the same build reads these bytes.
  void write(@Nullable Object value, Type type) {
    if (!(type instanceof Class<?> plain && plain.isPrimitive())) {
      number(value == null ? 0 : 1);
    }
    if (value == null) {
      return;
    }
    if (value instanceof String text) {
      text(text);
    } else if (value instanceof Long || value instanceof Integer) {
      number(((Number) value).longValue());
    } else if (value instanceof Boolean flag) {
      number(flag ? 1 : 0);
    } else if (value instanceof Double real) {
      number(Double.doubleToLongBits(real));
    } else if (value instanceof BigDecimal decimal) {
      text(decimal.toString());
    } else if (value instanceof Enum<?> constant) {
      number(constant.ordinal());
    } else if (value instanceof byte[] block) {
      number(block.length);
      reserve(block.length);
      System.arraycopy(block, 0, buffer, size, block.length);
      size += block.length;
    } else if (type instanceof ParameterizedType generic) {
      collection(value, generic.getActualTypeArguments());
    } else {
      components(value, (Class<?>) type);
    }
  }

  private void collection(Object value, Type[] arguments) {
    if (value instanceof List<?> list) {
      number(list.size());
      for (Object item : list) {
        write(item, arguments[0]);
      }
      return;
    }
    Map<?, ?> sorted = new TreeMap<Object, Object>((Map<?, ?>) value);
    number(sorted.size());
    for (Map.Entry<?, ?> entry : sorted.entrySet()) {
      text((String) entry.getKey());
      write(entry.getValue(), arguments[1]);
    }
  }

  private void components(Object value, Class<?> declared) {
    if (declared.isInterface()) {
      number(RecordLayout.choicesOf(declared).indexOf(value.getClass()));
    }
    RecordLayout shape = RecordLayout.of(value.getClass());
    try {
      for (int i = 0; i < shape.types().length; i++) {
        write(shape.accessors()[i].invoke(value), shape.types()[i]);
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot read a " + value.getClass().getName(), e);
    }
  }

  // Char by char, since UTF-8 would lose a lone surrogate.
  private void text(String text) {
    number(text.length());
    for (int i = 0; i < text.length(); i++) {
      number(text.charAt(i));
    }
  }

  /** Seven bits a byte, lowest first; the top bit says that more follow. */
  private void number(long value) {
    reserve(LONGEST_NUMBER);
    long rest = value;
    while ((rest & ~0x7FL) != 0) {
      buffer[size++] = (byte) (rest | 0x80);
      rest >>>= 7;
    }
    buffer[size++] = (byte) rest;
  }

  private void reserve(int more) {
    if (size + more > buffer.length) {
      buffer = Arrays.copyOf(buffer, Math.max(2 * buffer.length, size + more));
    }
  }
}
