package hw4;

import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

public class ClosestOfAll {
    public static <T> double distance(T[] items, ToDoubleBiFunction<T, T> distance) {
        return IntStream.range(0, items.length).boxed()
                .flatMapToDouble(i -> IntStream.range(0, i).mapToDouble(j -> distance.applyAsDouble(items[i], items[j])))
                .min().orElse(Double.POSITIVE_INFINITY);
    }
}
