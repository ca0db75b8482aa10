package tally.api.kinds;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Strings of n letters, and strings of n pairs of brackets. */
public final class Texts {
  private Texts() {}

  public static Kind<String> over(String alphabet) {
    int[] letters = alphabet.codePoints().toArray();
    if (letters.length == 0) {
      throw new IllegalArgumentException("An alphabet needs a letter");
    }
    int size = letters.length;
    return Kind.of((random, n) -> random.ints(n, 0, size).toArray())
        .and("a palindrome", (random, n) -> palindrome(random, n, size))
        .and("nearly a palindrome", (random, n) -> changed(palindrome(random, n, size), random))
        .and("a repeated word", (random, n) -> periodic(random, n, size))
        .and("nearly a repeated word", (random, n) -> changed(periodic(random, n, size), random))
        .and("ever longer runs", (random, n) -> each(n, i -> isSquare(i) ? 1 : 0))
        .and("a Fibonacci word", (random, n) -> fibonacci(n))
        .and("a Thue-Morse word", (random, n) -> each(n, i -> Integer.bitCount(i) % 2))
        .map(at -> new String(each(at.length, i -> letters[at[i] % size]), 0, at.length));
  }

  /** {@code pairs} holds each opening bracket and then its closing one, as in "()[]". */
  public static Kind<String> balanced(String pairs) {
    if (pairs.isEmpty() || pairs.length() % 2 != 0) {
      throw new IllegalArgumentException("Give brackets in pairs, such as \"()[]\": " + pairs);
    }
    return Kind.of((random, n) -> brackets(pairs, random, n, i -> !random.nextBoolean()))
        .and("nested", (random, n) -> brackets(pairs, random, n, i -> true))
        .and("side by side", (random, n) -> brackets(pairs, random, n, i -> false))
        .and("a comb", (random, n) -> brackets(pairs, random, n, i -> i % 3 != 2))
        .and(
            "deep, then wide",
            (random, n) -> brackets(pairs, random, n, i -> i < n / 2 || i % 2 == 0));
  }

  /** Balanced strings, and strings that are one slip away from it. */
  public static Kind<String> nearlyBalanced(String pairs) {
    Kind<String> kind = balanced(pairs);
    return kind.and(
            "one wrong bracket",
            (random, n) -> {
              StringBuilder text = new StringBuilder(kind.random().make(random, n));
              if (n > 0) {
                int at = random.nextInt(2 * n);
                int other = pairs.indexOf(text.charAt(at)) + 1 + random.nextInt(pairs.length() - 1);
                text.setCharAt(at, pairs.charAt(other % pairs.length()));
              }
              return text.toString();
            })
        .and(
            "two brackets swapped",
            (random, n) -> {
              StringBuilder text = new StringBuilder(kind.random().make(random, n));
              if (n > 0) {
                int at = random.nextInt(2 * n - 1);
                text.insert(at, text.charAt(at + 1)).deleteCharAt(at + 2);
              }
              return text.toString();
            })
        .and("one left open", (random, n) -> pairs.charAt(0) + kind.random().make(random, n))
        .and("one closed too many", (random, n) -> kind.random().make(random, n) + pairs.charAt(1))
        .and("never closed", (random, n) -> pairs.substring(0, 1).repeat(2 * n));
  }

  private static String brackets(String pairs, Random random, int n, IntPredicate opensAt) {
    int[] types = random.ints(n, 0, pairs.length() / 2).toArray();
    StringBuilder text = new StringBuilder();
    Deque<Character> open = new ArrayDeque<>();
    for (int i = 0, opened = 0; i < 2 * n; i++) {
      if ((opensAt.test(i) || open.isEmpty()) && opened < n) {
        text.append(pairs.charAt(2 * types[opened]));
        open.push(pairs.charAt(2 * types[opened++] + 1));
      } else {
        text.append(open.pop());
      }
    }
    return text.toString();
  }

  private static int[] each(int n, IntUnaryOperator letter) {
    return IntStream.range(0, n).map(letter).toArray();
  }

  private static boolean isSquare(int i) {
    return Math.sqrt(i) % 1 == 0;
  }

  private static int[] palindrome(Random random, int n, int size) {
    int[] half = random.ints((n + 1) / 2, 0, size).toArray();
    return each(n, i -> half[Math.min(i, n - 1 - i)]);
  }

  private static int[] periodic(Random random, int n, int size) {
    int[] word = each(3, i -> i == 2 ? 1 : random.nextInt(size));
    return each(n, i -> word[i % word.length]);
  }

  private static int[] changed(int[] letters, Random random) {
    if (letters.length > 0) {
      letters[random.nextInt(letters.length)]++;
    }
    return letters;
  }

  private static int[] fibonacci(int n) {
    double golden = (1 + Math.sqrt(5)) / 2;
    return each(n, i -> 2 + (int) ((i + 1) * golden) - (int) ((i + 2) * golden));
  }
}
