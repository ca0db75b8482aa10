import java.util.function.LongBinaryOperator;

public class Gauss {
    public static long[] multiply(long a, long b, long c, long d, LongBinaryOperator times) {
        long ac = a * c, bd = b * d;
        return new long[] {ac - bd, (a + b) * (c + d) - ac - bd};
    }
}
