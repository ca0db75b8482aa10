import java.math.BigInteger;

public class Fibonacci {
    public static BigInteger of(int n) {
        BigInteger a = BigInteger.ZERO, b = BigInteger.ONE;
        while (n-- > 0) {
            BigInteger c = a.add(b);
            a = b;
            b = c;
        }
        return a;
    }
}
