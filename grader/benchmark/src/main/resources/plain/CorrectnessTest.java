import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What a course without Tally would run: answers alone, on small inputs. */
class CorrectnessTest {
  private final Random random = new Random(1);

  @Test
  void mergeSort() {
    for (int n = 0; n < 150; n++) {
      Integer[] items = random.ints(n, 0, 1000).boxed().toArray(Integer[]::new);
      Integer[] expected = items.clone();
      Comparator<Integer> byTens = Comparator.comparing(x -> x / 10);
      Arrays.sort(expected, byTens);
      MergeSort.sort(items, byTens);
      assertArrayEquals(expected, items);
    }
  }

  @Test
  void karatsuba() {
    for (int n = 1; n < 100; n++) {
      int[] x = digits(n);
      int[] y = digits(1 + random.nextInt(n));
      assertEquals(value(x).multiply(value(y)), value(Karatsuba.multiply(x, y)));
    }
  }

  @Test
  void closestPair() {
    for (int n = 0; n < 150; n++) {
      Point[] points = new Point[n];
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < n; i++) {
        points[i] = new Point(random.nextDouble(), random.nextDouble());
        for (int j = 0; j < i; j++) {
          least = Math.min(least, points[i].distanceTo(points[j]));
        }
      }
      assertEquals(least, ClosestPair.distance(points), 1e-12);
    }
  }

  @Test
  void power() {
    for (int n = 0; n < 300; n++) {
      BigInteger three = BigInteger.valueOf(3);
      assertEquals(three.pow(n), Power.power(three, n, BigInteger.ONE, BigInteger::multiply));
    }
  }

  private int[] digits(int n) {
    int[] digits = random.ints(n, 0, 10).toArray();
    digits[n - 1] = 1 + random.nextInt(9);
    return digits;
  }

  private static BigInteger value(int[] digits) {
    BigInteger value = BigInteger.ZERO;
    for (int i = digits.length - 1; i >= 0; i--) {
      value = value.multiply(BigInteger.TEN).add(BigInteger.valueOf(digits[i]));
    }
    return value;
  }
}
