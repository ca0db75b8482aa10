package tally.checks;

import java.math.BigInteger;
import java.util.function.BinaryOperator;
import tally.api.Call;
import tally.api.Source;

/** Two numbers in digits; see {@link Numerals}. */
public record DigitPair(int[] x, int[] y) {
  public static DigitPair of(long x, long y) {
    return new DigitPair(Numerals.of(Long.toString(x)), Numerals.of(Long.toString(y)));
  }

  /** Calls a method that must return x × y. */
  public static Call<DigitPair, int[]> product(String method, BinaryOperator<int[]> solution) {
    return call(method, solution, "×", BigInteger::multiply);
  }

  /** Calls a method that must agree with {@code exact}. */
  public static Call<DigitPair, int[]> call(
      String method,
      BinaryOperator<int[]> solution,
      String sign,
      BinaryOperator<BigInteger> exact) {
    return Call.of((DigitPair p) -> Numerals.trimmed(solution.apply(p.x, p.y)))
        .oracle(p -> Numerals.of(exact.apply(Numerals.value(p.x), Numerals.value(p.y))))
        .shownAs(p -> p.shownIn(method) + " /* " + p.shown(sign) + " */");
  }

  public boolean isPositive() {
    return Numerals.isPositive(x) && Numerals.isPositive(y);
  }

  public DigitPair swapped() {
    return new DigitPair(y, x);
  }

  private String shownIn(String method) {
    return Source.call(method, Numerals.argument(x), Numerals.argument(y));
  }

  private String shown(String sign) {
    return Numerals.shown(x) + " " + sign + " " + Numerals.shown(y);
  }
}
