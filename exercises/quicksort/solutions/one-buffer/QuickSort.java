import java.util.*;

public class QuickSort {
    public static <T> void sort(T[] a, Comparator<? super T> order) {
        sort(a, a.clone(), 0, a.length, order, new Random());
    }

    static <T> void sort(T[] a, T[] tmp, int lo, int hi, Comparator<? super T> order, Random random) {
        if (hi - lo < 2) return;
        T pivot = a[lo + random.nextInt(hi - lo)];
        System.arraycopy(a, lo, tmp, lo, hi - lo);
        int less = lo, more = hi;
        for (int i = lo; i < hi; i++) {
            if (order.compare(tmp[i], pivot) < 0) a[less++] = tmp[i];
            else if (order.compare(tmp[i], pivot) > 0) a[--more] = tmp[i];
        }
        for (int i = lo, k = less; i < hi; i++) if (order.compare(tmp[i], pivot) == 0) a[k++] = tmp[i];
        sort(a, tmp, lo, less, order, random);
        sort(a, tmp, more, hi, order, random);
    }
}
