import java.math.BigInteger;

public class SchonhageStrassen {
    public static BigInteger multiply(BigInteger x, BigInteger y) {
        return x.multiply(y);
    }
}
