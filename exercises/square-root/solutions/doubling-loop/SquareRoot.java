import java.math.BigInteger;

public class SquareRoot {
  public static BigInteger floor(BigInteger a) {
    if (a.signum() == 0) return a;
    int pairs = (a.bitLength() + 1) / 2;
    java.util.Deque<Integer> precisions = new java.util.ArrayDeque<>();
    for (int p = pairs; p > 1; p = (p + 1) / 2) precisions.push(p);

    BigInteger root = BigInteger.ONE; // of the top `known` pairs of bits
    int known = 1;
    for (int p : precisions) {
      BigInteger top = a.shiftRight(2 * (pairs - p));
      root = root.add(BigInteger.ONE).shiftLeft(p - known);
      while (true) {
        BigInteger next = root.add(top.divide(root)).shiftRight(1);
        if (next.compareTo(root) >= 0) break;
        root = next;
      }
      known = p;
    }
    return root;
  }
}
