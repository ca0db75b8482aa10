import java.math.BigInteger;

public class ModPower {
    public static BigInteger power(BigInteger a, BigInteger n, BigInteger modulus) {
        BigInteger result = BigInteger.ONE.mod(modulus);
        for (; n.signum() > 0; n = n.subtract(BigInteger.ONE)) result = result.multiply(a).mod(modulus);
        return result;
    }
}
