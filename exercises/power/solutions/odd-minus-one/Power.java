import java.util.function.BinaryOperator;

public class Power {
    public static <T> T power(T a, long n, T one, BinaryOperator<T> times) {
        if (n == 0) return one;
        if (n % 2 == 1) return times.apply(a, power(a, n - 1, one, times));
        T half = power(a, n / 2, one, times);
        return times.apply(half, half);
    }
}
