package tally.checks;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import tally.api.Source;

/** Numbers written as arrays of decimal digits, least significant first. */
public final class Numerals {
  private static final int MOST_SHOWN = 24;
  private static final int LONGEST_LITERAL = 80;
  private static final int MOST_RUNS = 8;

  private Numerals() {}

  public static int[] of(String decimal) {
    int[] digits = new int[decimal.length()];
    Arrays.setAll(digits, place -> decimal.charAt(digits.length - 1 - place) - '0');
    return digits;
  }

  public static int[] of(BigInteger value) {
    return of(value.toString());
  }

  public static BigInteger value(int[] digits) {
    return new BigInteger(decimal(digits));
  }

  /** A number of exactly n digits. */
  public static int[] random(Random random, int n) {
    int[] digits = random.ints(n, 0, 10).toArray();
    digits[n - 1] = 1 + random.nextInt(9);
    return digits;
  }

  /** A number of exactly n digits, most of them zero. */
  public static int[] sparse(Random random, int n) {
    int[] digits = random(random, n);
    for (int place = 0; place < n - 1; place++) {
      digits[place] = random.nextInt(5) == 0 ? digits[place] : 0;
    }
    return digits;
  }

  /** 10^n - 1. */
  public static int[] nines(int n) {
    return of("9".repeat(n));
  }

  /** 10^(n - 1), the least number of n digits. */
  public static int[] powerOfTen(int n) {
    return of("1" + "0".repeat(n - 1));
  }

  /** Whether these are the digits of a positive number, without leading zeros. */
  public static boolean isPositive(int[] digits) {
    return digits.length > 0
        && digits[digits.length - 1] != 0
        && Arrays.stream(digits).allMatch(digit -> digit >= 0 && digit <= 9);
  }

  /** A solution's result without its leading zeros, which are no fault. Null stays null. */
  public static int[] trimmed(int[] result) {
    if (result == null) {
      return null;
    }
    int length = result.length;
    while (length > 1 && result[length - 1] == 0) {
      length--;
    }
    return Arrays.copyOf(result, length);
  }

  /** The number as people write it, or its two ends when it is long. */
  public static String shown(int[] digits) {
    String text = decimal(digits);
    int n = text.length();
    return n <= MOST_SHOWN
        ? text
        : text.substring(0, 6) + "..." + text.substring(n - 6) + " (" + n + " digits)";
  }

  /**
   * The digits as an argument for {@link Source#call}. A literal would be cut short when long, so a
   * few runs of equal digits are written as such, and can still be pasted.
   */
  public static Object argument(int[] digits) {
    List<String> runs = runs(digits);
    return digits.length <= LONGEST_LITERAL || runs.size() > MOST_RUNS
        ? digits
        : Source.code("(" + String.join(" + ", runs) + ").chars().map(c -> c - '0').toArray()");
  }

  private static List<String> runs(int[] digits) {
    List<String> runs = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= digits.length; end++) {
      if (end == digits.length || digits[end] != digits[start]) {
        String digit = "\"" + digits[start] + "\"";
        runs.add(end - start == 1 ? digit : digit + ".repeat(" + (end - start) + ")");
        start = end;
      }
    }
    return runs;
  }

  private static String decimal(int[] digits) {
    StringBuilder text = new StringBuilder();
    for (int digit : digits) {
      text.append(digit);
    }
    return text.reverse().toString();
  }
}
