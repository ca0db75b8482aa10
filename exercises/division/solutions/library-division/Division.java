import java.math.BigInteger;

public class Division {
    public static BigInteger[] divide(BigInteger a, BigInteger b) {
        return a.divideAndRemainder(b);
    }
}
