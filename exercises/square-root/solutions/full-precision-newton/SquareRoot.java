import java.math.BigInteger;

public class SquareRoot {
    public static BigInteger floor(BigInteger a) {
        if (a.signum() == 0) return a;
        BigInteger root = BigInteger.ONE.shiftLeft((a.bitLength() + 1) / 2);
        while (true) {
            BigInteger next = root.add(a.divide(root)).shiftRight(1);
            if (next.compareTo(root) >= 0) return root;
            root = next;
        }
    }
}
