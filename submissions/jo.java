import java.util.function.BinaryOperator;

public class Power {
    public static <T> T power(T a, long n, T one, BinaryOperator<T> times) {
        if (n == 0) return one;
        T half = power(a, n / 2, one, times);
        T square = times.apply(half, half);
        return n % 2 == 0 ? square : times.apply(square, a);
    }
}
