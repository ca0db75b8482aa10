package tally.engine.text;

import java.util.Locale;
import java.util.Map;

/**
 * Makes any text safe to show. What would move a cursor, reorder a line or break an encoder is
 * written as its Java escape.
 */
public final class Printable {
  private static final Map<Character, String> ASCII_FORMS =
      Map.ofEntries(
          Map.entry('Θ', "Theta"),
          Map.entry('Ω', "Omega"),
          Map.entry('≤', "<="),
          Map.entry('≥', ">="),
          Map.entry('≠', "!="),
          Map.entry('≈', "~"),
          Map.entry('…', "..."),
          Map.entry('×', "x"),
          Map.entry('·', "*"),
          Map.entry('²', "^2"),
          Map.entry('³', "^3"),
          Map.entry('√', "sqrt "),
          Map.entry('⌊', "floor("),
          Map.entry('⌋', ")"),
          Map.entry('⌈', "ceil("),
          Map.entry('⌉', ")"),
          Map.entry('→', "->"),
          Map.entry('›', ">"),
          Map.entry('−', "-"),
          Map.entry('–', "-"),
          Map.entry('—', "--"),
          Map.entry('‘', "'"),
          Map.entry('’', "'"),
          Map.entry('“', "\""),
          Map.entry('”', "\""));

  private Printable() {}

  /** Keeps tabs and line ends, which become line feeds. */
  public static String text(String text) {
    return escape(text.replace("\r\n", "\n"), "\n\t");
  }

  /** For a name or a cell: the result is a single line. */
  public static String line(String text) {
    return escape(text, "");
  }

  /** For a console that is not UTF-8: symbols are spelt out, and other letters escaped. */
  public static String ascii(String text) {
    StringBuilder result = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < 0x80) {
        result.append(c);
      } else {
        result.append(ASCII_FORMS.getOrDefault(c, escaped(c)));
      }
    }
    return result.toString();
  }

  /** At most {@code length} chars, ending in an ellipsis when some were dropped. */
  public static String cut(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    int end = Math.max(0, length - 1);
    boolean splitsPair = end > 0 && Character.isHighSurrogate(text.charAt(end - 1));
    return text.substring(0, splitsPair ? end - 1 : end) + "…";
  }

  private static String escape(String text, String kept) {
    StringBuilder result = new StringBuilder();
    // Whole pages pass through here, and an array is much quicker to scan than a string.
    char[] chars = text.toCharArray();
    int copied = 0;
    for (int i = 0; i < chars.length; ) {
      if (chars[i] >= ' ' && chars[i] < 0x7F) {
        i++;
        continue;
      }
      int c = text.codePointAt(i);
      if (isUnprintable(c) && kept.indexOf(c) < 0) {
        result.append(text, copied, i).append(escaped((char) c));
        copied = i + 1;
      }
      i += Character.charCount(c);
    }
    return copied == 0 ? text : result.append(text, copied, text.length()).toString();
  }

  private static boolean isUnprintable(int c) {
    if (c < 0xA0) {
      return c < ' ' || c >= 0x7F;
    }
    boolean separatesOrReorders = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    boolean loneSurrogate = c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
    return separatesOrReorders || loneSurrogate || c == 0xFEFF || c == 0xFFFE || c == 0xFFFF;
  }

  private static String escaped(char c) {
    return switch (c) {
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      default -> "\\u" + Integer.toHexString(0x10000 | c).substring(1).toUpperCase(Locale.ROOT);
    };
  }
}
