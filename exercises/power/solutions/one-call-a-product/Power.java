import java.util.function.BinaryOperator;

public class Power {
    public static <T> T power(T a, long n, T one, BinaryOperator<T> times) {
        return n == 0 ? one : times.apply(a, power(a, n - 1, one, times));
    }
}
