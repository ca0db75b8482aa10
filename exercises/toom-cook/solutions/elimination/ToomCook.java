import java.math.BigInteger;

public class ToomCook {
  public static BigInteger multiply(BigInteger x, BigInteger y, int k) {
    int n = Math.max(x.bitLength(), y.bitLength());
    if (n <= 128) return x.multiply(y);
    int h = n / k + 1, m = 2 * k - 1;
    BigInteger[] xs = pieces(x, h, k), ys = pieces(y, h, k);

    // One equation for each point: the powers of the point, then the product's value there.
    BigInteger[][] rows = new BigInteger[m][m + 1];
    for (int i = 0; i < m; i++) {
      for (int j = 0; j < m; j++) rows[i][j] = BigInteger.valueOf((long) Math.pow(i - k + 1, j));
      rows[i][m] = multiply(dot(xs, rows[i]), dot(ys, rows[i]), k);
    }
    for (int c = 0; c < m; c++) {
      for (int j = m; j >= c; j--) rows[c][j] = rows[c][j].divide(rows[c][c]);
      for (int i = 0; i < m; i++) {
        if (i == c) continue;
        for (int j = m; j >= c; j--) rows[i][j] = rows[i][j].subtract(rows[c][j].multiply(rows[i][c]));
      }
    }
    BigInteger product = BigInteger.ZERO;
    for (int i = 0; i < m; i++) product = product.add(rows[i][m].shiftLeft(i * h));
    return product;
  }

  private static BigInteger[] pieces(BigInteger x, int h, int k) {
    BigInteger[] pieces = new BigInteger[k];
    for (int i = 0; i < k - 1; i++) {
      BigInteger rest = x.shiftRight(h);
      pieces[i] = x.subtract(rest.shiftLeft(h));
      x = rest;
    }
    pieces[k - 1] = x;
    return pieces;
  }

  private static BigInteger dot(BigInteger[] pieces, BigInteger[] powers) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < pieces.length; i++) sum = sum.add(pieces[i].multiply(powers[i]));
    return sum;
  }
}
