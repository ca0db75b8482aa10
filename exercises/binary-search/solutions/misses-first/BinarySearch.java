import java.util.Comparator;

public class BinarySearch {
    public static <T> int indexOf(T[] sorted, T key, Comparator<? super T> order) {
        if (sorted.length == 0) return -1;
        int lo = 0, hi = sorted.length - 1;
        while (hi - lo > 1) {
            int mid = (lo + hi) / 2;
            if (order.compare(sorted[mid], key) < 0) lo = mid;
            else hi = mid;
        }
        return order.compare(sorted[hi], key) == 0 ? hi : -1;
    }
}
