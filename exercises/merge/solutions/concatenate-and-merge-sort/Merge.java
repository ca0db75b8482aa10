import java.util.*;

public class Merge {
    public static <T> void merge(T[] left, T[] right, T[] into, Comparator<? super T> order) {
        System.arraycopy(left, 0, into, 0, left.length);
        System.arraycopy(right, 0, into, left.length, right.length);
        sort(into, 0, into.length, order);
    }

    static <T> void sort(T[] a, int lo, int hi, Comparator<? super T> order) {
        if (hi - lo < 2) return;
        int mid = (lo + hi) / 2;
        sort(a, lo, mid, order);
        sort(a, mid, hi, order);
        T[] front = Arrays.copyOfRange(a, lo, mid);
        for (int i = 0, j = mid, k = lo; i < front.length; k++)
            a[k] = j < hi && order.compare(a[j], front[i]) < 0 ? a[j++] : front[i++];
    }
}
