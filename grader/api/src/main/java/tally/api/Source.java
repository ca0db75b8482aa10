package tally.api;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.api.values.ValueWriter;

/** Writes values as Java source, so that a failing call can be pasted into a {@code main}. */
public final class Source {
  private Source() {}

  /** A call such as {@code Sums.of(new int[] {1, 2}, 3L)}. */
  public static String call(String method, @Nullable Object... arguments) {
    // Java passes a lone String[] or int[][] as if it were the arguments themselves.
    boolean isOneArray = arguments == null || arguments.getClass() != Object[].class;
    return Stream.of(isOneArray ? new Object[] {arguments} : arguments)
        .map(Source::of)
        .collect(Collectors.joining(", ", method + "(", ")"));
  }

  /** A value that is written exactly as given, such as {@code Comparator.naturalOrder()}. */
  public static Object code(String text) {
    return new ValueWriter.Verbatim(text);
  }

  /**
   * An expression for the value. An object that no constructor makes is written by its fields. Very
   * long values are cut short, with a comment that says so.
   */
  public static String of(@Nullable Object value) {
    return ValueWriter.asJava(value);
  }

  /** A record's component values, in order. */
  public static List<@Nullable Object> components(Record record) {
    List<@Nullable Object> values = new ArrayList<>();
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      Method accessor = component.getAccessor();
      try {
        accessor.setAccessible(true);
        values.add(accessor.invoke(record));
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("Cannot read " + accessor, e);
      }
    }
    return values;
  }
}
