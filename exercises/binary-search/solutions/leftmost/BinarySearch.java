import java.util.Comparator;

public class BinarySearch {
    public static <T> int indexOf(T[] sorted, T key, Comparator<? super T> order) {
        int lo = 0, hi = sorted.length;
        while (hi - lo > 4) {
            int mid = (lo + hi - 1) / 2;
            if (order.compare(sorted[mid], key) < 0) lo = mid + 1;
            else hi = mid + 1;
        }
        for (int i = lo; i < hi; i++) if (order.compare(sorted[i], key) == 0) return i;
        return -1;
    }
}
