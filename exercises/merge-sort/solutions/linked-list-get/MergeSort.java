import java.util.*;

public class MergeSort {
    public static <T> void sort(T[] a, Comparator<? super T> order) {
        sorted(a, 0, a.length, order).toArray(a);
    }

    static <T> List<T> sorted(T[] a, int lo, int hi, Comparator<? super T> order) {
        List<T> out = new LinkedList<>();
        if (hi - lo == 1) out.add(a[lo]);
        if (hi - lo <= 1) return out;
        List<T> x = sorted(a, lo, (lo + hi) / 2, order);
        List<T> y = sorted(a, (lo + hi) / 2, hi, order);
        int i = 0, j = 0;
        while (i < x.size() && j < y.size())
            out.add(order.compare(x.get(i), y.get(j)) <= 0 ? x.get(i++) : y.get(j++));
        while (i < x.size()) out.add(x.get(i++));
        while (j < y.size()) out.add(y.get(j++));
        return out;
    }
}
