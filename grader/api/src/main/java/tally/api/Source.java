package tally.api;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes values as Java source, so that a failing call can be pasted into a {@code main}. */
public final class Source {
  private static final int MOST_ITEMS = 600;
  private static final int MOST_BITS = 5000;
  private static final int MOST_CHARACTERS = 400;

  private record Code(String text) {}

  private Source() {}

  /** A call such as {@code Sums.of(new int[] {1, 2}, 3L)}. */
  public static String call(String method, @Nullable Object... arguments) {
    return method + "(" + joined(Arrays.asList(arguments)) + ")";
  }

  /** A value that is written exactly as given, such as {@code Comparator.naturalOrder()}. */
  public static Object code(String text) {
    return new Code(text);
  }

  /** An expression for the value. Very long values are cut short, with a comment that says so. */
  public static String of(@Nullable Object value) {
    if (value == null) {
      return "null";
    } else if (value instanceof Code code) {
      return code.text();
    } else if (value instanceof Number number) {
      return number(number);
    } else if (value instanceof String text) {
      return quoted(text, '"');
    } else if (value instanceof Character character) {
      return quoted(character.toString(), '\'');
    } else if (value instanceof Enum<?> constant) {
      return constant.getDeclaringClass().getSimpleName() + "." + constant.name();
    } else if (value.getClass().isArray()) {
      List<Object> items =
          IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList();
      return "new " + value.getClass().getSimpleName() + " {" + joined(items) + "}";
    } else if (value instanceof Collection<?> items) {
      return (items instanceof Set ? "Set" : "List") + ".of(" + joined(items) + ")";
    } else if (value instanceof Record record) {
      return "new " + record.getClass().getSimpleName() + "(" + joined(components(record)) + ")";
    }
    return value.toString();
  }

  /** A record's component values, in order. */
  public static List<@Nullable Object> components(Record record) {
    List<@Nullable Object> values = new ArrayList<>();
    for (Method accessor : ACCESSORS.get(record.getClass())) {
      try {
        values.add(accessor.invoke(record));
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("Cannot read " + accessor, e);
      }
    }
    return values;
  }

  private static final ClassValue<List<Method>> ACCESSORS =
      new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
          List<Method> accessors =
              Arrays.stream(type.getRecordComponents()).map(RecordComponent::getAccessor).toList();
          accessors.forEach(accessor -> accessor.setAccessible(true));
          return accessors;
        }
      };

  private static String joined(Collection<?> items) {
    String shown =
        items.stream().limit(MOST_ITEMS).map(Source::of).collect(Collectors.joining(", "));
    return shown + omitted(items.size() - MOST_ITEMS);
  }

  private static String omitted(int count) {
    return count > 0 ? " /* and " + count + " more */" : "";
  }

  private static String number(Number number) {
    if (number instanceof BigInteger big) {
      return big.bitLength() <= MOST_BITS
          ? "new BigInteger(\"" + big + "\")"
          : "/* a BigInteger of " + big.bitLength() + " bits */";
    } else if (number instanceof Double real && !Double.isFinite(real)) {
      return real.isNaN()
          ? "Double.NaN"
          : real > 0 ? "Double.POSITIVE_INFINITY" : "Double.NEGATIVE_INFINITY";
    }
    return number + (number instanceof Long ? "L" : number instanceof Float ? "f" : "");
  }

  private static String quoted(String text, char quote) {
    StringBuilder out = new StringBuilder().append(quote);
    for (int i = 0; i < Math.min(text.length(), MOST_CHARACTERS); i++) {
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
    return out.append(quote) + omitted(text.length() - MOST_CHARACTERS);
  }
}
