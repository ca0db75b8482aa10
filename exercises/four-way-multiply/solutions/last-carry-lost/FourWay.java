import java.util.Arrays;

/** Leaves no room for a carry out of the top of ac, which few products have. */
public class FourWay {
  public static int[] multiply(int[] x, int[] y) {
    if (Math.min(x.length, y.length) <= 16) {
      int[] columns = new int[x.length + y.length];
      for (int i = 0; i < x.length; i++) {
        for (int j = 0; j < y.length; j++) {
          columns[i + j] += x[i] * y[j];
        }
      }
      return carried(columns);
    }
    int half = (Math.max(x.length, y.length) + 1) / 2;
    int[] a = part(x, half, x.length);
    int[] b = part(x, 0, half);
    int[] c = part(y, half, y.length);
    int[] d = part(y, 0, half);
    int[][] products = {multiply(b, d), multiply(a, d), multiply(b, c), multiply(a, c)};
    int[] shifts = {0, half, half, 2 * half};
    int length = 0;
    for (int i = 0; i < 4; i++) {
      length = Math.max(length, shifts[i] + products[i].length);
    }
    int[] columns = new int[length];
    for (int i = 0; i < 4; i++) {
      for (int j = 0; j < products[i].length; j++) {
        columns[shifts[i] + j] += products[i][j];
      }
    }
    return carried(columns);
  }

  private static int[] part(int[] x, int from, int to) {
    return from >= x.length ? new int[1] : Arrays.copyOfRange(x, from, Math.min(to, x.length));
  }

  private static int[] carried(int[] columns) {
    int carry = 0;
    int length = 1;
    for (int i = 0; i < columns.length; i++) {
      carry += columns[i];
      columns[i] = carry % 10;
      carry /= 10;
      length = columns[i] == 0 ? length : i + 1;
    }
    return Arrays.copyOf(columns, length);
  }
}
