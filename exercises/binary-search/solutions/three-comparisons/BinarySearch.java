import java.util.Comparator;

public class BinarySearch {
    public static <T> int indexOf(T[] sorted, T key, Comparator<? super T> order) {
        return find(sorted, key, order, 0, sorted.length - 1);
    }

    static <T> int find(T[] a, T key, Comparator<? super T> order, int lo, int hi) {
        if (lo > hi) return -1;
        int mid = (lo + hi) / 2;
        if (order.compare(key, a[mid]) == 0) return mid;
        else if (order.compare(key, a[mid]) < 0) return find(a, key, order, lo, mid - 1);
        else if (order.compare(key, a[mid]) > 0) return find(a, key, order, mid + 1, hi);
        return -1;
    }
}
