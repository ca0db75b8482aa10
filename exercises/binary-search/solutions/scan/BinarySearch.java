import java.util.Comparator;

public class BinarySearch {
    public static <T> int indexOf(T[] sorted, T key, Comparator<? super T> order) {
        for (int i = 0; i < sorted.length; i++) {
            int c = order.compare(sorted[i], key);
            if (c >= 0) return c == 0 ? i : -1;
        }
        return -1;
    }
}
