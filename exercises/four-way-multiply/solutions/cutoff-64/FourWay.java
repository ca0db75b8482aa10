import java.util.Arrays;

public class FourWay {
  public static int[] multiply(int[] x, int[] y) {
    int[] product = columns(x, y);
    for (int i = 1; i < product.length; i++) {
      product[i] += product[i - 1] / 10;
      product[i - 1] %= 10;
    }
    return product;
  }

  private static int[] columns(int[] x, int[] y) {
    int[] sums = new int[x.length + y.length];
    if (x.length <= 64 || y.length <= 64) {
      for (int i = 0; i < x.length; i++) {
        for (int j = 0; j < y.length; j++) sums[i + j] += x[i] * y[j];
      }
      return sums;
    }
    int[][] xs = halves(x), ys = halves(y);
    for (int i = 0; i < 2; i++) {
      for (int j = 0; j < 2; j++) {
        int[] part = columns(xs[i], ys[j]);
        int offset = i * xs[0].length + j * ys[0].length;
        for (int k = 0; k < part.length; k++) sums[offset + k] += part[k];
      }
    }
    return sums;
  }

  private static int[][] halves(int[] x) {
    return new int[][] {Arrays.copyOf(x, x.length / 2), Arrays.copyOfRange(x, x.length / 2, x.length)};
  }
}
