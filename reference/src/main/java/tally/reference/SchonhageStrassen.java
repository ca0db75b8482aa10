package tally.reference;

import java.math.BigInteger;

/**
 * Multiplies by Fourier transforms over the integers modulo 2^m + 1, where the roots of unity are
 * powers of two and so a transform needs only shifts and additions.
 *
 * <p>A product modulo 2^n + 1 becomes about √n products modulo 2^m + 1 with m near 2√n, which are
 * done in the same way. T(n) = √n T(2√n) + Θ(n log n) = O(n log n log log n).
 */
public final class SchonhageStrassen {
  private static final int CUTOFF_BITS = 1024;

  private SchonhageStrassen() {}

  public static BigInteger multiply(BigInteger x, BigInteger y) {
    // In a ring that is wider than the product, nothing wraps around.
    int bits = x.bitLength() + y.bitLength() + 1;
    FermatRing ring = new FermatRing(roundedUp(bits, pieceCount(bits)));
    BigInteger product = multiply(x.abs(), y.abs(), ring);
    return x.signum() == y.signum() ? product : product.negate();
  }

  private static BigInteger multiply(BigInteger x, BigInteger y, FermatRing ring) {
    if (Math.min(x.bitLength(), y.bitLength()) <= CUTOFF_BITS) {
      return ring.reduce(x.multiply(y));
    }
    int count = Math.min(pieceCount(ring.bits()), Integer.lowestOneBit(ring.bits()));
    int width = ring.bits() / count;
    int lgCount = Integer.numberOfTrailingZeros(count);
    // The inner ring must hold a signed sum of count products of pieces, and a root of -1.
    FermatRing inner = new FermatRing(roundedUp(2 * width + lgCount + 2, count));
    int root = inner.bits() / count; // (2^root)^count = -1

    BigInteger[] p = inner.transform(weighted(Bits.split(x, width, count), root, inner), 2 * root);
    BigInteger[] q = inner.transform(weighted(Bits.split(y, width, count), root, inner), 2 * root);
    BigInteger[] values = new BigInteger[count];
    for (int i = 0; i < count; i++) {
      values[i] = multiply(p[i], q[i], inner);
    }
    BigInteger[] pieces = weighted(inner.transform(values, -2 * root), -root, inner);
    for (int i = 0; i < count; i++) {
      pieces[i] = inner.signed(inner.shift(pieces[i], -lgCount));
    }
    return ring.reduce(Bits.join(pieces, width));
  }

  /**
   * Multiplies piece i by 2^(i root). With these weights, terms that wrap around in the convolution
   * change sign, just as they do modulo 2^n + 1. That saves padding, which would double the work at
   * every level of the recursion.
   */
  private static BigInteger[] weighted(BigInteger[] pieces, int root, FermatRing ring) {
    BigInteger[] weighted = new BigInteger[pieces.length];
    for (int i = 0; i < pieces.length; i++) {
      weighted[i] = ring.shift(pieces[i], i * root);
    }
    return weighted;
  }

  /** The largest power of two up to √bits. */
  private static int pieceCount(int bits) {
    return Integer.highestOneBit((int) Math.sqrt(bits));
  }

  private static int roundedUp(int bits, int multiple) {
    return (bits + multiple - 1) / multiple * multiple;
  }
}
