package tally.worker.runtime.prices;

import static tally.worker.runtime.prices.Sizes.size;

import java.util.Collection;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What making text costs. */
public final class Texts {
  private Texts() {}

  /** Writing a value out. A submitted toString is counted as it runs. */
  public static double text(@Nullable Object value) {
    return value instanceof String string ? string.length() : ContentCosts.text(value);
  }

  /** What toString costs: a string is its own. */
  public static double writing(@Nullable Object value) {
    return value == null || value instanceof String ? 0 : text(value);
  }

  public static double itemsText(@Nullable Object array) {
    return ContentCosts.ofArray(array, true, false);
  }

  public static double deepText(@Nullable Object array) {
    return ContentCosts.ofArray(array, true, true);
  }

  /** Joining an array or a collection of strings. */
  public static double joining(@Nullable Object delimiter, @Nullable Object parts) {
    return size(delimiter) * size(parts)
        + (parts instanceof Collection ? text(parts) : itemsText(parts));
  }

  /** A format's own text, the widths that it asks for, and its arguments. */
  public static double formatting(@Nullable String format, Object @Nullable [] arguments) {
    double widths = 0;
    double number = 0;
    boolean inSpecifier = false;
    for (int i = 0; format != null && i < format.length(); i++) {
      char next = format.charAt(i);
      if (inSpecifier && next >= '0' && next <= '9') {
        number = 10 * number + (next - '0');
      } else {
        widths += number;
        number = 0;
        inSpecifier = next == '%' ? !inSpecifier : inSpecifier && !Character.isLetter(next);
      }
    }
    return size(format) + widths + itemsText(arguments);
  }

  /** A part of a text. A whole string is its own. */
  public static double part(@Nullable Object text, double from, double to) {
    boolean whole = text instanceof String && from == 0 && to == size(text);
    return whole || to > size(text) ? 0 : Sizes.fresh(Sizes.within(to - from, text));
  }

  /** New text of this length, unless it is as long as a string that can be returned instead. */
  public static double unlessWhole(double length, double whole) {
    return length == whole ? 0 : Sizes.fresh(length);
  }

  /** What trim and strip cost, which return the string itself if it has nothing to lose. */
  public static double trimming(@Nullable String text, String result) {
    return size(text) <= result.length()
        ? 0
        : size(text) - result.length() + Sizes.fresh(result.length());
  }

  /** The stream of a text's lines, charging for each as it is cut out. */
  public static Stream<String> byLine(Stream<String> lines, String call) {
    return lines.peek(line -> Charges.pay(Sizes.fresh(line.length() + 1), call));
  }
}
