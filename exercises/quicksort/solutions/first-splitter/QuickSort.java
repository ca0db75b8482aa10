import java.util.Comparator;

public class QuickSort {
    public static <T> void sort(T[] a, Comparator<? super T> order) {
        sort(a, 0, a.length - 1, order);
    }

    static <T> void sort(T[] a, int lo, int hi, Comparator<? super T> order) {
        if (lo >= hi) return;
        T pivot = a[lo];
        int i = lo, j = hi;
        while (i <= j) {
            while (order.compare(a[i], pivot) < 0) i++;
            while (order.compare(a[j], pivot) > 0) j--;
            if (i <= j) { T t = a[i]; a[i++] = a[j]; a[j--] = t; }
        }
        sort(a, lo, j, order);
        sort(a, i, hi, order);
    }
}
