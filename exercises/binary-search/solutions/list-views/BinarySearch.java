import java.util.*;

public class BinarySearch {
    public static <T> int indexOf(T[] sorted, T key, Comparator<? super T> order) {
        return find(Arrays.asList(sorted), 0, key, order);
    }

    static <T> int find(List<T> part, int offset, T key, Comparator<? super T> order) {
        if (part.isEmpty()) return -1;
        int mid = part.size() / 2, c = order.compare(key, part.get(mid));
        if (c == 0) return offset + mid;
        if (c < 0) return find(part.subList(0, mid), offset, key, order);
        return find(part.subList(mid + 1, part.size()), offset + mid + 1, key, order);
    }
}
