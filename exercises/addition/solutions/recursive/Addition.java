public class Addition {
  public static int[] add(int[] x, int[] y) {
    return addFrom(x, y, 0, 0, new int[Math.max(x.length, y.length) + 1]);
  }

  public static int[] subtract(int[] x, int[] y) {
    return subtractFrom(x, y, 0, 0, new int[x.length]);
  }

  static int[] addFrom(int[] x, int[] y, int i, int carry, int[] out) {
    if (i == out.length) return out;
    int sum = digit(x, i) + digit(y, i) + carry;
    out[i] = sum % 10;
    return addFrom(x, y, i + 1, sum / 10, out);
  }

  static int[] subtractFrom(int[] x, int[] y, int i, int borrow, int[] out) {
    if (i == out.length) return out;
    int difference = 10 + x[i] - digit(y, i) - borrow;
    out[i] = difference % 10;
    return subtractFrom(x, y, i + 1, 1 - difference / 10, out);
  }

  static int digit(int[] x, int i) {
    return i < x.length ? x[i] : 0;
  }
}
