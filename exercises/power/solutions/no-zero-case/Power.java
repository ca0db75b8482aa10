import java.util.function.BinaryOperator;

public class Power {
    public static <T> T power(T a, long n, T one, BinaryOperator<T> times) {
        if (n == 1) return a;
        T half = power(a, n / 2, one, times);
        T whole = times.apply(half, half);
        return n % 2 == 0 ? whole : times.apply(whole, a);
    }
}
