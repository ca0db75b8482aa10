package tally.api.values;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** Writes values that have no parts: numbers, strings and the JDK's other simple types. */
final class Literals {
  private Literals() {}

  /**
   * The value as text.
   *
   * @param java whether it must compile, or is only to be read
   * @param most the characters of a string to write
   */
  static String of(Object value, boolean java, int most) {
    if (value instanceof String text) {
      return quoted(text, '"', most);
    } else if (value instanceof Character character) {
      return quoted(character.toString(), '\'', most);
    } else if (value instanceof Enum<?> constant) {
      return constant.getDeclaringClass().getSimpleName() + "." + constant.name();
    } else if (value instanceof BigInteger big) {
      // A decimal digit holds more than three bits, and a number is allowed four strings' room.
      return big.bitLength() > 12.5 * most
          ? "/* a BigInteger of " + big.bitLength() + " bits */"
          : java ? "new BigInteger(\"" + big + "\")" : big.toString();
    } else if (value instanceof Double || value instanceof Float) {
      return real((Number) value);
    } else if (value instanceof Long) {
      return value + "L";
    } else if (value instanceof CharSequence text) {
      String quoted = quoted(text.toString(), '"', most);
      return java ? "new " + ClassLayout.of(value).name() + "(" + quoted + ")" : quoted;
    }
    return java ? expression(value) : value.toString();
  }

  static String omitted(int count) {
    return count > 0 ? " /* and " + count + " more */" : "";
  }

  private static String expression(Object value) {
    String name = ClassLayout.of(value).name();
    if (value instanceof Byte || value instanceof Short) {
      return (value instanceof Byte ? "(byte) " : "(short) ") + value;
    } else if (value instanceof BigDecimal) {
      return "new BigDecimal(\"" + value + "\")";
    } else if (value instanceof BitSet bits) {
      return LongStream.of(bits.toLongArray())
          .mapToObj(word -> "0x" + Long.toHexString(word) + "L")
          .collect(Collectors.joining(", ", "BitSet.valueOf(new long[] {", "})"));
    } else if (value instanceof AtomicInteger || value instanceof AtomicBoolean) {
      return "new " + name + "(" + value + ")";
    } else if (value instanceof AtomicLong) {
      return "new AtomicLong(" + value + "L)";
    } else if (value instanceof OptionalInt number) {
      return name + (number.isEmpty() ? ".empty()" : ".of(" + number.getAsInt() + ")");
    } else if (value instanceof OptionalLong number) {
      return name + (number.isEmpty() ? ".empty()" : ".of(" + number.getAsLong() + "L)");
    } else if (value instanceof OptionalDouble number) {
      return name + (number.isEmpty() ? ".empty()" : ".of(" + real(number.getAsDouble()) + ")");
    } else if (value.getClass().getPackageName().equals("java.time")
        && ClassLayout.of(value).overrides("parse", CharSequence.class)) {
      return name + ".parse(\"" + value + "\")";
    }
    return value.toString();
  }

  private static String real(Number number) {
    double real = number.doubleValue();
    if (Double.isFinite(real)) {
      return number + (number instanceof Float ? "f" : "");
    }
    return number.getClass().getSimpleName()
        + (Double.isNaN(real) ? ".NaN" : real > 0 ? ".POSITIVE_INFINITY" : ".NEGATIVE_INFINITY");
  }

  private static String quoted(String text, char quote, int most) {
    StringBuilder out = new StringBuilder().append(quote);
    for (int i = 0; i < Math.min(text.length(), most); i++) {
      char c = text.charAt(i);
      if (c == quote || c == '\\') {
        out.append('\\').append(c);
      } else if (c == '\n') {
        out.append("\\n");
      } else if (Character.isISOControl(c)) {
        out.append(String.format("\\%03o", (int) c));
      } else {
        out.append(c);
      }
    }
    return out.append(quote) + omitted(text.length() - most);
  }
}
