package tally.worker.runtime.prices;

import static tally.worker.runtime.prices.Sizes.size;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** What making and searching text costs. */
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

  /** A forward search from an index, which gave this result. */
  public static double scanned(double found, double from, @Nullable Object text) {
    return Sizes.within((found < 0 ? size(text) : found) - Math.max(0, from), text);
  }

  /** A backward search from an index, which gave this result. */
  public static double scannedBack(double found, double from, @Nullable Object text) {
    return Sizes.within(Math.min(from, size(text)) - found, text);
  }

  /** The length of the text that String.replace is about to make. */
  public static double replacing(
      @Nullable String text, @Nullable Object target, @Nullable Object replacement) {
    double growth = size(replacement) - size(target);
    if (text == null || growth <= 0 || !(target instanceof String sought)) {
      return size(text);
    }
    double hits = sought.isEmpty() ? text.length() + 1 : 0;
    for (int at = sought.isEmpty() ? -1 : text.indexOf(sought);
        at >= 0;
        at = text.indexOf(sought, at + sought.length())) {
      hits++;
    }
    return text.length() + hits * growth;
  }

  /** Replacing part of a builder, which moves the rest only when the length changes. */
  public static double splicing(@Nullable Object text, int from, int to, @Nullable Object part) {
    boolean sameLength = size(part) == (double) to - from;
    return size(part) + (sameLength ? 0 : Sizes.within(size(text) - to, text));
  }

  static double commonPrefix(@Nullable Object first, @Nullable Object second) {
    int most = (int) Math.min(size(first), size(second));
    int length = 0;
    if (first instanceof CharSequence left && second instanceof CharSequence right) {
      while (length < most && left.charAt(length) == right.charAt(length)) {
        length++;
      }
    }
    return length;
  }
}
