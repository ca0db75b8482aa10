import java.util.Arrays;
import java.util.Comparator;

public class MergeSort {
    public static <T> void sort(T[] a, Comparator<? super T> order) {
        thirds(a, 0, a.length, order);
    }

    static <T> void thirds(T[] a, int lo, int hi, Comparator<? super T> order) {
        if (hi - lo < 2) return;
        int p = lo + (hi - lo) / 3, q = lo + 2 * (hi - lo) / 3;
        thirds(a, lo, p, order);
        thirds(a, p, q, order);
        thirds(a, q, hi, order);
        merge(a, lo, p, q, order);
        merge(a, lo, q, hi, order);
    }

    static <T> void merge(T[] a, int lo, int mid, int hi, Comparator<? super T> order) {
        T[] left = Arrays.copyOfRange(a, lo, mid);
        for (int i = 0, j = mid, k = lo; i < left.length; k++)
            a[k] = j < hi && order.compare(a[j], left[i]) < 0 ? a[j++] : left[i++];
    }
}
