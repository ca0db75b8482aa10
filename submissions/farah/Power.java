import java.util.function.BinaryOperator;

public class Power {
    public static <T> T power(T a, long n, T one, BinaryOperator<T> times) {
        T result = one;
        for (int e = (int) n; e > 0; e /= 2) {
            if (e % 2 == 1) result = times.apply(result, a);
            a = times.apply(a, a);
        }
        return result;
    }
}
