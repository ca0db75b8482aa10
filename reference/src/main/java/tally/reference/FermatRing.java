package tally.reference;

import java.math.BigInteger;

/**
 * The integers modulo 2^bits + 1, each held as a number from 0 to 2^bits. Here 2^bits = -1, so 2 is
 * a root of unity of order 2 bits, and multiplying by a power of it is a shift: Θ(bits) steps.
 */
final class FermatRing {
  private final int bits;
  private final BigInteger modulus;

  FermatRing(int bits) {
    this.bits = bits;
    this.modulus = BigInteger.ONE.shiftLeft(bits).add(BigInteger.ONE);
  }

  int bits() {
    return bits;
  }

  /** x modulo 2^bits + 1, for any x: its pieces count alternately plus and minus. */
  BigInteger reduce(BigInteger x) {
    BigInteger rest = x;
    while (rest.bitLength() > bits + 1) {
      rest = Bits.low(rest, bits).subtract(rest.shiftRight(bits));
    }
    while (rest.signum() < 0) {
      rest = rest.add(modulus);
    }
    return rest.compareTo(modulus) < 0 ? rest : rest.subtract(modulus);
  }

  /** The number nearest to zero that equals x in this ring. */
  BigInteger signed(BigInteger x) {
    return x.bitLength() < bits ? x : x.subtract(modulus);
  }

  /** x 2^exponent. A negative exponent divides. */
  BigInteger shift(BigInteger x, int exponent) {
    int turn = Math.floorMod(exponent, 2 * bits);
    return reduce(turn < bits ? x.shiftLeft(turn) : x.shiftLeft(turn - bits).negate());
  }

  /** The polynomial's values at the powers of 2^root, whose order is the number of coefficients. */
  BigInteger[] transform(BigInteger[] coefficients, int root) {
    return transform(coefficients, 0, 1, root);
  }

  private BigInteger[] transform(BigInteger[] coefficients, int first, int stride, int root) {
    if (stride == coefficients.length) {
      return new BigInteger[] {coefficients[first]};
    }
    BigInteger[] even = transform(coefficients, first, 2 * stride, 2 * root);
    BigInteger[] odd = transform(coefficients, first + stride, 2 * stride, 2 * root);
    BigInteger[] values = new BigInteger[2 * even.length];
    for (int i = 0; i < even.length; i++) {
      BigInteger turned = shift(odd[i], i * root);
      values[i] = reduce(even[i].add(turned));
      values[i + even.length] = reduce(even[i].subtract(turned));
    }
    return values;
  }
}
