import java.math.BigInteger;

public class ToomCook {
    public static BigInteger multiply(BigInteger x, BigInteger y, int k) {
        return x.multiply(y);
    }
}
