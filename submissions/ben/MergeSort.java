import java.util.Comparator;

public class MergeSort {
    @SuppressWarnings("unchecked")
    public static <T> void sort(T[] a, Comparator<? super T> order) {
        int n = a.length;
        T[] src = a, dst = (T[]) new Object[n];
        for (int width = 1; width < n; width *= 2) {
            for (int lo = 0; lo < n; lo += 2 * width) {
                int mid = Math.min(lo + width, n), hi = Math.min(lo + 2 * width, n);
                for (int i = lo, j = mid, k = lo; k < hi; k++) {
                    if (i < mid && (j >= hi || order.compare(src[i], src[j]) <= 0)) dst[k] = src[i++];
                    else dst[k] = src[j++];
                }
            }
            T[] t = src; src = dst; dst = t;
        }
        if (src != a) System.arraycopy(src, 0, a, 0, n);
    }
}
