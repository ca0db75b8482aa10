import java.util.*;
import java.util.stream.Stream;

public class Merge {
    public static <T> void merge(T[] left, T[] right, T[] into, Comparator<? super T> order) {
        Stream.concat(Stream.of(left), Stream.of(right)).sorted(order).toList().toArray(into);
    }
}
