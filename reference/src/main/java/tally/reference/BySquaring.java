package tally.reference;

import java.math.BigInteger;
import java.util.function.UnaryOperator;

/**
 * Multiplies with two squarings and Θ(n) other work, since 4xy = (x + y)² - (x - y)². So squaring
 * cannot be asymptotically faster than multiplying.
 */
public final class BySquaring {
  private BySquaring() {}

  public static BigInteger multiply(BigInteger x, BigInteger y, UnaryOperator<BigInteger> square) {
    return square.apply(x.add(y)).subtract(square.apply(x.subtract(y))).shiftRight(2);
  }
}
