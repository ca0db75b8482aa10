import java.util.*;

public class QuickSort {
    public static <T> void sort(T[] a, Comparator<? super T> order) {
        quick(a, 0, a.length - 1, order);
    }

    static <T> void quick(T[] a, int lo, int hi, Comparator<? super T> order) {
        if (lo >= hi) return;
        int[] equal = partition(a, lo, hi, order);
        quick(a, lo, equal[0] - 1, order);
        quick(a, equal[1] + 1, hi, order);
    }

    static <T> int[] partition(T[] a, int lo, int hi, Comparator<? super T> order) {
        T pivot = a[lo + new Random().nextInt(hi - lo + 1)];
        for (int i = lo; i <= hi; ) {
            T item = a[i];
            if (order.compare(item, pivot) < 0) { a[i++] = a[lo]; a[lo++] = item; }
            else if (order.compare(item, pivot) > 0) { a[i] = a[hi]; a[hi--] = item; }
            else i++;
        }
        return new int[] {lo, hi};
    }
}
