import java.util.function.BinaryOperator;

public class Power {
    public static <T> T power(T a, long n, T one, BinaryOperator<T> times) {
        T result = one;
        if (n <= 6) {
            for (int i = 0; i < n; i++) result = times.apply(result, a);
            return result;
        }
        for (char bit : Long.toBinaryString(n).toCharArray()) {
            result = times.apply(result, result);
            if (bit == '1') result = times.apply(result, a);
        }
        return result;
    }
}
