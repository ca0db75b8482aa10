package tally.worker.runtime.prices;

import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tally.worker.runtime.meter.Meter;

/** Charges for each character that a match looks at, so that backtracking meets the budget. */
public final class Regexes {
  private static final String CALL = "regular expression";
  private static final int STEPS_PER_LOOK = 2;
  private static final int STEPS_TO_COMPILE = 10;

  private Regexes() {}

  public static @Nullable Object watched(@Nullable CharSequence text) {
    return text == null ? null : new Watched(text);
  }

  /**
   * Compiling a pattern. For a literal start the JDK makes Boyer and Moore's table, by trying it
   * against each shift of itself: quadratic for {@code aaaa}.
   */
  public static double compiling(@Nullable String regex) {
    String literal = regex == null ? "" : literalStart(regex);
    double steps = STEPS_TO_COMPILE * Sizes.size(regex);
    double stepsLeft = Meter.stepsLeft();
    for (int shift = 1; shift < literal.length() && steps <= stepsLeft; shift++) {
      int at = literal.length() - 1;
      while (at >= shift && literal.charAt(at) == literal.charAt(at - shift)) {
        at--;
      }
      steps += literal.length() - 1 - at;
    }
    return steps;
  }

  private static String literalStart(String regex) {
    if (regex.startsWith("\\Q")) {
      int end = regex.indexOf("\\E");
      return regex.substring(2, end < 2 ? regex.length() : end);
    }
    int end = 0;
    while (end < regex.length() && "\\^$.|?*+()[{".indexOf(regex.charAt(end)) < 0) {
      end++;
    }
    return regex.substring(0, end);
  }

  public static Matcher matcher(String text, String regex) {
    return Pattern.compile(regex).matcher(new Watched(text));
  }

  public static boolean matchesWhole(Matcher matcher) {
    return matcher.matches();
  }

  public static String replaceFirst(Matcher matcher, String replacement) {
    return matcher.replaceFirst(replacement);
  }

  /** Match by match, since the result can be far longer than the text. */
  public static String replaceAll(Matcher matcher, String replacement) {
    matcher.reset();
    StringBuilder result = new StringBuilder();
    while (matcher.find()) {
      int before = result.length();
      matcher.appendReplacement(result, replacement);
      Charges.pay(Sizes.fresh(result.length() - before), CALL);
    }
    return matcher.appendTail(result).toString();
  }

  public static String[] split(String text, String regex, int limit) {
    return Pattern.compile(regex).split(new Watched(text), limit);
  }

  public static Predicate<String> finding(Pattern pattern) {
    return text -> pattern.matcher(new Watched(text)).find();
  }

  public static Predicate<String> matching(Pattern pattern) {
    return text -> pattern.matcher(new Watched(text)).matches();
  }

  /** Text that charges for being read. */
  static final class Watched implements CharSequence {
    private final CharSequence text;

    Watched(CharSequence text) {
      this.text = text;
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public char charAt(int index) {
      Charges.pay(STEPS_PER_LOOK, CALL);
      return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int from, int to) {
      Charges.pay(Sizes.fresh(Sizes.within(to - from, text)), CALL);
      return text.subSequence(from, to);
    }

    @Override
    public String toString() {
      return text.toString();
    }
  }

  /** By reflection, since JDK 17 lacks the method. */
  public static Object splitKeeping(String text, String regex, int limit) throws Throwable {
    try {
      return Pattern.class
          .getMethod("splitWithDelimiters", CharSequence.class, int.class)
          .invoke(Pattern.compile(regex), new Watched(text), limit);
    } catch (InvocationTargetException e) {
      throw Objects.requireNonNullElse(e.getCause(), e);
    }
  }
}
