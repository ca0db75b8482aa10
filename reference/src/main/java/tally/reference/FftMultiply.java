package tally.reference;

/**
 * Multiplies by the fast Fourier transform: evaluate both digit polynomials at the roots of unity,
 * multiply the values, and transform back. The roots are those modulo a prime, so nothing is
 * rounded.
 *
 * <p>A transform takes T(n) = 2 T(n/2) + Θ(n) = Θ(n log n) word operations. The product may have up
 * to 2^23 digits, and within that limit no column sum reaches the prime.
 */
public final class FftMultiply {
  private static final int MOST_DIGITS = 1 << 23;
  private static final long PRIME = 119L * MOST_DIGITS + 1;
  private static final long GENERATOR = 3;

  private FftMultiply() {}

  public static int[] multiply(int[] x, int[] y) {
    if (x.length + y.length > MOST_DIGITS) {
      throw new IllegalArgumentException("The product may have at most 2^23 digits");
    }
    int size = 2 * Integer.highestOneBit(x.length + y.length - 1);
    long root = power(GENERATOR, (PRIME - 1) / size);
    long[] p = transform(padded(x, size), root);
    long[] q = transform(padded(y, size), root);
    // The inverse is the transform at the inverse root, divided by the size.
    long scale = inverse(size);
    for (int i = 0; i < size; i++) {
      p[i] = p[i] * q[i] % PRIME * scale % PRIME;
    }
    return Digits.carried(transform(p, inverse(root)));
  }

  /** The polynomial's values at the powers of root, whose order is the number of coefficients. */
  private static long[] transform(long[] coefficients, long root) {
    long[] values = new long[coefficients.length];
    transform(coefficients, 0, 1, root, values, 0, values.length);
    return values;
  }

  /** Transforms the n coefficients that lie stride apart from first on, into values[at, at + n). */
  private static void transform(
      long[] coefficients, int first, int stride, long root, long[] values, int at, int n) {
    if (n == 1) {
      values[at] = coefficients[first];
      return;
    }
    int half = n / 2;
    long square = root * root % PRIME;
    transform(coefficients, first, 2 * stride, square, values, at, half);
    transform(coefficients, first + stride, 2 * stride, square, values, at + half, half);
    // p(±t) = even(t²) ± t odd(t²)
    long t = 1;
    for (int i = at; i < at + half; i++) {
      long even = values[i];
      long odd = t * values[i + half] % PRIME;
      values[i] = (even + odd) % PRIME;
      values[i + half] = (even - odd + PRIME) % PRIME;
      t = t * root % PRIME;
    }
  }

  private static long[] padded(int[] digits, int size) {
    long[] coefficients = new long[size];
    for (int i = 0; i < digits.length; i++) {
      coefficients[i] = digits[i];
    }
    return coefficients;
  }

  /** By Fermat's little theorem. */
  private static long inverse(long a) {
    return power(a, PRIME - 2);
  }

  private static long power(long a, long n) {
    if (n == 0) {
      return 1;
    }
    long even = power(a * a % PRIME, n / 2);
    return n % 2 == 0 ? even : even * a % PRIME;
  }
}
