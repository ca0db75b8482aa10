package tally.worker.program;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tally.api.Source;
import tally.protocol.exercise.OutputRules;
import tally.protocol.util.Amounts;
import tally.protocol.util.Digest;

/**
 * Compares a program's output with the right one, token by token, and words the first difference.
 */
public record OutputComparison(OutputRules rules) {
  // Double.parseDouble alone would also take "1d" and "NaN".
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
  private static final int LONGEST_LINE = 70;

  /**
   * The first place where two outputs differ.
   *
   * @param endsEarly whether all that was printed is right
   * @param pastTheEnd whether all that was expected has been printed
   */
  public record Difference(String text, boolean endsEarly, boolean pastTheEnd) {}

  /**
   * A place in a text: the white space from {@code blank}, then a token from {@code start} to
   * {@code end}.
   */
  private static final class Cursor {
    final String text;
    int blank;
    int start;
    int end;

    Cursor(String text) {
      this.text = text;
    }

    /** Moves on, and says whether there was another token. */
    boolean next() {
      blank = end;
      start = end;
      while (start < text.length() && isBlank(text.charAt(start))) {
        start++;
      }
      end = start;
      while (end < text.length() && !isBlank(text.charAt(end))) {
        end++;
      }
      return end > start;
    }

    String token() {
      return text.substring(start, end);
    }

    String space() {
      return text.substring(blank, start);
    }

    String lineNumber(int at) {
      return Amounts.exact(1 + text.chars().limit(at).filter(c -> c == '\n').count());
    }

    /** The token's line in quotes, or as much of it as lies around the position. */
    String line(int at) {
      int first = text.lastIndexOf('\n', start - 1) + 1;
      int last = text.indexOf('\n', start) < 0 ? text.length() : text.indexOf('\n', start);
      int from = last - first <= LONGEST_LINE ? first : Math.max(first, at - LONGEST_LINE / 3);
      int to = Math.min(last, from + LONGEST_LINE);
      return (from > first ? "..." : "")
          + quoted(text.substring(from, to).stripTrailing())
          + (to < last ? "..." : "");
    }
  }

  static boolean isBlank(int character) {
    return character == ' ' || (character >= '\t' && character <= '\r');
  }

  /** Null when the output is right. */
  public @Nullable Difference difference(String output, String expected) {
    Cursor own = new Cursor(output);
    Cursor right = new Cursor(expected);
    while (true) {
      boolean printed = own.next();
      boolean wanted = right.next();
      if (wanted && !printed) {
        String end =
            own.blank == 0
                ? "It printed nothing"
                : "The output ends after line " + own.lineNumber(own.blank);
        return new Difference(
            end + "; expected " + right.line(right.start) + (own.blank == 0 ? " first." : " next."),
            true,
            false);
      } else if (printed && !wanted) {
        return new Difference(
            "Line %s is %s, but the output should have ended before %s."
                .formatted(own.lineNumber(own.start), own.line(own.start), quoted(own.token())),
            false,
            true);
      } else if (printed && !matches(own, right)) {
        // A buffer that was never flushed may end in the middle of a token.
        boolean cutShort = own.end == output.length() && right.token().startsWith(own.token());
        return new Difference(wrongToken(own, right), cutShort, false);
      } else if (rules.exactSpacing() && !own.space().equals(right.space())) {
        return new Difference(
            "The spacing %s on line %s is %s; expected %s."
                .formatted(
                    printed ? "before " + quoted(own.token()) : "at the end",
                    own.lineNumber(printed ? own.start : own.blank),
                    quoted(own.space()),
                    quoted(right.space())),
            false,
            !wanted);
      } else if (!printed) {
        return null;
      }
    }
  }

  /** Equal for outputs that are the same under rules with no tolerance. */
  public long digest(String output) {
    Digest digest = new Digest();
    Cursor cursor = new Cursor(output);
    StringBuilder plain = new StringBuilder();
    boolean more = true;
    while (more) {
      more = cursor.next();
      plain
          .append(rules.exactSpacing() ? cursor.space() : more ? " " : "")
          .append(output, cursor.start, cursor.end);
    }
    return Long.parseUnsignedLong(
        digest
            .add(rules.ignoreCase() ? lowerCase(plain.toString()) : plain.toString())
            .hex()
            .substring(0, 16),
        16);
  }

  private boolean matches(Cursor own, Cursor right) {
    int length = right.end - right.start;
    if (own.end - own.start == length
        && own.text.regionMatches(own.start, right.text, right.start, length)) {
      return true;
    }
    double wanted = rules.hasTolerance() ? numberIn(right.token()) : Double.NaN;
    if (Double.isNaN(wanted)) {
      return rules.ignoreCase() && lowerCase(own.token()).equals(lowerCase(right.token()));
    }
    double error = Math.abs(numberIn(own.token()) - wanted);
    return (rules.absoluteTolerance() != null && error <= rules.absoluteTolerance())
        || (rules.relativeTolerance() != null
            && error <= rules.relativeTolerance() * Math.abs(wanted));
  }

  private String wrongToken(Cursor own, Cursor right) {
    String token = own.token();
    String wanted = right.token();
    int same = Arrays.mismatch(token.toCharArray(), wanted.toCharArray());
    String line = own.line(own.start + same);
    String rightLine = right.line(right.start + same);
    String text =
        "Line " + own.lineNumber(own.start) + " is " + line + "; expected " + rightLine + ".";
    if (line.length() > token.length() + LONGEST_LINE / 4
        && token.length() + wanted.length() < LONGEST_LINE) {
      text += " The first difference is " + quoted(token) + " for " + quoted(wanted) + ".";
    }
    if (line.matches(".*[:?].*") && !rightLine.matches(".*[:?].*")) {
      return text + " Print only the answer, with no prompt or label.";
    } else if (token.equalsIgnoreCase(wanted)) {
      return text + " Capitals matter.";
    } else if (rules.hasTolerance() && !Double.isNaN(numberIn(wanted))) {
      return text + " A number may be off by " + tolerance() + ".";
    }
    return numberIn(token) == numberIn(wanted) && (token + wanted).contains(".")
        ? text + " Numbers must be written in just that form."
        : text;
  }

  private String tolerance() {
    List<String> parts = new ArrayList<>();
    if (rules.absoluteTolerance() != null) {
      parts.add(plain(rules.absoluteTolerance()));
    }
    if (rules.relativeTolerance() != null) {
      parts.add(plain(rules.relativeTolerance()) + " of its size");
    }
    return String.join(", or by ", parts);
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  /** NaN for a token that is no finite number. */
  private static double numberIn(String token) {
    double number = NUMBER.matcher(token).matches() ? Double.parseDouble(token) : Double.NaN;
    return Double.isFinite(number) ? number : Double.NaN;
  }

  /** ASCII only, as the judges of contests have it. */
  private static String lowerCase(String text) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] =
          letters[i] >= 'A' && letters[i] <= 'Z' ? (char) (letters[i] - 'A' + 'a') : letters[i];
    }
    return new String(letters);
  }

  /** As a Java literal, so that tabs and control characters can be seen. */
  private static String quoted(String text) {
    return text.length() > LONGEST_LINE
        ? Source.of(text.substring(0, LONGEST_LINE)) + "..."
        : Source.of(text);
  }
}
