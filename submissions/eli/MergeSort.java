import java.util.Comparator;

public class MergeSort {
    public static <T> void sort(T[] a, Comparator<? super T> order) {
        sort(a, 0, a.length, order);
    }

    static <T> void sort(T[] a, int lo, int hi, Comparator<? super T> order) {
        if (hi - lo < 2) return;
        int mid = (lo + hi) / 2;
        sort(a, lo, mid, order);
        sort(a, mid, hi, order);
        merge(a, lo, mid, hi, order);
    }

    @SuppressWarnings("unchecked")
    static <T> void merge(T[] a, int lo, int mid, int hi, Comparator<? super T> order) {
        T[] temp = (T[]) new Object[a.length];
        int i = lo, j = mid, k = lo;
        while (i < mid && j < hi) temp[k++] = order.compare(a[i], a[j]) <= 0 ? a[i++] : a[j++];
        while (i < mid) temp[k++] = a[i++];
        while (j < hi) temp[k++] = a[j++];
        for (k = lo; k < hi; k++) a[k] = temp[k];
    }
}
