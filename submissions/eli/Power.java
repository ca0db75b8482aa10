import java.util.function.BinaryOperator;

public class Power {
    public static <T> T power(T a, long n, T one, BinaryOperator<T> times) {
        if (n == 0) return one;
        T result = a;
        for (long i = 1; i < n; i++) result = times.apply(result, a);
        return result;
    }
}
