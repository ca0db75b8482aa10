import java.math.BigInteger;

public class Fibonacci {
    public static BigInteger of(int n) {
        return n < 2 ? BigInteger.valueOf(n) : of(n - 1).add(of(n - 2));
    }
}
