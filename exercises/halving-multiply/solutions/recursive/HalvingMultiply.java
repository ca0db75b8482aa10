import java.math.BigInteger;

public class HalvingMultiply {
    public static BigInteger multiply(BigInteger x, BigInteger y) {
        if (y.equals(BigInteger.ZERO)) {
            return BigInteger.ZERO;
        }
        BigInteger z = multiply(x, y.divide(BigInteger.TWO)).multiply(BigInteger.TWO);
        return y.mod(BigInteger.TWO).equals(BigInteger.ZERO) ? z : x.add(z);
    }
}
