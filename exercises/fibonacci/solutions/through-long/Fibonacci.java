import java.math.BigInteger;

public class Fibonacci {
    public static BigInteger of(int n) {
        long a = 0, b = 1;
        for (int i = 0; i < n; i++) {
            b += a;
            a = b - a;
        }
        return BigInteger.valueOf(a);
    }
}
