package tally.engine.text;

import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * Makes any text safe to show. What would move a cursor, reorder a line or break an encoder is
 * written as its Java escape.
 */
public final class Printable {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹ⁿ";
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
          Map.entry('φ', "phi"),
          Map.entry('α', "alpha"),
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
    return encodable(text, c -> false);
  }

  /** Like {@link #ascii}, but keeps the characters that the console can show. */
  public static String encodable(String text, IntPredicate shown) {
    StringBuilder result = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < 0x80 || shown.test(c)) {
        result.append(c);
      } else if (SUPERSCRIPTS.indexOf(c) >= 0) {
        boolean continues = i > 0 && SUPERSCRIPTS.indexOf(text.charAt(i - 1)) >= 0;
        result.append(continues ? "" : "^").append("0123456789n".charAt(SUPERSCRIPTS.indexOf(c)));
      } else {
        String form = ASCII_FORMS.getOrDefault(c, escaped(c));
        // A word must not run into its neighbours, as in "nceil(lg n)".
        boolean word = ASCII_FORMS.containsKey(c) && form.matches("[A-Za-z]{2}.*");
        boolean after = word && i > 0 && endsOperand(text.charAt(i - 1));
        boolean before =
            word
                && form.matches(".*[a-z]")
                && i + 1 < text.length()
                && Character.isLetterOrDigit(text.charAt(i + 1));
        result.append(after ? " " : "").append(form).append(before ? " " : "");
      }
    }
    return result.toString();
  }

  private static boolean endsOperand(char c) {
    return Character.isLetterOrDigit(c) || (SUPERSCRIPTS + ")⌉⌋").indexOf(c) >= 0;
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
