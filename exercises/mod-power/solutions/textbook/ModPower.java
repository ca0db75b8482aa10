import java.math.BigInteger;

public class ModPower {
    public static BigInteger power(BigInteger a, BigInteger n, BigInteger modulus) {
        if (n.equals(BigInteger.ZERO)) return BigInteger.ONE.remainder(modulus);
        BigInteger z = power(a, n.divide(BigInteger.TWO), modulus);
        if (n.mod(BigInteger.TWO).equals(BigInteger.ZERO)) return z.pow(2).remainder(modulus);
        return a.multiply(z.pow(2)).remainder(modulus);
    }
}
