import java.util.Arrays;
import java.util.stream.IntStream;

public class Karatsuba {
  public static int[] multiply(int[] x, int[] y) {
    int n = Math.max(x.length, y.length);
    long[] columns = convolve(widen(x, n), widen(y, n));
    for (int i = 1; i < columns.length; i++) columns[i] += columns[i - 1] / 10;
    return Arrays.stream(columns).mapToInt(c -> (int) (c % 10)).toArray();
  }

  static long[] widen(int[] digits, int n) {
    return Arrays.stream(Arrays.copyOf(digits, n)).asLongStream().toArray();
  }

  static long[] convolve(long[] p, long[] q) {
    int n = p.length;
    if (n <= 8) {
      return IntStream.range(0, 2 * n)
          .mapToLong(k -> IntStream.range(0, n).mapToLong(i -> p[i] * at(q, k - i)).sum())
          .toArray();
    }
    int h = (n + 1) / 2;
    long[] low = convolve(Arrays.stream(p).limit(h).toArray(), Arrays.stream(q).limit(h).toArray());
    long[] high = convolve(Arrays.stream(p).skip(h).toArray(), Arrays.stream(q).skip(h).toArray());
    long[] both = convolve(fold(p, h), fold(q, h));
    return IntStream.range(0, 2 * n)
        .mapToLong(k -> at(low, k) + at(both, k - h) - at(low, k - h) - at(high, k - h) + at(high, k - 2 * h))
        .toArray();
  }

  static long[] fold(long[] p, int h) {
    return IntStream.range(0, h).mapToLong(i -> p[i] + at(p, i + h)).toArray();
  }

  static long at(long[] p, int i) {
    return i >= 0 && i < p.length ? p[i] : 0;
  }
}
