import java.util.function.LongBinaryOperator;

public class Gauss {
    public static long[] multiply(long a, long b, long c, long d, LongBinaryOperator times) {
        long re = times.applyAsLong(a, c) - times.applyAsLong(b, d);
        long im = times.applyAsLong(a, d) + times.applyAsLong(b, c);
        return new long[] {re, im};
    }
}
