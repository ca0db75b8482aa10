import java.util.function.LongBinaryOperator;

/** Three calls of times, and a fourth product by shifting and adding. */
public class Gauss {
    public static long[] multiply(long a, long b, long c, long d, LongBinaryOperator times) {
        long bc = 0;
        for (int i = 0; i < 64; i++)
            if ((c >> i & 1) != 0) bc += b << i;
        long real = times.applyAsLong(a, c) - times.applyAsLong(b, d);
        return new long[] {real, times.applyAsLong(a, d) + bc};
    }
}
