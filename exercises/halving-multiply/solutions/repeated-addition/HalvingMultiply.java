import java.math.BigInteger;

public class HalvingMultiply {
    public static BigInteger multiply(BigInteger x, BigInteger y) {
        BigInteger total = BigInteger.ZERO;
        for (BigInteger left = y; left.signum() > 0; left = left.subtract(BigInteger.ONE)) {
            total = total.add(x);
        }
        return total;
    }
}
