public class FftMultiply {
  record Complex(double re, double im) {
    Complex plus(Complex o) { return new Complex(re + o.re, im + o.im); }
    Complex minus(Complex o) { return new Complex(re - o.re, im - o.im); }
    Complex times(Complex o) { return new Complex(re * o.re - im * o.im, re * o.im + im * o.re); }
  }

  public static int[] multiply(int[] x, int[] y) {
    int n = 1;
    while (n < x.length + y.length) n *= 2;
    Complex[] a = transform(coefficients(x, n), 1);
    Complex[] b = transform(coefficients(y, n), 1);
    for (int i = 0; i < n; i++) a[i] = a[i].times(b[i]);
    Complex[] c = transform(a, -1);
    int[] digits = new int[n];
    long carry = 0;
    for (int i = 0; i < n; i++) {
      carry += Math.round(c[i].re / n);
      digits[i] = (int) (carry % 10);
      carry /= 10;
    }
    return digits;
  }

  static Complex[] coefficients(int[] x, int n) {
    Complex[] a = new Complex[n];
    for (int i = 0; i < n; i++) a[i] = new Complex(i < x.length ? x[i] : 0, 0);
    return a;
  }

  static Complex root(int k, int n) {
    return new Complex(Math.cos(2 * Math.PI * k / n), Math.sin(2 * Math.PI * k / n));
  }

  static Complex[] transform(Complex[] a, int sign) {
    int n = a.length;
    Complex[] out = new Complex[n];
    if (n == 1) return a;
    Complex[] even = new Complex[n / 2], odd = new Complex[n / 2];
    for (int i = 0; i < n / 2; i++) {
      even[i] = a[2 * i];
      odd[i] = a[2 * i + 1];
    }
    even = transform(even, sign);
    odd = transform(odd, sign);
    for (int k = 0; k < n / 2; k++) {
      Complex t = root(sign * k, n).times(odd[k]);
      out[k] = even[k].plus(t);
      out[k + n / 2] = even[k].minus(t);
    }
    return out;
  }
}
