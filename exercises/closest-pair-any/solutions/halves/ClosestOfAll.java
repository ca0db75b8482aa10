import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;

public class ClosestOfAll {
    public static <T> double distance(T[] items, ToDoubleBiFunction<T, T> distance) {
        if (items.length < 2) return Double.POSITIVE_INFINITY;
        T[] left = Arrays.copyOf(items, items.length / 2);
        T[] right = Arrays.copyOfRange(items, left.length, items.length);
        double best = Math.min(distance(left, distance), distance(right, distance));
        for (T x : left) for (T y : right) best = Math.min(best, distance.applyAsDouble(x, y));
        return best;
    }
}
