import java.util.Comparator;

public class MergeSort {
    @SuppressWarnings("unchecked")
    public static <T> void sort(T[] a, Comparator<? super T> order) {
        sort(a, (T[]) new Comparable[a.length], 0, a.length - 1, order);
    }

    static <T> void sort(T[] a, T[] tmp, int lo, int hi, Comparator<? super T> order) {
        if (lo >= hi) return;
        int mid = (lo + hi) / 2;
        sort(a, tmp, lo, mid, order);
        sort(a, tmp, mid + 1, hi, order);
        int i = lo, j = mid + 1, k = lo;
        while (i <= mid && j <= hi) tmp[k++] = order.compare(a[i], a[j]) <= 0 ? a[i++] : a[j++];
        while (i <= mid) tmp[k++] = a[i++];
        while (k-- > lo) a[k] = tmp[k];
    }
}
