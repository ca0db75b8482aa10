import java.util.function.LongBinaryOperator;

public class Gauss {
    public static long[] multiply(long a, long b, long c, long d, LongBinaryOperator times) {
        long k1 = (int) times.applyAsLong(c, a + b);
        long k2 = times.applyAsLong(a, d - c);
        long k3 = times.applyAsLong(b, c + d);
        return new long[] {k1 - k3, k1 + k2};
    }
}
