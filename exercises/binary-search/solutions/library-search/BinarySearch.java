import java.util.*;

public class BinarySearch {
    public static <T> int indexOf(T[] sorted, T key, Comparator<? super T> order) {
        return Math.max(-1, Collections.binarySearch(Arrays.asList(sorted), key, order));
    }
}
