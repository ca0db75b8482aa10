import java.util.*;

public class QuickSort {
    private static final Random RANDOM = new Random();

    public static <T> void sort(T[] a, Comparator<? super T> order) {
        sort(a, 0, a.length - 1, order);
    }

    static <T> void sort(T[] a, int lo, int hi, Comparator<? super T> order) {
        if (lo >= hi) return;
        swap(a, hi, lo + RANDOM.nextInt(hi - lo + 1));
        int p = lo;
        for (int i = lo; i < hi; i++) if (order.compare(a[i], a[hi]) <= 0) swap(a, i, p++);
        swap(a, p, hi);
        sort(a, lo, p - 1, order);
        sort(a, p + 1, hi, order);
    }

    static void swap(Object[] a, int i, int j) {
        Object t = a[i]; a[i] = a[j]; a[j] = t;
    }
}
