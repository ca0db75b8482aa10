import java.math.BigInteger;

public class SquareRoot {
    public static BigInteger floor(BigInteger a) {
        BigInteger root = BigInteger.ZERO, rest = a;
        for (int bit = a.bitLength() & ~1; bit >= 0; bit -= 2) {
            BigInteger trial = root.setBit(bit);
            root = root.shiftRight(1);
            if (rest.compareTo(trial) >= 0) {
                rest = rest.subtract(trial);
                root = root.setBit(bit);
            }
        }
        return root;
    }
}
