import java.util.*;

public class BinarySearch {
    public static <T> int indexOf(T[] sorted, T key, Comparator<? super T> order) {
        if (sorted.length == 0) return -1;
        int mid = sorted.length / 2, c = order.compare(key, sorted[mid]);
        if (c == 0) return mid;
        if (c < 0) return indexOf(Arrays.copyOfRange(sorted, 0, mid), key, order);
        int found = indexOf(Arrays.copyOfRange(sorted, mid + 1, sorted.length), key, order);
        return found < 0 ? -1 : mid + 1 + found;
    }
}
