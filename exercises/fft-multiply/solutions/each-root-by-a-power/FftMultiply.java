/** A transform modulo a prime that raises the root to a power anew for every butterfly. */
public class FftMultiply {
  static final long P = 998244353;

  public static int[] multiply(int[] x, int[] y) {
    int n = 1;
    while (n < x.length + y.length) n *= 2;
    long[] a = new long[n], b = new long[n];
    for (int i = 0; i < x.length; i++) a[i] = x[i];
    for (int i = 0; i < y.length; i++) b[i] = y[i];
    long root = power(3, (P - 1) / n), inverse = power(n, P - 2);
    a = transform(a, root);
    b = transform(b, root);
    for (int i = 0; i < n; i++) a[i] = a[i] * b[i] % P;
    a = transform(a, power(root, P - 2));
    int[] digits = new int[n];
    long carry = 0;
    for (int i = 0; i < n; i++, carry /= 10) {
      carry += a[i] * inverse % P;
      digits[i] = (int) (carry % 10);
    }
    return digits;
  }

  static long[] transform(long[] a, long root) {
    int half = a.length / 2;
    if (half == 0) return a;
    long[] even = new long[half], odd = new long[half];
    for (int i = 0; i < half; i++) {
      even[i] = a[2 * i];
      odd[i] = a[2 * i + 1];
    }
    even = transform(even, root * root % P);
    odd = transform(odd, root * root % P);
    for (int k = 0; k < half; k++) {
      long turned = odd[k] * power(root, k) % P;
      a[k] = (even[k] + turned) % P;
      a[k + half] = (even[k] + P - turned) % P;
    }
    return a;
  }

  static long power(long base, long exponent) {
    long result = 1;
    for (; exponent > 0; exponent /= 2, base = base * base % P) {
      if (exponent % 2 == 1) result = result * base % P;
    }
    return result;
  }
}
