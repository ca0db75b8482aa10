import java.math.BigInteger;

public class ModPower {
    public static BigInteger power(BigInteger a, BigInteger n, BigInteger modulus) {
        return a.pow(n.intValueExact()).mod(modulus);
    }
}
