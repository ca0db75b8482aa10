package lab1;

import java.util.Comparator;

public class BinarySearch {
    public static <T> int indexOf(T[] sorted, T key, Comparator<? super T> order) {
        int lo = 0, hi = sorted.length - 2;
        while (lo <= hi) {
            int mid = lo + (hi - lo) / 2;
            int c = order.compare(sorted[mid], key);
            if (c < 0) lo = mid + 1;
            else if (c > 0) hi = mid - 1;
            else return mid;
        }
        return -1;
    }
}
