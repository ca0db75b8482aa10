import java.util.function.ToDoubleBiFunction;

public class ClosestOfAll {
    public static <T> double distance(T[] items, ToDoubleBiFunction<T, T> distance) {
        double best = Double.POSITIVE_INFINITY;
        for (int i = 0; i < items.length - 1 && best > 0; i++) {
            for (int j = i + 1; j < items.length; j++) {
                double d = distance.applyAsDouble(items[i], items[j]);
                if (d < best) best = distance.applyAsDouble(items[i], items[j]);
            }
        }
        return best;
    }
}
