package tally.worker.runtime.prices;

import static tally.worker.runtime.prices.Sizes.size;

import org.jspecify.annotations.Nullable;
import tally.worker.runtime.meter.Meter;

/** What searching and comparing text costs: a step for each character that the JDK looks at. */
public final class TextSearches {
  private TextSearches() {}

  /** A forward search for one character or bit from an index, which gave this result. */
  public static double scanned(double found, double from, @Nullable Object text) {
    return Sizes.within((found < 0 ? size(text) : found) - Math.max(0, from), text);
  }

  /** The same backwards. */
  public static double scannedBack(double found, double from, @Nullable Object text) {
    return Sizes.within(Math.min(from, size(text)) - found, text);
  }

  /** The JDK tries each start in turn, so near misses cost the product of the two lengths. */
  public static double seeking(
      @Nullable CharSequence text, @Nullable CharSequence word, double from, double to) {
    int length = (int) size(word);
    if (text == null || word == null || length == 0) {
      return 0;
    }
    double stepsLeft = Meter.stepsLeft();
    int last = (int) Sizes.within(to, text) - length;
    long steps = 0;
    for (int at = (int) Math.max(0, from); at <= last && steps <= stepsLeft; at++) {
      int same = run(text, at, word, 0, length);
      if (same == length) {
        return (double) steps + length;
      }
      steps += same + 1;
    }
    return (double) steps;
  }

  /** The same from the back, where each try begins with the word's last character. */
  public static double seekingBack(
      @Nullable CharSequence text, @Nullable String word, double from) {
    if (text == null || word == null || word.isEmpty()) {
      return 0;
    }
    double stepsLeft = Meter.stepsLeft();
    long steps = 0;
    int at = (int) Math.min(from, size(text) - word.length());
    for (; at >= 0 && steps <= stepsLeft; at--) {
      int unmatched = word.length();
      while (unmatched > 0 && text.charAt(at + unmatched - 1) == word.charAt(unmatched - 1)) {
        unmatched--;
      }
      steps += word.length() - unmatched + 1;
      if (unmatched == 0) {
        break;
      }
    }
    return (double) steps;
  }

  /** Finding every place of a word, and making the text in which each is replaced. */
  public static double replacing(
      @Nullable String text, @Nullable CharSequence target, @Nullable Object replacement) {
    int length = (int) size(target);
    if (text == null || target == null || length == 0) {
      return Sizes.fresh(size(text) + (size(text) + 1) * size(replacement));
    }
    double stepsLeft = Meter.stepsLeft();
    long compared = 0;
    double hits = 0;
    int at = 0;
    while (at <= text.length() - length && compared <= stepsLeft) {
      int same = run(text, at, target, 0, length);
      compared += same + 1;
      hits += same == length ? 1 : 0;
      at += same == length ? length : 1;
    }
    return (double) compared
        + (hits == 0 ? 0 : Sizes.fresh(text.length() + hits * (size(replacement) - length)));
  }

  /** Two regions, as far as their first difference. One that does not fit differs at once. */
  public static double agreeing(
      @Nullable CharSequence text, double at, @Nullable CharSequence other, int from, double n) {
    return text != null && other != null && fits(text, at, other, from, n)
        ? run(text, (int) at, other, from, (int) n)
        : 0;
  }

  /** The same, where capitals may count as small letters. */
  public static double agreeing(
      @Nullable String text, boolean anyCase, int at, @Nullable String other, int from, double n) {
    if (!anyCase || text == null || other == null || !fits(text, at, other, from, n)) {
      return agreeing(text, at, other, from, n);
    }
    int same = 0;
    while (same < n && folded(text.charAt(at + same)) == folded(other.charAt(from + same))) {
      same++;
    }
    return same;
  }

  /** The length of two texts that are equally long and not the same object; otherwise 0. */
  public static double sharedLength(@Nullable Object text, @Nullable Object other) {
    return text != other && size(text) == size(other) ? size(text) : 0;
  }

  /** The white space at the start. */
  public static double indentation(@Nullable String text) {
    int length = 0;
    while (text != null && length < text.length() && Character.isWhitespace(text.charAt(length))) {
      length++;
    }
    return length;
  }

  static double commonPrefix(@Nullable Object first, @Nullable Object second) {
    return first instanceof CharSequence left && second instanceof CharSequence right
        ? run(left, 0, right, 0, (int) Math.min(size(left), size(right)))
        : 0;
  }

  private static boolean fits(Object text, double at, Object other, int from, double n) {
    return at >= 0 && from >= 0 && at + n <= size(text) && from + n <= size(other);
  }

  private static int run(CharSequence text, int at, CharSequence other, int from, int most) {
    int same = 0;
    if (text instanceof String left && other instanceof String right) {
      // The same loop as below, where the first JIT tier can inline charAt.
      while (same < most && left.charAt(at + same) == right.charAt(from + same)) {
        same++;
      }
      return same;
    }
    while (same < most && text.charAt(at + same) == other.charAt(from + same)) {
      same++;
    }
    return same;
  }

  private static char folded(char letter) {
    return Character.toLowerCase(Character.toUpperCase(letter));
  }
}
