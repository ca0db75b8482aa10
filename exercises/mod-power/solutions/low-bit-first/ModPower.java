package crypto;

import java.math.BigInteger;

public class ModPower {
    public static BigInteger power(BigInteger a, BigInteger n, BigInteger modulus) {
        BigInteger result = BigInteger.ONE;
        for (int i = 0; i < n.bitLength(); i++) {
            if (n.testBit(i)) result = result.multiply(a).mod(modulus);
            a = a.multiply(a).mod(modulus);
        }
        return result.mod(modulus);
    }
}
