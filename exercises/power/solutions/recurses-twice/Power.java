import java.util.function.BinaryOperator;

public class Power {
    public static <T> T power(T a, long n, T one, BinaryOperator<T> times) {
        if (n == 0) return one;
        if (n == 1) return a;
        T even = times.apply(power(a, n / 2, one, times), power(a, n / 2, one, times));
        return n % 2 == 0 ? even : times.apply(a, even);
    }
}
