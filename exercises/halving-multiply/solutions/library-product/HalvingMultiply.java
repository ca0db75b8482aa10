import java.math.BigInteger;

public class HalvingMultiply {
    public static BigInteger multiply(BigInteger x, BigInteger y) {
        return x.multiply(y);
    }
}
