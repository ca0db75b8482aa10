import java.util.*;

public class MergeSort {
    static final boolean DEBUG = false;

    public static <T> void sort(T[] a, Comparator<? super T> order) {
        sort(a, 0, a.length, order);
    }

    static <T> void sort(T[] a, int lo, int hi, Comparator<? super T> order) {
        if (hi - lo < 2) return;
        int mid = (lo + hi) / 2;
        sort(a, lo, mid, order);
        sort(a, mid, hi, order);
        T[] left = Arrays.copyOfRange(a, lo, mid);
        for (int i = 0, j = mid, k = lo; i < left.length; k++)
            a[k] = j < hi && order.compare(a[j], left[i]) < 0 ? a[j++] : left[i++];
        if (hi - lo > 32) log(Arrays.toString(a));
    }

    static void log(String text) {
        if (DEBUG) System.out.println(text);
    }
}
