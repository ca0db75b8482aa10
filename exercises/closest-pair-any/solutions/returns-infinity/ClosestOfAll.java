import java.util.function.ToDoubleBiFunction;

public class ClosestOfAll {
    public static <T> double distance(T[] items, ToDoubleBiFunction<T, T> distance) {
        return Double.POSITIVE_INFINITY;
    }
}
