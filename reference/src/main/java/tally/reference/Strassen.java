package tally.reference;

import java.util.Arrays;
import java.util.function.BinaryOperator;

/**
 * Multiplies square matrices with seven products of half the size, where the definition has eight.
 *
 * <p>T(n) = 7T(n/2) + Θ(n²), which is Θ(n^2.81). An odd size gains a row and a column of zeros. The
 * eighteen sums outweigh the saved product on small blocks, so those use the definition.
 */
public final class Strassen {
  static final int CUTOFF = 16;

  private Strassen() {}

  /** The product of two n × n matrices. */
  public static long[][] multiply(long[][] x, long[][] y) {
    return product(x, y, Strassen::byDefinition);
  }

  /** Multiplies [a b; c d] by [e f; g h], and leaves blocks within the cutoff to {@code small}. */
  static long[][] product(long[][] x, long[][] y, BinaryOperator<long[][]> small) {
    if (x.length <= CUTOFF) {
      return small.apply(x, y);
    }
    long[][] a = quarter(x, 0, 0);
    long[][] b = quarter(x, 0, 1);
    long[][] c = quarter(x, 1, 0);
    long[][] d = quarter(x, 1, 1);
    long[][] e = quarter(y, 0, 0);
    long[][] f = quarter(y, 0, 1);
    long[][] g = quarter(y, 1, 0);
    long[][] h = quarter(y, 1, 1);

    long[][] p1 = product(a, minus(f, h), small);
    long[][] p2 = product(plus(a, b), h, small);
    long[][] p3 = product(plus(c, d), e, small);
    long[][] p4 = product(d, minus(g, e), small);
    long[][] p5 = product(plus(a, d), plus(e, h), small);
    long[][] p6 = product(minus(b, d), plus(g, h), small);
    long[][] p7 = product(minus(a, c), plus(e, f), small);

    long[][] result = new long[x.length][x.length];
    place(plus(minus(plus(p5, p4), p2), p6), result, 0, 0);
    place(plus(p1, p2), result, 0, 1);
    place(plus(p3, p4), result, 1, 0);
    place(minus(minus(plus(p1, p5), p3), p7), result, 1, 1);
    return result;
  }

  private static long[][] byDefinition(long[][] x, long[][] y) {
    int n = x.length;
    long[][] result = new long[n][n];
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < n; k++) {
        for (int j = 0; j < n; j++) {
          result[i][j] += x[i][k] * y[k][j];
        }
      }
    }
    return result;
  }

  /** A copy of one of the four blocks, with zeros where it reaches past the matrix. */
  private static long[][] quarter(long[][] matrix, int row, int column) {
    int half = (matrix.length + 1) / 2;
    long[][] block = new long[half][];
    for (int i = 0; i < half; i++) {
      block[i] =
          row * half + i < matrix.length
              ? Arrays.copyOfRange(matrix[row * half + i], column * half, (column + 1) * half)
              : new long[half];
    }
    return block;
  }

  /** Writes one of the four blocks, without the part that reaches past the matrix. */
  private static void place(long[][] block, long[][] matrix, int row, int column) {
    int half = block.length;
    int width = Math.min(half, matrix.length - column * half);
    for (int i = 0; i < half && row * half + i < matrix.length; i++) {
      System.arraycopy(block[i], 0, matrix[row * half + i], column * half, width);
    }
  }

  private static long[][] plus(long[][] x, long[][] y) {
    return combine(x, y, true);
  }

  private static long[][] minus(long[][] x, long[][] y) {
    return combine(x, y, false);
  }

  private static long[][] combine(long[][] x, long[][] y, boolean adding) {
    int n = x.length;
    long[][] result = new long[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        result[i][j] = adding ? x[i][j] + y[i][j] : x[i][j] - y[i][j];
      }
    }
    return result;
  }
}
