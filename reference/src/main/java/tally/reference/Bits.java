package tally.reference;

import java.math.BigInteger;

/** Cuts numbers into pieces of equal width and puts them together again, by shifts alone. */
final class Bits {
  private Bits() {}

  /** x mod 2^width, which is never negative. */
  static BigInteger low(BigInteger x, int width) {
    return x.subtract(x.shiftRight(width).shiftLeft(width));
  }

  /**
   * The pieces of x, least significant first. The last takes all that is left, and the sign.
   * Halving copies each bit lg count times, where peeling pieces off one end copies it count times.
   */
  static BigInteger[] split(BigInteger x, int width, int count) {
    BigInteger[] pieces = new BigInteger[count];
    split(x, width, pieces, 0, count);
    return pieces;
  }

  private static void split(BigInteger x, int width, BigInteger[] pieces, int from, int to) {
    if (to - from == 1) {
      pieces[from] = x;
      return;
    }
    int middle = (from + to) >>> 1;
    int cut = (middle - from) * width;
    split(low(x, cut), width, pieces, from, middle);
    split(x.shiftRight(cut), width, pieces, middle, to);
  }

  /** The sum of pieces[i] 2^(i width), for pieces of any size and sign. */
  static BigInteger join(BigInteger[] pieces, int width) {
    return join(pieces, width, 0, pieces.length);
  }

  private static BigInteger join(BigInteger[] pieces, int width, int from, int to) {
    if (to - from == 1) {
      return pieces[from];
    }
    int middle = (from + to) >>> 1;
    BigInteger high = join(pieces, width, middle, to).shiftLeft((middle - from) * width);
    return high.add(join(pieces, width, from, middle));
  }
}
