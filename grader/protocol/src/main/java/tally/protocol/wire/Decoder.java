package tally.protocol.wire;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads what {@link Encoder} wrote. It builds only the types that the declared type names. */
final class Decoder {
  private final byte[] bytes;
  private int position;

  Decoder(byte[] bytes) {
    this.bytes = bytes;
  }

  Object readAll(Class<?> type) throws ReflectiveOperationException {
    Object value = read(type);
    if (value == null || position != bytes.length) {
      throw new IllegalArgumentException("The value ends at " + position + " of " + bytes.length);
    }
    return value;
  }

  private @Nullable Object read(Type type) throws ReflectiveOperationException {
    if (type instanceof ParameterizedType generic) {
      return number() == 0 ? null : collection(generic);
    }
    Class<?> plain = (Class<?>) type;
    return !plain.isPrimitive() && number() == 0 ? null : single(plain);
  }

  private Object single(Class<?> type) throws ReflectiveOperationException {
    if (type == String.class) {
      return text();
    } else if (type == long.class || type == Long.class) {
      return number();
    } else if (type == int.class || type == Integer.class) {
      return Math.toIntExact(number());
    } else if (type == boolean.class || type == Boolean.class) {
      return number() != 0;
    } else if (type == double.class || type == Double.class) {
      return Double.longBitsToDouble(number());
    } else if (type == BigDecimal.class) {
      return new BigDecimal(text());
    } else if (type == byte[].class) {
      int length = length();
      position += length;
      return Arrays.copyOfRange(bytes, position - length, position);
    } else if (type.isEnum()) {
      return type.getEnumConstants()[(int) number()];
    }
    RecordLayout shape =
        RecordLayout.of(
            type.isInterface() ? RecordLayout.choicesOf(type).get((int) number()) : type);
    @Nullable Object[] components = new Object[shape.types().length];
    for (int i = 0; i < components.length; i++) {
      components[i] = read(shape.types()[i]);
    }
    return shape.constructor().newInstance(components);
  }

  private Object collection(ParameterizedType type) throws ReflectiveOperationException {
    Type[] arguments = type.getActualTypeArguments();
    int length = length();
    if (arguments.length == 1) {
      List<@Nullable Object> list = new ArrayList<>(length);
      for (int i = 0; i < length; i++) {
        list.add(read(arguments[0]));
      }
      return Collections.unmodifiableList(list);
    }
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    for (int i = 0; i < length; i++) {
      map.put(text(), read(arguments[1]));
    }
    return Collections.unmodifiableMap(map);
  }

  private String text() {
    char[] chars = new char[length()];
    for (int i = 0; i < chars.length; i++) {
      chars[i] = (char) number();
    }
    return new String(chars);
  }

  // Each item takes a byte at least, so a damaged length cannot ask for much memory.
  private int length() {
    long length = number();
    if (length < 0 || length > bytes.length - position) {
      throw new IllegalArgumentException("A length of " + length + " runs past the end");
    }
    return (int) length;
  }

  private long number() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes[position++];
      value |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }
}
